package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Image projections (Cruz, 3.2): the ink in 16 rings about the centroid in each of the top, bottom, right and left
 * quadrants, then on 32 pairs of rising diagonals and 32 of falling ones. Each of the six projections is divided by its
 * largest count. CUDA counterpart: {@code kernels/rings.cuh}.
 */
final class RingCounts {
    private static final int RINGS = 16;
    private static final int RISING = 4 * RINGS;
    private static final int FALLING = RISING + SIDE;
    private static final int REACH = SIDE - 1;
    private static final int STRIDE = 2 * REACH + 1;
    private static final byte[] BY_OFFSET = new byte[STRIDE * STRIDE];

    static {
        for (int i = 0; i < BY_OFFSET.length; i++) {
            int dx = i % STRIDE - REACH;
            int dy = i / STRIDE - REACH;
            int quadrant = Math.abs(dy) >= Math.abs(dx) ? (dy < 0 ? 0 : 1) : (dx > 0 ? 2 : 3);
            // Rings are 4/3 of a pixel wide, so that the last begins 20 pixels out, near the glyph's corners.
            int ring = 0;
            while (ring < RINGS - 1 && 16 * (ring + 1) * (ring + 1) <= 9 * (dx * dx + dy * dy)) {
                ring++;
            }
            BY_OFFSET[i] = (byte) (quadrant * RINGS + ring);
        }
    }

    private final int[] columns = new int[SIDE];
    private final int[] counts = new int[FALLING + SIDE];

    void extract(int[] bits, float[] out, int at) {
        Bitmap.transpose(bits, columns);
        int origin = (REACH - Bitmap.centre(bits)) * STRIDE + REACH - Bitmap.centre(columns);
        Arrays.fill(counts, 0);
        for (int y = 0; y < SIDE; y++) {
            for (int left = bits[y]; left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                counts[BY_OFFSET[origin + y * STRIDE + x]]++;
                counts[RISING + (x + y) / 2]++;
                counts[FALLING + (x - y + REACH) / 2]++;
            }
        }
        for (int from = 0; from < RISING; from += RINGS) {
            Bitmap.writeShares(counts, from, from + RINGS, out, at);
        }
        Bitmap.writeShares(counts, RISING, FALLING, out, at);
        Bitmap.writeShares(counts, FALLING, FALLING + SIDE, out, at);
    }
}
