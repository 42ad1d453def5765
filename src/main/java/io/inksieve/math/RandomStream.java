package io.inksieve.math;

/**
 * Counter-based random numbers: a pure function of seed, purpose and two indices, so any thread or device can draw any
 * number in any order. The generator is Philox-2x32-10 (Salmon et al., 2011). CUDA counterpart:
 * {@code kernels/random.cuh}.
 *
 * @param key what a kernel needs to draw the same numbers
 */
public record RandomStream(int key) {
    private static final long MULTIPLIER = 0xD256D193L;
    private static final int KEY_STEP = 0x9E3779B9;
    private static final int ROUNDS = 10;
    private static final int FEISTEL_ROUNDS = 6;

    /** The stream for one {@code purpose}, such as "split". Streams of different purposes are unrelated. */
    public static RandomStream of(long seed, String purpose) {
        return new RandomStream(new RandomStream(purpose.hashCode()).bits((int) seed, (int) (seed >>> 32)));
    }

    /** An unrelated stream for each {@code index}. */
    public RandomStream fork(int index) {
        return new RandomStream(bits(index, -1));
    }

    public int bits(int i, int j) {
        int left = i;
        int right = j;
        int roundKey = key;
        for (int round = 0; round < ROUNDS; round++) {
            long product = MULTIPLIER * Integer.toUnsignedLong(left);
            left = (int) (product >>> 32) ^ roundKey ^ right;
            right = (int) product;
            roundKey += KEY_STEP;
        }
        return left;
    }

    /** Uniform in [0, 1). */
    public float uniform(int i, int j) {
        return (bits(i, j) >>> 8) * 0x1p-24f;
    }

    /** Uniform in [-1, 1). */
    public float symmetric(int i, int j) {
        return 2 * uniform(i, j) - 1;
    }

    /** Uniform in [0, bound). */
    public int below(int bound, int i, int j) {
        return (int) ((Integer.toUnsignedLong(bits(i, j)) * bound) >>> 32);
    }

    /**
     * Entry {@code index} of a random permutation of [0, count), without storing one: a Feistel network permutes the
     * next power of four, and is applied again until it lands in range.
     */
    public int permuted(int index, int count) {
        int half = (33 - Integer.numberOfLeadingZeros(count - 1)) / 2;
        int mask = (1 << half) - 1;
        int value = index;
        do {
            int left = value >>> half;
            int right = value & mask;
            for (int round = 0; round < FEISTEL_ROUNDS; round++) {
                int mixed = left ^ (scramble(right + key + round * KEY_STEP) & mask);
                left = right;
                right = mixed;
            }
            value = left << half | right;
        } while (Integer.compareUnsigned(value, count) >= 0);
        return value;
    }

    /** Two multiplications where Philox has ten: this runs for every sample of every batch. */
    private static int scramble(int value) {
        int mixed = (value ^ value >>> 16) * 0x85EBCA6B;
        mixed = (mixed ^ mixed >>> 13) * 0xC2B2AE35;
        return mixed ^ mixed >>> 16;
    }

    /** The first {@code taken} entries of the permutation of [0, count). */
    public int[] sample(int taken, int count) {
        int[] entries = new int[taken];
        for (int i = 0; i < taken; i++) {
            entries[i] = permuted(i, count);
        }
        return entries;
    }
}
