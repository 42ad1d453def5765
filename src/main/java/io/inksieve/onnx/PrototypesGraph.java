package io.inksieve.onnx;

import io.inksieve.expert.Prototypes;
import io.inksieve.expert.som.Som;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** {@link Prototypes#distances}, and the {@link Som} that scores by them alone. */
final class PrototypesGraph {
    private PrototypesGraph() {}

    /** The squared distance from each row to each of the {@code points}, which are rows of {@code width}. */
    static Tensor distances(Tensor rows, float[] points, int width) {
        Graph graph = rows.graph();
        int count = points.length / width;
        float[] transposed = new float[points.length];
        float[] squares = new float[count];
        for (int i = 0; i < points.length; i++) {
            transposed[i % width * count + i / width] = points[i];
            squares[i / width] += points[i] * points[i];
        }
        Tensor products = rows.apply("MatMul", graph.floats(transposed, width, count));
        return rows.times(rows).rowSum().plus(graph.floats(squares, count)).minus(products.times(2));
    }

    static Tensor score(Som som, Tensor view) {
        Tensor closeness = distances(view, som.weights().points(), som.inputs()).times(-som.sharpness());
        List<Tensor> nearest = new ArrayList<>();
        for (int c = 0; c < som.classes(); c++) {
            int label = c;
            long[] own = IntStream.range(0, som.nodes().size())
                    .filter(node -> som.nodes().get(node).label() == label)
                    .asLongStream()
                    .toArray();
            nearest.add(
                    own.length == 0
                            ? view.zeroColumn().plus(-Float.MAX_VALUE)
                            : closeness.columns(Arrays.stream(own)).rowMax());
        }
        return Tensor.sideBySide(nearest).apply("Softmax");
    }
}
