package io.inksieve.onnx;

import static java.util.stream.Collectors.joining;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.expert.hmm.HmmClassifier;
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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * What a cascade's experts read and its graph cannot compute, so takes as an input, unscaled.
 *
 * @param layout the feature sets, which come first
 * @param hmms by their index, the members whose forward variables follow. Those come from tracing an outline
 */
public record SuppliedFeatures(
        Normalisation normalisation, FeatureLayout layout, SortedMap<Integer, EnsembleMember> hmms) {
    /** The parts of the input: each feature set, and by the member's index its inner features. */
    record Columns(Map<FeatureBlock, Tensor> sets, Map<Integer, Tensor> inner) {}

    public static SuppliedFeatures of(Cascade cascade) {
        SortedMap<Integer, EnsembleMember> hmms = new TreeMap<>();
        for (int i = 0; i < cascade.members().size(); i++) {
            if (cascade.members().get(i).expert() instanceof HmmClassifier) {
                hmms.put(i, cascade.members().get(i));
            }
        }
        return new SuppliedFeatures(
                cascade.normalisation(),
                FeatureLayout.ofBlocks(cascade.members().stream()
                        .flatMap(member -> cascade.features().owners(member.columns()).stream())
                        .filter(block -> !FeatureGraph.computes(block.set()))
                        .toList()),
                hmms);
    }

    public boolean isEmpty() {
        return width() == 0;
    }

    int width() {
        return layout.width()
                + hmms.values().stream().mapToInt(SuppliedFeatures::innerWidth).sum();
    }

    /** The parts' names and widths, in the order of their columns. */
    public String description() {
        return Stream.concat(
                        layout.blocks().stream().map(block -> block.key() + " (" + block.width() + ")"),
                        hmms.values().stream().map(member -> "hmm-forward (" + innerWidth(member) + ")"))
                .collect(joining(", "));
    }

    /** A row for each image. */
    public float[] extract(Images images) {
        int width = width();
        float[] rows = new float[Math.multiplyExact(images.count(), width)];
        FeatureExtractor extractor = new FeatureExtractor();
        for (GlyphVariant variant : layout.glyphs()) {
            List<FeatureBlock> blocks = layout.blocks(variant);
            forEachGlyph(images, variant, (glyph, i) -> {
                for (FeatureBlock block : blocks) {
                    extractor.extract(block.set(), glyph, rows, i * width + layout.offset(block));
                }
            });
        }
        float[] shades = new float[Glyph.AREA];
        int next = layout.width();
        for (EnsembleMember member : hmms.values()) {
            int offset = next;
            forEachGlyph(images, member.glyph(), (glyph, i) -> {
                glyph.copyShades(shades, 0);
                float[] inner = ((GlyphExpert) member.expert()).inner(shades, 1);
                System.arraycopy(inner, 0, rows, i * width + offset, inner.length);
            });
            next += innerWidth(member);
        }
        return rows;
    }

    /** Adds the input to {@code graph}, unless it is empty, and returns its parts. */
    Columns declareIn(Graph graph) {
        Columns columns = new Columns(new LinkedHashMap<>(), new TreeMap<>());
        if (!isEmpty()) {
            Tensor input = graph.input(OnnxExport.FEATURES, DataType.FLOAT, width());
            layout.blocks().forEach(set -> columns.sets().put(set, input.columns(layout.offset(set), set.width())));
            int offset = layout.width();
            for (Map.Entry<Integer, EnsembleMember> hmm : hmms.entrySet()) {
                columns.inner().put(hmm.getKey(), input.columns(offset, innerWidth(hmm.getValue())));
                offset += innerWidth(hmm.getValue());
            }
        }
        return columns;
    }

    private void forEachGlyph(Images images, GlyphVariant variant, ObjIntConsumer<Glyph> action) {
        GlyphNormaliser normaliser = new GlyphNormaliser(variant.normalisationOr(normalisation));
        Glyph glyph = new Glyph();
        for (int i = 0; i < images.count(); i++) {
            normaliser.make(images, i, glyph);
            action.accept(glyph, i);
        }
    }

    private static int innerWidth(EnsembleMember member) {
        return ((GlyphExpert) member.expert()).innerWidth();
    }
}
