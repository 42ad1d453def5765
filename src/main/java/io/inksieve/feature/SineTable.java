package io.inksieve.feature;

/** Sines and cosines at steps of 5 degrees, as whole numbers. CUDA counterpart: {@code kernels/sine_table.cuh}. */
final class SineTable {
    static final int STEPS = 72;
    static final int UNIT = 1024;

    private static final int[] SINES = new int[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            SINES[step] = (int) Math.round(UNIT * StrictMath.sin(2 * Math.PI * step / STEPS));
        }
    }

    private SineTable() {}

    /** {@code step} must not be negative. */
    static int sine(int step) {
        return SINES[step % STEPS];
    }

    static int cosine(int step) {
        return sine(step + STEPS / 4);
    }
}
