package io.inksieve.onnx;

import static io.inksieve.image.Glyph.SIDE;

import io.inksieve.feature.FilterBank;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The feature sets made of gradient directions. A gradient lies in a wedge around a direction when it is on the inner
 * side of both the wedge's edges, so all eight direction planes are two 1x1 convolutions, a minimum and a ReLU.
 */
final class GradientGraph {
    private static final int DIRECTIONS = 8;
    private static final int CELLS = 4;
    private static final float[] SOBEL = {-1, 0, 1, -2, 0, 2, -1, 0, 1, 1, 2, 1, 0, 0, 0, -1, -2, -1};
    private static final float[] ROBERTS = {1, 0, 0, -1, 0, 1, -1, 0};
    private static final float[] BINOMIAL = {1, 2, 1, 2, 4, 2, 1, 2, 1};
    private static final float[] SQUARE = {1, 1, 1, 1, 1, 1, 1, 1, 1};

    private GradientGraph() {}

    /** With whole normals at 45 degrees to each side, the depth in the wedge is the parallelogram rule's share. */
    static Tensor ofGrey(Tensor grey) {
        Tensor planes = wedges(sobel(GlyphGraph.asMap(grey)), 2, step -> {
            float[] normal = unit(step);
            return new float[] {Math.round(normal[0]), Math.round(normal[1])};
        });
        float[] lengths = new float[DIRECTIONS];
        for (int d = 0; d < DIRECTIONS; d++) {
            lengths[d] = (d % 2 == 0 ? 1 : (float) Math.sqrt(2)) / 255;
        }
        Tensor shares = planes.times(grey.graph().floats(lengths, DIRECTIONS, 1, 1));
        return WaveletGraph.separable(shares, Arrays.copyOf(FilterBank.gaussians(), FilterBank.POOLS * SIDE))
                .reshape(DIRECTIONS * FilterBank.POOLS * FilterBank.POOLS);
    }

    static Tensor ofBinary(Tensor grey) {
        return counts(sobel(GlyphGraph.bits(grey)));
    }

    /** A pixel's depth is the number of erosions it is still there for. None outlasts half the glyph's side. */
    static Tensor ofMedialAxis(Tensor grey) {
        Tensor square = grey.graph().floats(SQUARE, 1, 1, 3, 3);
        Tensor eroded = GlyphGraph.bits(grey);
        Tensor depth = eroded;
        for (int erosions = 1; erosions < SIDE / 2; erosions++) {
            eroded = eroded.convolve(square, 1, 1).plus(1 - SQUARE.length).apply("Relu");
            depth = depth.plus(eroded);
        }
        return counts(sobel(depth));
    }

    static Tensor ofSmoothed(Tensor grey) {
        Graph graph = grey.graph();
        Tensor smoothed = GlyphGraph.bits(grey).convolve(graph.floats(BINOMIAL, 1, 1, 3, 3), 1, 1);
        return counts(smoothed.convolve(graph.floats(ROBERTS, 2, 1, 2, 2), 0, 1));
    }

    private static Tensor sobel(Tensor map) {
        return map.convolve(map.graph().floats(SOBEL, 2, 1, 3, 3), 1, 1);
    }

    /** Normals at 67.5 degrees leave a wedge of 45. Its edges have irrational slopes, so no gradient lies on one. */
    private static Tensor counts(Tensor gradient) {
        float[] cells = new float[CELLS * SIDE];
        for (int x = 0; x < SIDE; x++) {
            cells[x * CELLS / SIDE * SIDE + x] = 1;
        }
        return WaveletGraph.separable(wedges(gradient, 3, GradientGraph::unit).apply("Sign"), cells)
                .reshape(DIRECTIONS, CELLS * CELLS)
                .apply("Transpose", Graph.listAttribute("perm", 0, 2, 1))
                .reshape(CELLS * CELLS * DIRECTIONS);
    }

    /** The edges' normals lie {@code turn} steps of 22.5 degrees to either side of each direction. */
    private static Tensor wedges(Tensor gradient, int turn, IntFunction<float[]> normal) {
        return project(gradient, -turn, normal)
                .min(project(gradient, turn, normal))
                .apply("Relu");
    }

    private static Tensor project(Tensor gradient, int turn, IntFunction<float[]> normal) {
        float[] kernels = new float[2 * DIRECTIONS];
        for (int d = 0; d < DIRECTIONS; d++) {
            System.arraycopy(normal.apply(2 * d + turn), 0, kernels, 2 * d, 2);
        }
        return gradient.convolve(gradient.graph().floats(kernels, DIRECTIONS, 2, 1, 1), 0, 0);
    }

    private static float[] unit(int step) {
        double angle = step * Math.PI / DIRECTIONS;
        return new float[] {(float) StrictMath.cos(angle), (float) StrictMath.sin(angle)};
    }
}
