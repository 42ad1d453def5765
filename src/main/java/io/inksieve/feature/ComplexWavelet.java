package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * Feature set III (thesis 4.1.3): 4x4 magnitudes for each of six orientations, then the 8x8 low-pass coefficients of
 * the four pairs of trees. Orientations come in mirrored pairs: near-vertical strokes, near-horizontal ones, diagonals.
 * CUDA counterpart: {@code kernels/wavelets.cuh}.
 */
final class ComplexWavelet {
    private static final float[] FILTERS = FilterBank.dualTree();

    private final Separable transform = new Separable(FILTERS, 1);

    void extract(int[] bits, float[] out, int at) {
        float[] plane = transform.planes();
        Arrays.fill(plane, 0);
        for (int y = 0; y < SIDE; y++) {
            for (int left = bits[y]; left != 0; left &= left - 1) {
                plane[y * SIDE + Integer.numberOfTrailingZeros(left)] = 1;
            }
        }
        transform.apply();
        for (int band = 1; band <= 3; band++) {
            for (int cell = 0; cell < 16; cell++) {
                int row = band / 2 * 8 + cell / 4;
                int column = band % 2 * 8 + cell % 4;
                float aa = transform.result(0, row, column);
                float ab = transform.result(0, row, column + 4);
                float ba = transform.result(0, row + 4, column);
                float bb = transform.result(0, row + 4, column + 4);
                out[at + 32 * (band - 1) + cell] = magnitude(aa - bb, ab + ba);
                out[at + 32 * (band - 1) + 16 + cell] = magnitude(aa + bb, ab - ba);
            }
        }
        transform.write(8, out, at + 96);
    }

    private static float magnitude(float real, float imaginary) {
        return (float) Math.sqrt((real * real + imaginary * imaginary) * 0.5f);
    }
}
