package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Modified edge maps (Cruz, 3.8.2). The skeleton is shrunk to 25x25. Its horizontal, vertical, rising and falling Sobel
 * edges, and then it itself, give the share of each of 5x5 zones that they cover. A count is at most 25, so a zone's
 * five are bytes of one long. CUDA counterpart: {@code kernels/edge_maps.cuh}.
 */
final class EdgeMaps {
    private static final int FIELD = 25;
    private static final int ZONE = 5;
    private static final int ZONES = 25;
    private static final int MAPS = 5;

    /** The greatest threshold at which a thin diagonal line still has an edge. */
    private static final int THRESHOLD = 2;

    private static final int[][] TEMPLATES = {
        {1, 2, 1, 0, 0, 0, -1, -2, -1},
        {1, 0, -1, 2, 0, -2, 1, 0, -1},
        {2, 1, 0, 1, 0, -1, 0, -1, -2},
        {0, 1, 2, -1, 0, 1, -2, -1, 0}
    };

    private static final long[] BY_NEIGHBOURHOOD = new long[Neighbourhood.COUNT];

    static {
        for (int neighbourhood = 0; neighbourhood < Neighbourhood.COUNT; neighbourhood++) {
            BY_NEIGHBOURHOOD[neighbourhood] = (long) Neighbourhood.pixel(neighbourhood, 0, 0) << (8 * TEMPLATES.length);
            for (int map = 0; map < TEMPLATES.length; map++) {
                int response = 0;
                for (int i = 0; i < 9; i++) {
                    response += TEMPLATES[map][i] * (neighbourhood >> i & 1);
                }
                BY_NEIGHBOURHOOD[neighbourhood] |= Math.abs(response) >= THRESHOLD ? 1L << (8 * map) : 0;
            }
        }
    }

    private final int[] rows = new int[SIDE];
    private final long[] zones = new long[ZONES];

    void extract(int[] skeleton, float[] out, int at) {
        Arrays.fill(rows, 0);
        for (int y = 0; y < SIDE; y++) {
            for (int left = skeleton[y]; left != 0; left &= left - 1) {
                rows[shrunk(y)] |= 1 << shrunk(Integer.numberOfTrailingZeros(left));
            }
        }
        Arrays.fill(zones, 0);
        for (int y = 0; y < FIELD; y++) {
            long above = Neighbourhood.line(rows, y - 1);
            long level = Neighbourhood.line(rows, y);
            long below = Neighbourhood.line(rows, y + 1);
            for (int x = 0; x < FIELD; x++) {
                zones[y / ZONE * ZONE + x / ZONE] += BY_NEIGHBOURHOOD[Neighbourhood.at(above, level, below, x)];
            }
        }
        for (int i = 0; i < MAPS * ZONES; i++) {
            out[at + i] = Bitmap.share((int) (zones[i % ZONES] >>> (8 * (i / ZONES))) & 0xFF, ZONE * ZONE);
        }
    }

    /** Every pixel goes to the cell that holds its middle, so no line breaks. */
    private static int shrunk(int place) {
        return (2 * place + 1) * FIELD / (2 * SIDE);
    }
}
