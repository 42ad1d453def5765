package io.inksieve.onnx;

import static java.util.stream.Collectors.joining;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.cascade.Cascade;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The feature sets that a cascade's experts read and its graph cannot compute, so takes as an input, unscaled. */
public record SuppliedFeatures(Normalisation normalisation, FeatureLayout layout) {
    public static SuppliedFeatures of(Cascade cascade) {
        return new SuppliedFeatures(
                cascade.normalisation(),
                FeatureLayout.ofBlocks(cascade.members().stream()
                        .flatMap(member -> cascade.features().owners(member.columns()).stream())
                        .filter(block -> !FeatureGraph.computes(block.set()))
                        .toList()));
    }

    public boolean isEmpty() {
        return layout.blocks().isEmpty();
    }

    /** The sets' names and widths, in the order of their columns. */
    public String description() {
        return layout.blocks().stream()
                .map(block -> block.key() + " (" + block.width() + ")")
                .collect(joining(", "));
    }

    /** A row for each image. */
    public float[] extract(Images images) {
        int width = layout.width();
        float[] rows = new float[Math.multiplyExact(images.count(), width)];
        FeatureExtractor extractor = new FeatureExtractor();
        Glyph glyph = new Glyph();
        for (GlyphVariant variant : layout.glyphs()) {
            GlyphNormaliser normaliser = new GlyphNormaliser(variant.normalisationOr(normalisation));
            List<FeatureBlock> blocks = layout.blocks(variant);
            for (int i = 0; i < images.count(); i++) {
                normaliser.make(images, i, glyph);
                for (FeatureBlock block : blocks) {
                    extractor.extract(block.set(), glyph, rows, i * width + layout.offset(block));
                }
            }
        }
        return rows;
    }

    /** Adds the input to {@code graph}, if there is any set, and returns each set's columns. */
    Map<FeatureBlock, Tensor> declareIn(Graph graph) {
        Map<FeatureBlock, Tensor> sets = new LinkedHashMap<>();
        if (!isEmpty()) {
            Tensor input = graph.input(OnnxExport.FEATURES, DataType.FLOAT, layout.width());
            layout.blocks().forEach(set -> sets.put(set, input.columns(layout.offset(set), set.width())));
        }
        return sets;
    }
}
