package io.inksieve.feature;

import io.inksieve.image.Glyph;

/**
 * Feature set VI (thesis 4.1.6): on an 8x8 grid, each cell's distance to the nearest skeleton cell in its row (64
 * values, row by row), then in its column (64, column by column), over 7. CUDA counterpart:
 * {@code kernels/skeleton.cuh}.
 */
final class ThinningDistance {
    /** By line of 8 cells and position in it. */
    private static final float[] DISTANCES = new float[256 * 8];

    static {
        for (int i = 0; i < DISTANCES.length; i++) {
            int line = i / 8;
            int position = i % 8;
            int nearest = line == 0 ? Math.max(position, 7 - position) : 7;
            for (int other = 0; other < 8; other++) {
                if ((line >> other & 1) != 0) {
                    nearest = Math.min(nearest, Math.abs(other - position));
                }
            }
            DISTANCES[i] = nearest / 7f;
        }
    }

    private ThinningDistance() {}

    static void extract(int[] skeleton, float[] out, int at) {
        long rows = 0;
        long columns = 0;
        for (int y = 0; y < Glyph.SIDE; y += 4) {
            int band = skeleton[y] | skeleton[y + 1] | skeleton[y + 2] | skeleton[y + 3];
            for (int x = 0; x < 8; x++) {
                long inked = ((band >>> (4 * x) & 15) + 15L) >> 4;
                rows |= inked << (2 * y + x);
                columns |= inked << (8 * x + y / 4);
            }
        }
        for (int line = 0; line < 8; line++) {
            System.arraycopy(DISTANCES, 8 * (int) (rows >>> (8 * line) & 0xFF), out, at + 8 * line, 8);
            System.arraycopy(DISTANCES, 8 * (int) (columns >>> (8 * line) & 0xFF), out, at + 64 + 8 * line, 8);
        }
    }
}
