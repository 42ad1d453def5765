package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Niu's chain feature (4.1): feature {@code 8 * cell + d} counts the contour steps of Freeman code d that start in one
 * of 4x4 cells. All contours count, outer and inner, with the ink on their left as in {@link Outline}. None has to be
 * followed, since a pixel's neighbours say which steps leave it. CUDA counterpart: {@code kernels/chain_histogram.cuh}.
 */
final class ChainHistogram {
    private final int[] neighbours = new int[8];
    private final int[] counts = new int[16 * 8];

    void extract(int[] bits, float[] out, int at) {
        Arrays.fill(counts, 0);
        for (int y = 0; y < SIDE; y++) {
            lookAround(Neighbourhood.row(bits, y - 1), bits[y], Neighbourhood.row(bits, y + 1));
            for (int code = 0; code < 8; code++) {
                // A step has paper on its right. One along an axis needs two such pixels, or a diagonal cuts it off.
                int blocked = neighbours[(code + 7) % 8] | (code % 2 == 0 ? neighbours[(code + 6) % 8] : 0);
                int steps = bits[y] & neighbours[code] & ~blocked;
                for (int column = 0; column < 4; column++) {
                    counts[8 * (y / 8 * 4 + column) + code] += Integer.bitCount(steps >>> (8 * column) & 0xFF);
                }
            }
        }
        for (int i = 0; i < counts.length; i++) {
            out[at + i] = counts[i];
        }
    }

    /** By Freeman code, the pixels of a row whose neighbour that way is ink. */
    private void lookAround(int above, int level, int below) {
        neighbours[0] = level >>> 1;
        neighbours[1] = above >>> 1;
        neighbours[2] = above;
        neighbours[3] = above << 1;
        neighbours[4] = level << 1;
        neighbours[5] = below << 1;
        neighbours[6] = below;
        neighbours[7] = below >>> 1;
    }
}
