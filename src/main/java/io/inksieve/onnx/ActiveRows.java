package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The images that no stage has accepted yet, with the glyphs, features and scores computed for them so far. Each is computed
 * where a stage first needs it, on the rows that are left by then, which may be none.
 */
final class ActiveRows {
    private final Cascade cascade;
    private final Map<FeatureBlock, Tensor> supplied = new LinkedHashMap<>();
    private final Map<FeatureBlock, Tensor> scaled = new LinkedHashMap<>();
    private final Map<Normalisation, Tensor> glyphs = new EnumMap<>(Normalisation.class);
    private final Map<Integer, Tensor> scores = new TreeMap<>();
    /** The inner features of the members that read the glyph, by the member's index. */
    private final Map<Integer, Tensor> inner = new TreeMap<>();

    private Tensor places;
    private Tensor images;

    /** Starts with the whole batch; {@code supplied} holds the raw features that the graph cannot compute. */
    ActiveRows(Cascade cascade, Tensor images, SuppliedFeatures.Columns supplied) {
        this.cascade = cascade;
        this.images = images;
        this.supplied.putAll(supplied.sets());
        inner.putAll(supplied.inner());
        Tensor grey = grey(GlyphVariant.DEFAULT);
        Graph graph = grey.graph();
        Tensor shape = graph.node("Shape", DataType.INT64, List.of(grey));
        Tensor count = shape.apply("Gather", shape.scalar(0));
        places = graph.node("Range", DataType.INT64, List.of(count.scalar(0), count, count.scalar(1)))
                .reshape(1);
    }

    /** A column with each pending image's place in the batch. */
    Tensor places() {
        return places;
    }

    /** Drops the images for which the column {@code kept} is false. */
    void keep(Tensor kept) {
        places = places.rowsWhere(kept);
        images = images.rowsWhere(kept);
        glyphs.replaceAll((method, rows) -> rows.rowsWhere(kept));
        supplied.replaceAll((block, rows) -> rows.rowsWhere(kept));
        scaled.replaceAll((block, rows) -> rows.rowsWhere(kept));
        inner.replaceAll((member, rows) -> rows.rowsWhere(kept));
        scores.replaceAll((member, rows) -> rows.rowsWhere(kept));
    }

    Tensor scores(int index) {
        EnsembleMember member = cascade.members().get(index);
        return scores.computeIfAbsent(
                index,
                unscored -> member.expert() instanceof GlyphExpert expert
                        ? ExpertGraph.scoreInner(expert, inner(index, expert))
                        : ExpertGraph.score(member.expert(), view(member)));
    }

    private Tensor inner(int index, GlyphExpert expert) {
        GlyphVariant glyph = cascade.members().get(index).glyph();
        return inner.computeIfAbsent(index, unseen -> ExpertGraph.inner(expert, GlyphGraph.shades(grey(glyph))));
    }

    private Tensor view(EnsembleMember member) {
        InnerView innerView = member.innerView();
        if (innerView != null) {
            GlyphExpert source = innerView.expert();
            Tensor raw = ExpertGraph.inJavaOrder(source, inner(cascade.members().indexOf(innerView.source()), source));
            return FeatureGraph.scale(raw, innerView.standardiser(), 0, source.innerWidth());
        }
        List<FeatureBlock> owners = cascade.features().owners(member.columns());
        int[] present = owners.stream()
                .flatMapToInt(owner -> Arrays.stream(cascade.features().columns(owner)))
                .toArray();
        Tensor joined = Tensor.sideBySide(owners.stream()
                .map(owner -> scaled.computeIfAbsent(owner, this::features))
                .toList());
        return Arrays.equals(present, member.columns())
                ? joined
                : joined.columns(Arrays.stream(member.columns()).mapToLong(c -> Arrays.binarySearch(present, c)));
    }

    private Tensor features(FeatureBlock block) {
        Tensor given = supplied.get(block);
        Tensor raw = given != null ? given : FeatureGraph.extract(block.set(), grey(block.glyph()));
        return FeatureGraph.scale(
                raw, cascade.standardiser(), cascade.features().offset(block), block.width());
    }

    /** The grey levels of the pending images' glyphs. */
    Tensor grey(GlyphVariant variant) {
        return glyphs.computeIfAbsent(
                variant.normalisationOr(cascade.normalisation()), method -> GlyphGraph.grey(method, images));
    }
}
