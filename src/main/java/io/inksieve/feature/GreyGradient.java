package io.inksieve.feature;

import static io.inksieve.image.Glyph.SIDE;

import java.util.Arrays;

/**
 * The Sobel gradient of the grey glyph, split between the two nearest of eight directions by the parallelogram rule,
 * and pooled by Gaussians. Directions are numbered as in {@link DirectionCounts}. CUDA counterpart:
 * {@code kernels/gradients.cuh}.
 */
final class GreyGradient {
    private static final int STRIDE = SIDE + 2;
    private static final float AXIS_UNIT = 1f / 255;
    private static final float DIAGONAL_UNIT = 1.4142135f / 255;
    private static final float[] FILTERS = FilterBank.gaussians();

    /** The two directions around a gradient, by (steep, leftward, downward) as three bits. */
    private static final int[] AXIS = {0, 0, 4, 4, 2, 6, 2, 6};

    private static final int[] DIAGONAL = {1, 7, 3, 5, 1, 7, 3, 5};

    private final Separable transform = new Separable(FILTERS, 8);
    private final int[] bordered = new int[STRIDE * STRIDE];

    void extract(byte[] grey, float[] out, int at) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                bordered[(y + 1) * STRIDE + x + 1] = grey[y * SIDE + x] & 0xFF;
            }
        }
        float[] planes = transform.planes();
        Arrays.fill(planes, 0);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int corner = y * STRIDE + x;
                int gx = Sobel.rightward(bordered, corner, STRIDE);
                int gy = Sobel.upward(bordered, corner, STRIDE);
                int excess = Math.abs(gx) - Math.abs(gy);
                int octant = (excess >>> 31) << 2 | (gx >>> 31) << 1 | gy >>> 31;
                int shared = Math.abs(gy) + (excess & excess >> 31);
                planes[(y * 8 + AXIS[octant]) * SIDE + x] = Math.abs(excess) * AXIS_UNIT;
                planes[(y * 8 + DIAGONAL[octant]) * SIDE + x] = shared * DIAGONAL_UNIT;
            }
        }
        transform.apply();
        transform.write(FilterBank.POOLS, out, at);
    }
}
