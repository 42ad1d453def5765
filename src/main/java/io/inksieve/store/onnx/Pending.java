package io.inksieve.store.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.feature.Extractor;
import io.inksieve.model.Cascade;
import io.inksieve.model.Member;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The images that no stage has accepted yet, with the features and scores computed for them so far. Each is computed
 * where a stage first needs it, on the rows that are left by then, which may be none.
 */
final class Pending {
    private final Cascade cascade;
    private final Map<Extractor, Tensor> supplied = new EnumMap<>(Extractor.class);
    private final Map<Extractor, Tensor> scaled = new EnumMap<>(Extractor.class);
    private final Map<Integer, Tensor> scores = new TreeMap<>();
    private Tensor places;
    private Tensor grey;

    /** Starts with the whole batch; {@code supplied} holds the raw features that the graph cannot compute. */
    Pending(Cascade cascade, Tensor grey, Map<Extractor, Tensor> supplied) {
        this.cascade = cascade;
        this.grey = grey;
        this.supplied.putAll(supplied);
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
        grey = grey.rowsWhere(kept);
        supplied.replaceAll((extractor, rows) -> rows.rowsWhere(kept));
        scaled.replaceAll((extractor, rows) -> rows.rowsWhere(kept));
        scores.replaceAll((member, rows) -> rows.rowsWhere(kept));
    }

    Tensor scores(int index) {
        Member member = cascade.members().get(index);
        return scores.computeIfAbsent(index, unscored -> ExpertGraph.score(member.expert(), view(member)));
    }

    private Tensor view(Member member) {
        if (member.tap() != null) {
            throw OnnxExport.cannotExpress("the inner view '" + member.view() + "'");
        }
        if (member.readsGlyph()) {
            return GlyphGraph.shades(grey);
        }
        List<Extractor> owners = cascade.features().owners(member.columns());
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

    private Tensor features(Extractor extractor) {
        Tensor given = supplied.get(extractor);
        Tensor raw = given != null ? given : FeatureGraph.extract(extractor, grey);
        return FeatureGraph.scale(raw, cascade.scaling(), cascade.features().offset(extractor), extractor.width());
    }
}
