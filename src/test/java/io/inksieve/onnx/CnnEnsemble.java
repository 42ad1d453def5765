package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.expert.Expert;
import io.inksieve.image.Glyph;
import java.util.List;
import java.util.Map;

/** Some CNNs and their mean, with nothing before or after: what a user without a cascade would deploy. */
public final class CnnEnsemble {
    public static final String GLYPHS = "glyphs";
    public static final String SCORES = "scores";

    private CnnEnsemble() {}

    public static byte[] of(List<Expert> cnns) {
        Graph graph = new Graph();
        Tensor glyphs = graph.input(GLYPHS, DataType.FLOAT, Glyph.AREA);
        Tensor sum = Tensor.sum(
                cnns.stream().map(cnn -> ExpertGraph.score(cnn, glyphs)).toList());
        graph.output(SCORES, sum.over(cnns.size()), cnns.get(0).classes());
        return graph.toBytes(Map.of());
    }
}
