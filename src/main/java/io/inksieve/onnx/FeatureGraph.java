package io.inksieve.onnx;

import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Standardiser;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The feature sets that a graph computes for itself, and their scaling. Any other set is {@link SuppliedFeatures}. */
final class FeatureGraph {
    private static final Map<FeatureSet, UnaryOperator<Tensor>> FROM_GREY = Map.of(
            FeatureSet.KIRSCH_WAVELET, WaveletGraph::kirsch,
            FeatureSet.MAT_GRADIENT, GradientGraph::ofMedialAxis,
            FeatureSet.COMPLEX_WAVELET, WaveletGraph::complex,
            FeatureSet.BINARY_GRADIENT, GradientGraph::ofBinary,
            FeatureSet.ROBERTS_GRADIENT, GradientGraph::ofSmoothed,
            FeatureSet.GREY_GRADIENT, GradientGraph::ofGrey,
            FeatureSet.PIXELS, GlyphGraph::shades);

    private FeatureGraph() {}

    static boolean computes(FeatureSet featureSet) {
        return FROM_GREY.containsKey(featureSet);
    }

    static Tensor extract(FeatureSet featureSet, Tensor grey) {
        return Objects.requireNonNull(FROM_GREY.get(featureSet)).apply(grey);
    }

    /**
     * {@link Standardiser#apply} on rows that hold {@code count} columns from {@code first}. Round takes ties to even.
     */
    static Tensor scale(Tensor raw, Standardiser standardiser, int first, int count) {
        Graph graph = raw.graph();
        return raw.apply("Abs")
                .sqrt()
                .times(raw.apply("Sign"))
                .minus(graph.floats(Arrays.copyOfRange(standardiser.mean(), first, first + count), count))
                .times(graph.floats(Arrays.copyOfRange(standardiser.factor(), first, first + count), count))
                .over(Standardiser.STEP)
                .clip(-Standardiser.TOP_LEVEL, Standardiser.TOP_LEVEL)
                .apply("Round")
                .times(Standardiser.STEP);
    }
}
