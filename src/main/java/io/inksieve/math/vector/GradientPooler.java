package io.inksieve.math.vector;

import static io.inksieve.math.PixelKernels.AXIS_UNIT;
import static io.inksieve.math.PixelKernels.DIAGONAL_UNIT;
import static io.inksieve.math.PixelKernels.DIRECTIONS;
import static io.inksieve.math.PixelKernels.SIDE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link io.inksieve.math.PixelKernels#poolGradient} without branches, and without storing the eight planes, which
 * would fill the first-level cache.
 *
 * <p>The rightward part of a gradient is max(0, gx - |gy|). The part up and to the right is max(0, min(gx, gy)), which is
 * half of max(0, s - |d|) for the sum s and difference d of gx and gy. So the diagonals are the axes of (s, d), and one
 * loop serves both. These are small whole numbers, which floats hold exactly.
 */
final class GradientPooler {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STRIDE = SIDE + 2;
    private static final int AREA = SIDE * SIDE;
    private static final int POOL_STRIDE = DIRECTIONS * SIDE;

    /** By unsigned byte. A look-up is cheaper than converting. */
    private static final float[] LEVELS = new float[256];

    static {
        for (int i = 0; i < LEVELS.length; i++) {
            LEVELS[i] = i;
        }
    }

    private final float[] bordered = new float[STRIDE * STRIDE];
    private final float[] rightward = new float[AREA];
    private final float[] upward = new float[AREA];
    private final float[] sums = new float[AREA];
    private final float[] differences = new float[AREA];

    void pool(byte[] grey, float[] filters, float[] pooled) {
        widen(grey);
        sobel();
        for (int x = 0; x < SIDE; x += LANES) {
            tile(rightward, upward, x, AXIS_UNIT, filters, pooled, x);
            tile(sums, differences, x, DIAGONAL_UNIT / 2, filters, pooled, SIDE + x);
            tile(upward, rightward, x, AXIS_UNIT, filters, pooled, 2 * SIDE + x);
            tile(differences, sums, x, DIAGONAL_UNIT / 2, filters, pooled, 3 * SIDE + x);
        }
    }

    private void widen(byte[] grey) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                bordered[(y + 1) * STRIDE + x + 1] = LEVELS[grey[y * SIDE + x] & 0xFF];
            }
        }
    }

    private void sobel() {
        for (int i = 0; i < AREA; i += LANES) {
            int top = i + i / SIDE * (STRIDE - SIDE);
            int middle = top + STRIDE;
            int bottom = middle + STRIDE;
            FloatVector rising = FloatVector.fromArray(SPECIES, bordered, top + 2)
                    .sub(FloatVector.fromArray(SPECIES, bordered, bottom));
            FloatVector falling = FloatVector.fromArray(SPECIES, bordered, bottom + 2)
                    .sub(FloatVector.fromArray(SPECIES, bordered, top));
            FloatVector across = FloatVector.fromArray(SPECIES, bordered, middle + 2)
                    .sub(FloatVector.fromArray(SPECIES, bordered, middle));
            FloatVector up = FloatVector.fromArray(SPECIES, bordered, top + 1)
                    .sub(FloatVector.fromArray(SPECIES, bordered, bottom + 1));
            FloatVector gx = rising.add(falling).add(across.add(across));
            FloatVector gy = rising.sub(falling).add(up.add(up));
            gx.intoArray(rightward, i);
            gy.intoArray(upward, i);
            gx.add(gy).intoArray(sums, i);
            gy.sub(gx).intoArray(differences, i);
        }
    }

    /**
     * One vector of columns, for a direction and its opposite: 2 by 6 sums, which leave AVX2 four registers for
     * operands. v + |v| is twice max(0, v), and cheaper than Java's max.
     */
    private static void tile(
            float[] along, float[] across, int x, float unit, float[] filters, float[] pooled, int at) {
        FloatVector half = FloatVector.broadcast(SPECIES, unit / 2);
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector f0 = zero, f1 = zero, f2 = zero, f3 = zero, f4 = zero, f5 = zero;
        FloatVector b0 = zero, b1 = zero, b2 = zero, b3 = zero, b4 = zero, b5 = zero;
        for (int y = 0; y < SIDE; y++) {
            FloatVector component = FloatVector.fromArray(SPECIES, along, y * SIDE + x);
            FloatVector other =
                    FloatVector.fromArray(SPECIES, across, y * SIDE + x).abs();
            FloatVector ahead = component.sub(other);
            FloatVector behind = component.add(other);
            FloatVector forward = ahead.abs().add(ahead).mul(half);
            FloatVector backward = behind.abs().sub(behind).mul(half);
            FloatVector tap0 = FloatVector.broadcast(SPECIES, filters[y]);
            f0 = tap0.fma(forward, f0);
            b0 = tap0.fma(backward, b0);
            FloatVector tap1 = FloatVector.broadcast(SPECIES, filters[SIDE + y]);
            f1 = tap1.fma(forward, f1);
            b1 = tap1.fma(backward, b1);
            FloatVector tap2 = FloatVector.broadcast(SPECIES, filters[2 * SIDE + y]);
            f2 = tap2.fma(forward, f2);
            b2 = tap2.fma(backward, b2);
            FloatVector tap3 = FloatVector.broadcast(SPECIES, filters[3 * SIDE + y]);
            f3 = tap3.fma(forward, f3);
            b3 = tap3.fma(backward, b3);
            FloatVector tap4 = FloatVector.broadcast(SPECIES, filters[4 * SIDE + y]);
            f4 = tap4.fma(forward, f4);
            b4 = tap4.fma(backward, b4);
            FloatVector tap5 = FloatVector.broadcast(SPECIES, filters[5 * SIDE + y]);
            f5 = tap5.fma(forward, f5);
            b5 = tap5.fma(backward, b5);
        }
        int opposite = at + DIRECTIONS / 2 * SIDE;
        f0.intoArray(pooled, at);
        f1.intoArray(pooled, at + POOL_STRIDE);
        f2.intoArray(pooled, at + 2 * POOL_STRIDE);
        f3.intoArray(pooled, at + 3 * POOL_STRIDE);
        f4.intoArray(pooled, at + 4 * POOL_STRIDE);
        f5.intoArray(pooled, at + 5 * POOL_STRIDE);
        b0.intoArray(pooled, opposite);
        b1.intoArray(pooled, opposite + POOL_STRIDE);
        b2.intoArray(pooled, opposite + 2 * POOL_STRIDE);
        b3.intoArray(pooled, opposite + 3 * POOL_STRIDE);
        b4.intoArray(pooled, opposite + 4 * POOL_STRIDE);
        b5.intoArray(pooled, opposite + 5 * POOL_STRIDE);
    }
}
