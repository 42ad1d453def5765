package io.inksieve.math;

import java.util.Arrays;

/** Orders values, with ties always going to the lower index. */
public final class Ranking {
    private Ranking() {}

    /** Which of the {@code count} values from {@code from} is largest, counted from there. */
    public static int best(float[] values, int from, int count) {
        int best = 0;
        for (int i = 1; i < count; i++) {
            if (values[from + i] > values[from + best]) {
                best = i;
            }
        }
        return best;
    }

    /** The indices of {@code values}, smallest value first. */
    public static int[] ascending(float[] values) {
        long[] keyed = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            keyed[i] = (long) key(values[i]) << 32 | i;
        }
        Arrays.sort(keyed);
        return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
    }

    /** The indices of the {@code count} smallest values, in index order. It selects by radix, 16 bits at a time. */
    public static int[] smallest(float[] values, int count) {
        int limit = 0;
        int ties = count;
        for (int shift = 16; shift >= 0; shift -= 16) {
            int[] histogram = new int[1 << 16];
            for (float value : values) {
                int unsigned = key(value) ^ Integer.MIN_VALUE;
                if (shift == 16 || unsigned >>> 16 == limit >>> 16) {
                    histogram[unsigned >>> shift & 0xFFFF]++;
                }
            }
            int digit = 0;
            while (histogram[digit] < ties) {
                ties -= histogram[digit++];
            }
            limit |= digit << shift;
        }
        limit ^= Integer.MIN_VALUE;
        int[] chosen = new int[count];
        for (int i = 0, taken = 0; taken < count; i++) {
            if (key(values[i]) < limit || (key(values[i]) == limit && ties-- > 0)) {
                chosen[taken++] = i;
            }
        }
        return chosen;
    }

    /** A whole number that sorts as the value does. */
    private static int key(float value) {
        int bits = Float.floatToIntBits(value);
        return bits ^ (bits >> 31 >>> 1);
    }
}
