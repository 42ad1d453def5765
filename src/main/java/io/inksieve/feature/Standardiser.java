package io.inksieve.feature;

/**
 * Makes each feature roughly standard normal: the square root of thesis 4.2.1, keeping the sign, then a shift and a
 * factor found on the training data. The result is rounded to one of 255 levels. That noise is far below a feature's
 * own, and a table of bytes is a quarter of the memory that training has to shuffle through. CUDA counterpart:
 * {@code standardised} in {@code kernels/gather.cuh}.
 */
public record Standardiser(float[] mean, float[] factor) {
    /** Standard deviations from one level to the next. */
    public static final float STEP = 1f / 16;

    public static final int TOP_LEVEL = 127;

    /** Adding this rounds to the nearest whole number, ties to even, and leaves it in the low bits. */
    private static final float ROUNDER = 0x1.8p23f;

    public static float root(float value) {
        return Math.copySign((float) Math.sqrt(Math.abs(value)), value);
    }

    public byte level(float value, int column) {
        float level = (root(value) - mean[column]) * factor[column] / STEP;
        float clamped = level > TOP_LEVEL ? TOP_LEVEL : level < -TOP_LEVEL ? -TOP_LEVEL : level;
        return (byte) Float.floatToRawIntBits(clamped + ROUNDER);
    }

    /** Scales {@code count} columns from {@code first}, in the row that starts at {@code row}. */
    public void apply(float[] values, int row, int first, int count) {
        for (int column = first; column < first + count; column++) {
            values[row + column] = level(values[row + column], column) * STEP;
        }
    }

    public boolean fits(int width) {
        return mean.length == width && factor.length == width;
    }

    /** A scaled copy of whole rows. */
    public float[] appliedTo(float[] rows) {
        float[] scaled = rows.clone();
        for (int row = 0; row < rows.length; row += mean.length) {
            apply(scaled, row, 0, mean.length);
        }
        return scaled;
    }
}
