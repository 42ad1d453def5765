package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * The grey glyph at half its size, and its Kirsch edges (Cho, II.C). CUDA counterpart: {@code kernels/small_image.cuh}.
 */
final class SmallImage {
    private static final int HALF = SIDE / 2;
    private static final int STRIDE = HALF + 2;

    /** A small pixel is kept as the sum of four grey levels. */
    private static final int FULL_INK = 4 * 255;

    private final int[] bordered = new int[STRIDE * STRIDE];
    private final int[] sums = new int[5 * 16];

    void pixels(byte[] grey, float[] out, int at) {
        shrink(grey);
        for (int i = 0; i < HALF * HALF; i++) {
            out[at + i] = Bitmap.share(bordered[index(i % HALF, i / HALF)], FULL_INK);
        }
    }

    /** The horizontal, vertical, right-diagonal and left-diagonal maps of equation 4, then the image, as 4x4 means. */
    void kirsch(byte[] grey, float[] out, int at) {
        shrink(grey);
        Arrays.fill(sums, 0);
        for (int y = 0; y < HALF; y++) {
            for (int x = 0; x < HALF; x++) {
                addEdges(index(x, y), y / 4 * 4 + x / 4);
            }
        }
        for (int i = 0; i < sums.length; i++) {
            out[at + i] = Bitmap.share(sums[i], 16 * FULL_INK);
        }
    }

    private void addEdges(int centre, int cell) {
        int nw = bordered[centre - STRIDE - 1];
        int n = bordered[centre - STRIDE];
        int ne = bordered[centre - STRIDE + 1];
        int e = bordered[centre + 1];
        int se = bordered[centre + STRIDE + 1];
        int s = bordered[centre + STRIDE];
        int sw = bordered[centre + STRIDE - 1];
        int w = bordered[centre - 1];
        int all = nw + n + ne + e + se + s + sw + w;
        sums[cell] += edge(nw + n + ne, se + s + sw, all);
        sums[16 + cell] += edge(ne + e + se, sw + w + nw, all);
        sums[32 + cell] += edge(n + ne + e, s + sw + w, all);
        sums[48 + cell] += edge(e + se + s, w + nw + n, all);
        sums[64 + cell] += bordered[centre];
    }

    /** 5 S - 3 T is 8 S - 3 (S + T). */
    private static int edge(int side, int opposite, int all) {
        return Math.max(Math.abs(8 * side - 3 * all), Math.abs(8 * opposite - 3 * all));
    }

    private void shrink(byte[] grey) {
        for (int y = 0; y < HALF; y++) {
            for (int x = 0; x < HALF; x++) {
                int i = 2 * (y * SIDE + x);
                bordered[index(x, y)] =
                        (grey[i] & 0xFF) + (grey[i + 1] & 0xFF) + (grey[i + SIDE] & 0xFF) + (grey[i + SIDE + 1] & 0xFF);
            }
        }
    }

    private static int index(int x, int y) {
        return (y + 1) * STRIDE + x + 1;
    }
}
