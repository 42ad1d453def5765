package io.inksieve.expert.cnn;

import io.inksieve.expert.cnn.CnnLayer.Scratch;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MathKernels.WinogradPoints;
import io.inksieve.math.MatrixView;
import java.util.Arrays;

/**
 * A 3x3 convolution by Winograd's F(4x4, 3x3), which takes 36 multiplications for a tile of 4x4 outputs where patches
 * take 144. With g the kernel and d the tile's 6x6 inputs, the outputs are A'((G g G') * (B' d B))A. Summed over the
 * input maps, each of the 36 <em>terms</em> in the middle is a matrix product.
 */
final class Winograd {
    private static final int TILE = 4;
    private static final int SPAN = TILE + 2;
    private static final int TERMS = SPAN * SPAN;

    /** Tiles transformed at a time: whole tiles of the product, and few enough that their terms stay in the cache. */
    private static final int BAND = 24;

    private static final double[][] G = kernelTransform();

    private final int inputs;
    private final int pitch;
    private final int width;

    /** G g G', by term, input map and output map. */
    private final float[] weights;

    private final float[] biases;
    private final float[] noBiases;

    /** {@code padded} has rows of {@code width}: one for each place in the kernel and each input map, then the biases. */
    Winograd(int inputs, int width, float[] padded) {
        this.inputs = inputs;
        this.width = width;
        pitch = MathKernels.padded(inputs);
        int size = pitch * width;
        weights = new float[TERMS * size];
        double[] columns = new double[3 * size];
        for (int row = 0; row < SPAN; row++) {
            double[] down = G[row];
            for (int i = 0; i < 3 * size; i++) {
                columns[i] = down[0] * padded[i] + down[1] * padded[3 * size + i] + down[2] * padded[6 * size + i];
            }
            for (int column = 0; column < SPAN; column++) {
                combine(G[column], columns, size, weights, (row * SPAN + column) * size);
            }
        }
        biases = Arrays.copyOfRange(padded, 9 * size, 9 * size + width);
        noBiases = new float[width];
    }

    private static void combine(double[] factors, double[] parts, int size, float[] sums, int at) {
        for (int i = 0; i < size; i++) {
            sums[at + i] =
                    (float) (factors[0] * parts[i] + factors[1] * parts[size + i] + factors[2] * parts[2 * size + i]);
        }
    }

    /** A point's row is its first three powers, over the product of its distances from the other finite points. */
    private static double[][] kernelTransform() {
        double[] points = {0, WinogradPoints.NEAR, -WinogradPoints.NEAR, WinogradPoints.FAR, -WinogradPoints.FAR};
        double[][] rows = new double[SPAN][];
        for (int i = 0; i < points.length; i++) {
            double distances = 1;
            for (int j = 0; j < points.length; j++) {
                distances *= i == j ? 1 : points[i] - points[j];
            }
            rows[i] = new double[] {1 / distances, points[i] / distances, points[i] * points[i] / distances};
        }
        rows[SPAN - 1] = new double[] {0, 0, 1};
        return rows;
    }

    /** The output's rows must be whole tiles, and with few input maps the transforms would cost more than they save. */
    static boolean suits(Filters.Shape shape, int rows) {
        return suits(shape.rows())
                && suits(shape.columns())
                && shape.inputs() >= MathKernels.PADDING
                && rows % TILE == 0;
    }

    private static boolean suits(Axis axis) {
        return axis.size() == 3 && axis.stride() == 1 && axis.dilation() == 1;
    }

    static int inWholeTiles(int columns) {
        return (columns + TILE - 1) / TILE * TILE;
    }

    /** From maps that already have their border, and so have 2 more rows and columns than the result. */
    void apply(float[] bordered, int rows, int columns, int images, float[] result, Scratch scratch) {
        int across = columns / TILE;
        int down = rows / TILE;
        int tiles = images * down * across;
        float[] terms = scratch.patches(TERMS * stride(pitch));
        float[] products = scratch.products(TERMS * stride(width));
        float[] halfway = scratch.tile(TERMS * Math.max(pitch, width));
        for (int first = 0; first < tiles; first += BAND) {
            int count = Math.min(BAND, tiles - first);
            for (int i = 0; i < count; i++) {
                int row = (first + i) / across;
                int corner = (TILE * row + 2 * (row / down)) * (columns + 2) + TILE * ((first + i) % across);
                transform(bordered, corner * pitch, (columns + 2) * pitch, halfway, terms, i * pitch);
            }
            for (int term = 0; term < TERMS; term++) {
                MatrixView band = new MatrixView(terms, term * stride(pitch), pitch, 1);
                MathKernels.best()
                        .multiply(
                                count,
                                width,
                                inputs,
                                band,
                                weights,
                                term * pitch * width,
                                products,
                                term * stride(width));
            }
            for (int i = 0; i < count; i++) {
                int corner = TILE * ((first + i) / across * columns + (first + i) % across);
                transformBack(products, i * width, halfway, result, corner * width, columns * width);
            }
        }
    }

    /** B' d B of one tile: down all its columns at once, and then along each row. */
    private void transform(float[] maps, int from, int down, float[] halfway, float[] terms, int to) {
        MathKernels kernels = MathKernels.best();
        int run = SPAN * pitch;
        kernels.winogradInputs(run, maps, from, down, halfway, 0, run);
        for (int row = 0; row < SPAN; row++) {
            kernels.winogradInputs(
                    pitch, halfway, row * run, pitch, terms, to + row * SPAN * stride(pitch), stride(pitch));
        }
    }

    /** A' m A of one tile: down each column, and then along each row, which adds the biases. */
    private void transformBack(float[] products, int from, float[] halfway, float[] maps, int to, int down) {
        MathKernels kernels = MathKernels.best();
        int run = SPAN * width;
        int stride = stride(width);
        for (int column = 0; column < SPAN; column++) {
            kernels.winogradOutputs(
                    noBiases, products, from + column * stride, SPAN * stride, halfway, column * width, run);
        }
        for (int row = 0; row < TILE; row++) {
            kernels.winogradOutputs(biases, halfway, row * run, width, maps, to + row * down, width);
        }
    }

    /** From one term to the next: a band and a cache line, or a tile's terms would compete for one set of the cache. */
    private static int stride(int maps) {
        return BAND * maps + MathKernels.PADDING;
    }
}
