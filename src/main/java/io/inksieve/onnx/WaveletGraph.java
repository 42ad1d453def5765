package io.inksieve.onnx;

import static io.inksieve.image.Glyph.SIDE;

import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.FilterBank;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The feature sets made of wavelet coefficients. */
final class WaveletGraph {
    /** A pixel's neighbours, clockwise from the top left, as places in a 3x3 kernel. */
    private static final int[] RING = {0, 1, 2, 5, 8, 7, 6, 3};

    /** The dual tree's coefficients form a square of this side: two bands of two trees of four. */
    private static final int COEFFICIENTS = 16;

    private WaveletGraph() {}

    static Tensor kirsch(Tensor grey) {
        Tensor bits = GlyphGraph.bits(grey);
        Tensor edges = compass(bits, 0, 2, 1, 3).max(compass(bits, 4, 6, 5, 7));
        return separable(Tensor.sideBySide(List.of(edges, bits)), FilterBank.daubechies())
                .reshape(FeatureSet.KIRSCH_WAVELET.width());
    }

    static Tensor complex(Tensor grey) {
        Tensor all = separable(GlyphGraph.bits(grey), FilterBank.dualTree()).reshape(COEFFICIENTS * COEFFICIENTS);
        List<Tensor> parts = new ArrayList<>();
        for (int band = 1; band <= 3; band++) {
            int row = band / 2 * 8;
            int column = band % 2 * 8;
            Tensor aa = block(all, row, column, 4);
            Tensor ab = block(all, row, column + 4, 4);
            Tensor ba = block(all, row + 4, column, 4);
            Tensor bb = block(all, row + 4, column + 4, 4);
            parts.add(magnitude(aa.minus(bb), ab.plus(ba)));
            parts.add(magnitude(aa.plus(bb), ab.minus(ba)));
        }
        parts.add(block(all, 0, 0, 8));
        return Tensor.sideBySide(parts);
    }

    /** Applies a {@link FilterBank} matrix down and then across each map. The result is for the caller to shape. */
    static Tensor separable(Tensor maps, float[] matrix) {
        int outputs = matrix.length / SIDE;
        return maps.downAndAcross(maps.graph().floats(matrix, outputs, SIDE).apply("Transpose"), SIDE, outputs);
    }

    /** The size of the response to each Kirsch mask, named by the first of its three neighbours that weigh 5. */
    private static Tensor compass(Tensor bits, int... masks) {
        float[] kernels = new float[masks.length * 9];
        for (int m = 0; m < masks.length; m++) {
            for (int n = 0; n < RING.length; n++) {
                kernels[m * 9 + RING[(masks[m] + n) % RING.length]] = n < 3 ? 5 : -3;
            }
        }
        return bits.convolve(bits.graph().floats(kernels, masks.length, 1, 3, 3), 1, 1)
                .apply("Abs");
    }

    private static Tensor block(Tensor all, int row, int column, long side) {
        return all.columns(
                LongStream.range(0, side * side).map(i -> (row + i / side) * COEFFICIENTS + column + i % side));
    }

    private static Tensor magnitude(Tensor real, Tensor imaginary) {
        return real.times(real).plus(imaginary.times(imaginary)).times(0.5).sqrt();
    }
}
