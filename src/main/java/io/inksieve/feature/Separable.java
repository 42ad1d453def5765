package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;

/** Applies a {@link FilterBank} matrix down and then across several 32x32 planes, as two matrix products. */
final class Separable {
    private final MathKernels kernels = MathKernels.best();
    private final int outputs;
    private final int count;
    private final MatrixView filters;
    private final float[] filtersAcross;
    private final float[] planes;
    private final MatrixView halfway;
    private final float[] result;

    Separable(float[] matrix, int count) {
        this.outputs = matrix.length / SIDE;
        this.count = count;
        filters = MatrixView.rows(matrix, SIDE);
        filtersAcross = transposed(matrix);
        planes = new float[SIDE * count * SIDE];
        halfway = MatrixView.rows(new float[outputs * count * SIDE], SIDE);
        result = new float[outputs * count * MathKernels.PADDING];
    }

    /** A column for each filter, padded for the product that runs across. */
    static float[] transposed(float[] matrix) {
        float[] columns = new float[SIDE * MathKernels.PADDING];
        for (int i = 0; i < matrix.length; i++) {
            columns[i % SIDE * MathKernels.PADDING + i / SIDE] = matrix[i];
        }
        return columns;
    }

    /** The input, for the caller to fill: pixel (x, y) of a plane is at {@code (y * count + plane) * 32 + x}. */
    float[] planes() {
        return planes;
    }

    void apply() {
        kernels.multiply(outputs, count * SIDE, SIDE, filters, planes, 0, halfway.values(), 0);
        kernels.multiply(outputs * count, MathKernels.PADDING, SIDE, halfway, filtersAcross, 0, result, 0);
    }

    float result(int plane, int row, int column) {
        return result[(row * count + plane) * MathKernels.PADDING + column];
    }

    /** Writes the first {@code side} rows and columns of each plane's result, plane by plane. */
    void write(int side, float[] out, int at) {
        for (int plane = 0; plane < count; plane++) {
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    out[at++] = result(plane, row, column);
                }
            }
        }
    }
}
