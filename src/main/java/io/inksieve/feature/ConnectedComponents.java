package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * The connected regions of a bitmap, found by flooding a row at a time. CUDA counterpart:
 * {@code kernels/connected_components.cuh}.
 */
final class ConnectedComponents {
    private final int[] left = new int[SIDE];
    private final int[] component = new int[SIDE];

    /**
     * Writes the largest component to {@code largest}, and returns how many components there are. Of equal components,
     * the first from the top is taken.
     *
     * @param corners whether pixels that touch only at a corner are joined, as ink is and paper is not
     */
    int findLargest(int[] bits, boolean corners, int[] largest) {
        System.arraycopy(bits, 0, left, 0, SIDE);
        Arrays.fill(largest, 0);
        int count = 0;
        int most = 0;
        for (int top = 0; top < SIDE; top++) {
            while (left[top] != 0) {
                Arrays.fill(component, 0);
                component[top] = runsThrough(Integer.lowestOneBit(left[top]), left[top]);
                flood(component, left, corners);
                count++;
                int size = Bitmap.area(component);
                if (size > most) {
                    most = size;
                    System.arraycopy(component, 0, largest, 0, SIDE);
                }
                for (int y = top; y < SIDE; y++) {
                    left[y] &= ~component[y];
                }
            }
        }
        return count;
    }

    /** Writes the paper that has no way out of the glyph. */
    void findEnclosed(int[] bits, int[] enclosed) {
        for (int y = 0; y < SIDE; y++) {
            left[y] = ~bits[y];
            int rim = y == 0 || y == SIDE - 1 ? -1 : 1 | 1 << (SIDE - 1);
            component[y] = runsThrough(rim & left[y], left[y]);
        }
        flood(component, left, false);
        for (int y = 0; y < SIDE; y++) {
            enclosed[y] = left[y] & ~component[y];
        }
    }

    /** Sweeps down and up until nothing is added. {@code region} must consist of whole runs of {@code within}. */
    private static void flood(int[] region, int[] within, boolean corners) {
        for (boolean growing = true; growing; ) {
            growing = false;
            for (int y = 1; y < SIDE; y++) {
                growing |= spread(region, within, y - 1, y, corners);
            }
            for (int y = SIDE - 2; y >= 0; y--) {
                growing |= spread(region, within, y + 1, y, corners);
            }
        }
    }

    private static boolean spread(int[] region, int[] within, int from, int to, boolean corners) {
        int near = corners ? region[from] | region[from] << 1 | region[from] >>> 1 : region[from];
        int seeds = near & within[to] & ~region[to];
        if (seeds != 0) {
            region[to] |= runsThrough(seeds, within[to]);
        }
        return seeds != 0;
    }

    /** The runs of {@code line} that hold a seed. Adding a seed carries it to the high end of its run. */
    private static int runsThrough(int seeds, int line) {
        int mirrored = Integer.reverse(line);
        int upwards = (line + seeds) ^ line;
        int downwards = Integer.reverse((mirrored + Integer.reverse(seeds)) ^ mirrored);
        return (upwards | downwards | seeds) & line;
    }
}
