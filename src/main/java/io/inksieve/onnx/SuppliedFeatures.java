package io.inksieve.onnx;

import static java.util.stream.Collectors.joining;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.cascade.Cascade;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import java.util.EnumMap;
import java.util.Map;

/** The feature sets that a cascade's experts read and its graph cannot compute, so takes as an input, unscaled. */
public record SuppliedFeatures(Normalisation normalisation, FeatureLayout layout) {
    public static SuppliedFeatures of(Cascade cascade) {
        return new SuppliedFeatures(
                cascade.normalisation(),
                FeatureLayout.of(cascade.members().stream()
                        .flatMap(member -> cascade.features().owners(member.columns()).stream())
                        .filter(featureSet -> !FeatureGraph.computes(featureSet))
                        .toList()));
    }

    public boolean isEmpty() {
        return layout.featureSets().isEmpty();
    }

    /** The sets' names and widths, in the order of their columns. */
    public String description() {
        return layout.featureSets().stream()
                .map(featureSet -> featureSet.key() + " (" + featureSet.width() + ")")
                .collect(joining(", "));
    }

    /** A row for each image. */
    public float[] extract(Images images) {
        int width = layout.width();
        float[] rows = new float[Math.multiplyExact(images.count(), width)];
        GlyphNormaliser normaliser = new GlyphNormaliser(normalisation);
        FeatureExtractor extractor = new FeatureExtractor();
        Glyph glyph = new Glyph();
        for (int i = 0; i < images.count(); i++) {
            normaliser.make(images, i, glyph);
            for (FeatureSet featureSet : layout.featureSets()) {
                extractor.extract(featureSet, glyph, rows, i * width + layout.offset(featureSet));
            }
        }
        return rows;
    }

    /** Adds the input to {@code graph}, if there is any set, and returns each set's columns. */
    Map<FeatureSet, Tensor> declareIn(Graph graph) {
        Map<FeatureSet, Tensor> sets = new EnumMap<>(FeatureSet.class);
        if (!isEmpty()) {
            Tensor input = graph.input(OnnxExport.FEATURES, DataType.FLOAT, layout.width());
            layout.featureSets().forEach(set -> sets.put(set, input.columns(layout.offset(set), set.width())));
        }
        return sets;
    }
}
