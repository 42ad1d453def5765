package io.inksieve.math;

/**
 * The loops that turn an image into a row of a table. Every implementation gives the same bits. They keep scratch
 * space, so one instance serves one thread.
 */
public interface PixelKernels {
    /** Of the square that is resampled, and whose gradient is taken. */
    int SIDE = (Mesh.NODES - 1) * Mesh.CELL;

    int DIRECTIONS = 8;

    /** Filters that pool the gradient. */
    int POOLS = 6;

    /** Those and two rows of zeros, to fill the tiles of a matrix product. */
    int PADDED_POOLS = 8;

    float AXIS_UNIT = 1f / 255;
    float DIAGONAL_UNIT = 1.4142135f / 255;

    /** Adding this rounds to the nearest whole number, ties to even, and leaves it in the low bits. */
    float ROUNDER = 0x1.8p23f;

    /** For many images: the Vector API where {@link MathKernels#best} uses it. It crawls until it is compiled. */
    static PixelKernels best() {
        return Backend.CHOSEN.pixelKernels();
    }

    /** For what may be a single image. */
    static PixelKernels plain() {
        return new PlainPixelKernels();
    }

    /**
     * Samples an image bilinearly under a mesh. Whatever lies outside the image is 0.
     *
     * @param ink levels from 0 to 255, with a border of one 0 all round, so in rows of {@code width + 2}
     * @param gain multiplies each level, with 8 fractional bits; results stop at 255
     * @param grey receives the square, row by row
     * @param bits receives a word a row, whose bit x is set where column x is at least 128
     */
    void resample(int[] ink, int width, int height, Mesh mesh, int gain, byte[] grey, int[] bits);

    /**
     * Splits the Sobel gradient of a square between the two nearest of eight directions, by the parallelogram rule, and
     * filters each direction down its columns, rounding as the product of {@link MathKernels#best} does. Directions go
     * anticlockwise from rightward.
     *
     * @param filters {@link #PADDED_POOLS} rows of 32 taps
     * @param pooled has room for as many pools, and receives column x at {@code (pool * 8 + direction) * 32 + x}
     */
    void poolGradient(byte[] grey, float[] filters, float[] pooled);

    /**
     * Writes {@code (root - mean) * factor / step} for each value, where the square root keeps the value's sign. It is
     * rounded to a whole number no further from 0 than a byte's 127.
     */
    void quantiseRoots(float[] values, float[] mean, float[] factor, float step, byte[] levels, int at);

    /** One value of {@link #quantiseRoots}. */
    static byte quantiseRoot(float value, float mean, float factor, float step) {
        float level = (Math.copySign((float) Math.sqrt(Math.abs(value)), value) - mean) * factor / step;
        float clamped = level > Byte.MAX_VALUE ? Byte.MAX_VALUE : level < -Byte.MAX_VALUE ? -Byte.MAX_VALUE : level;
        return (byte) Float.floatToRawIntBits(clamped + ROUNDER);
    }
}
