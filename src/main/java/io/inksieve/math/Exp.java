package io.inksieve.math;

/**
 * The exponential, to about one part in a million. {@code Math.exp} and the Vector API's own may round differently from
 * one JIT tier or platform to the next, which would change the bytes of a model.
 */
public final class Exp {
    /** Arguments are clamped to this size. Products of the smallest results then stay clear of denormal numbers. */
    public static final float LIMIT = 40;

    public static final float LOG2_E = 1.442695f;

    /** ln 2 in two parts, of which the first has so few bits that its multiples are exact. */
    public static final float LN2_HIGH = 0x1.63p-1f;

    public static final float LN2_LOW = -2.1219444e-4f;

    /** Adding this rounds to an integer and leaves that integer, plus the exponent bias, in the low bits. */
    public static final float ROUNDER = 0x1.8p23f + 127;

    private Exp() {}

    /** e^x as 2^n e^r, with a Taylor series for the small remainder r. */
    public static float of(float argument) {
        float x = argument < -LIMIT ? -LIMIT : argument > LIMIT ? LIMIT : argument;
        float rounded = x * LOG2_E + ROUNDER;
        float n = rounded - ROUNDER;
        float r = x - n * LN2_HIGH - n * LN2_LOW;
        float series = (((((r * (1f / 720) + 1f / 120) * r + 1f / 24) * r + 1f / 6) * r + 0.5f) * r + 1) * r + 1;
        return series * Float.intBitsToFloat(Float.floatToRawIntBits(rounded) << 23);
    }

    /** Replaces {@code count} values from {@code from} by their softmax. */
    public static void softmax(float[] values, int from, int count) {
        float top = values[from + Ranking.best(values, from, count)];
        float sum = 0;
        for (int i = from; i < from + count; i++) {
            values[i] = of(values[i] - top);
            sum += values[i];
        }
        for (int i = from; i < from + count; i++) {
            values[i] /= sum;
        }
    }

    /** Replaces {@code count} values from {@code from} by the natural logarithm of their softmax. */
    public static void logSoftmax(float[] values, int from, int count) {
        float top = values[from + Ranking.best(values, from, count)];
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            values[i] -= top;
            sum += of(values[i]);
        }
        float logSum = (float) StrictMath.log(sum);
        for (int i = from; i < from + count; i++) {
            values[i] -= logSum;
        }
    }
}
