package io.inksieve.math;

import static io.inksieve.math.Mesh.CELL;
import static io.inksieve.math.Mesh.NODES;

import java.util.Arrays;

/** {@link PixelKernels} a pixel at a time. */
final class PlainPixelKernels implements PixelKernels {
    private static final int STRIDE = SIDE + 2;

    /** The two directions around a gradient, by (steep, leftward, downward) as three bits. */
    private static final int[] AXIS = {0, 0, 4, 4, 2, 6, 2, 6};

    private static final int[] DIAGONAL = {1, 7, 3, 5, 1, 7, 3, 5};

    private final int[] bordered = new int[STRIDE * STRIDE];

    /** Pixel (x, y) of a direction is at {@code (y * 8 + direction) * 32 + x}. Made when first needed. */
    private float[] planes = new float[0];

    @Override
    public void resample(int[] ink, int width, int height, Mesh mesh, int gain, byte[] grey, int[] bits) {
        for (int y = 0; y < SIDE; y++) {
            int row = 0;
            for (int cell = 0; cell < NODES - 1; cell++) {
                int leftX = between(mesh.x(), cell, y);
                int leftY = between(mesh.y(), cell, y);
                int stepX = between(mesh.x(), cell + 1, y) - leftX;
                int stepY = between(mesh.y(), cell + 1, y) - leftY;
                for (int i = 0; i < CELL; i++) {
                    int value = sample(ink, width, height, leftX * CELL + i * stepX, leftY * CELL + i * stepY);
                    int level = Math.min(255, ((value >> 8) * gain + 0x8000) >> 16);
                    grey[y * SIDE + cell * CELL + i] = (byte) level;
                    row |= (level >> 7) << (cell * CELL + i);
                }
            }
            bits[y] = row;
        }
    }

    private static int between(int[] nodes, int column, int y) {
        int above = y / CELL * NODES + column;
        return nodes[above] * (CELL - y % CELL) + nodes[above + NODES] * (y % CELL);
    }

    /** Bilinear interpolation at a point with 16 fractional bits; the result has 16 too. */
    private static int sample(int[] ink, int width, int height, int x, int y) {
        int column = x >> 16;
        int line = y >> 16;
        if ((column | line | (width - column) | (height - line)) < 0) {
            return 0;
        }
        int right = x >> 8 & 0xFF;
        int down = y >> 8 & 0xFF;
        int at = line * (width + 2) + column;
        int upper = ink[at] * (256 - right) + ink[at + 1] * right;
        int lower = ink[at + width + 2] * (256 - right) + ink[at + width + 3] * right;
        return upper * (256 - down) + lower * down;
    }

    @Override
    public void poolGradient(byte[] grey, float[] filters, float[] pooled) {
        if (planes.length == 0) {
            planes = new float[SIDE * DIRECTIONS * SIDE];
        }
        split(grey, planes);
        MathKernels.best()
                .multiply(PADDED_POOLS, DIRECTIONS * SIDE, SIDE, MatrixView.rows(filters, SIDE), planes, 0, pooled, 0);
    }

    private void split(byte[] grey, float[] planes) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                bordered[(y + 1) * STRIDE + x + 1] = grey[y * SIDE + x] & 0xFF;
            }
        }
        Arrays.fill(planes, 0);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int top = y * STRIDE + x;
                int middle = top + STRIDE;
                int bottom = middle + STRIDE;
                int rising = bordered[top + 2] - bordered[bottom];
                int falling = bordered[bottom + 2] - bordered[top];
                int gx = rising + falling + 2 * (bordered[middle + 2] - bordered[middle]);
                int gy = rising - falling + 2 * (bordered[top + 1] - bordered[bottom + 1]);
                int excess = Math.abs(gx) - Math.abs(gy);
                int octant = (excess >>> 31) << 2 | (gx >>> 31) << 1 | gy >>> 31;
                int shared = Math.abs(gy) + (excess & excess >> 31);
                planes[(y * DIRECTIONS + AXIS[octant]) * SIDE + x] = Math.abs(excess) * AXIS_UNIT;
                planes[(y * DIRECTIONS + DIAGONAL[octant]) * SIDE + x] = shared * DIAGONAL_UNIT;
            }
        }
    }

    @Override
    public void quantiseRoots(float[] values, float[] mean, float[] factor, float step, byte[] levels, int at) {
        for (int i = 0; i < values.length; i++) {
            levels[at + i] = PixelKernels.quantiseRoot(values[i], mean[i], factor[i], step);
        }
    }
}
