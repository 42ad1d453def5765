package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Feature set I (thesis 4.1.1): the horizontal, vertical, right-diagonal and left-diagonal Kirsch planes, then the
 * glyph, each as 4x4 low-pass wavelet coefficients. CUDA counterpart: {@code kernels/wavelets.cuh}.
 */
final class KirschWavelet {
    private static final int PLANES = 5;
    private static final float[] EDGES = edgeTable();
    private static final float[] FILTERS = FilterBank.daubechies();

    private final Separable transform = new Separable(FILTERS, PLANES);

    void extract(int[] bits, float[] out, int at) {
        float[] planes = transform.planes();
        Arrays.fill(planes, 0);
        for (int y = 0; y < SIDE; y++) {
            long above = Neighbourhood.line(bits, y - 1);
            long level = Neighbourhood.line(bits, y);
            long below = Neighbourhood.line(bits, y + 1);
            int row = y * PLANES * SIDE;
            for (int left = Neighbourhood.mixed(above, level, below); left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                int edges = 4 * Neighbourhood.at(above, level, below, x);
                planes[row + x] = EDGES[edges];
                planes[row + SIDE + x] = EDGES[edges + 1];
                planes[row + 2 * SIDE + x] = EDGES[edges + 2];
                planes[row + 3 * SIDE + x] = EDGES[edges + 3];
            }
            for (int left = bits[y]; left != 0; left &= left - 1) {
                planes[row + 4 * SIDE + Integer.numberOfTrailingZeros(left)] = 1;
            }
        }
        transform.apply();
        transform.write(4, out, at);
    }

    /** Equation 4.3 for every neighbourhood. */
    private static float[] edgeTable() {
        int[] dx = {-1, 0, 1, 1, 1, 0, -1, -1};
        int[] dy = {-1, -1, -1, 0, 1, 1, 1, 0};
        int[] firstNeighbour = {0, 2, 1, 3};
        float[] table = new float[4 * Neighbourhood.COUNT];
        for (int i = 0; i < table.length; i++) {
            for (int k = firstNeighbour[i % 4]; k < 8; k += 4) {
                int response = 0;
                for (int n = 0; n < 8; n++) {
                    response += (n < 3 ? 5 : -3) * Neighbourhood.pixel(i / 4, dx[(k + n) % 8], dy[(k + n) % 8]);
                }
                table[i] = Math.max(table[i], Math.abs(response));
            }
        }
        return table;
    }
}
