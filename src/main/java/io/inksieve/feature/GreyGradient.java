package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;
import static io.inksieve.math.MathKernels.PADDING;
import static io.inksieve.math.PixelKernels.DIRECTIONS;
import static io.inksieve.math.PixelKernels.PADDED_POOLS;
import static io.inksieve.math.PixelKernels.POOLS;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import io.inksieve.math.PixelKernels;

/**
 * The Sobel gradient of the grey glyph, split between the two nearest of eight directions by the parallelogram rule,
 * and pooled by Gaussians. Directions are numbered as in {@link DirectionCounts}. CUDA counterpart:
 * {@code kernels/gradients.cuh}.
 */
final class GreyGradient {
    private static final float[] FILTERS = FilterBank.gaussians();
    private static final float[] FILTERS_ACROSS = Separable.transposed(FILTERS);

    private final PixelKernels kernels;
    private final MatrixView pooledDown = MatrixView.rows(new float[PADDED_POOLS * DIRECTIONS * SIDE], SIDE);
    private final float[] pooled = new float[POOLS * DIRECTIONS * PADDING];

    GreyGradient(PixelKernels kernels) {
        this.kernels = kernels;
    }

    void extract(byte[] grey, float[] out, int at) {
        kernels.poolGradient(grey, FILTERS, pooledDown.values());
        MathKernels.best().multiply(POOLS * DIRECTIONS, PADDING, SIDE, pooledDown, FILTERS_ACROSS, 0, pooled, 0);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            for (int row = 0; row < POOLS; row++) {
                int from = (row * DIRECTIONS + direction) * PADDING;
                System.arraycopy(pooled, from, out, at + (direction * POOLS + row) * POOLS, POOLS);
            }
        }
    }
}
