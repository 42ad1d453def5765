package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** {@link Verifiers#score}. Java runs only the verifiers that it consults; the graph runs all, and picks. */
final class VerifiersGraph {
    private VerifiersGraph() {}

    static Tensor score(Verifiers expert, Tensor view) {
        Mlp recogniser = expert.recogniser();
        if (recogniser == null) {
            return leastConfidences(expert, outputs(expert, view));
        }
        int width = expert.inputs() - recogniser.inputs();
        Tensor scores = ExpertGraph.score(recogniser, view.columns(width, recogniser.inputs()));
        return reshared(expert, scores, outputs(expert, view.columns(0, width)));
    }

    private static List<Tensor> outputs(Verifiers expert, Tensor view) {
        return expert.verifiers().stream()
                .map(verifier -> ExpertGraph.score(verifier.network(), view))
                .toList();
    }

    private static Tensor leastConfidences(Verifiers expert, List<Tensor> outputs) {
        List<Tensor> columns = new ArrayList<>();
        for (int c = 0; c < expert.classes(); c++) {
            List<Tensor> opinions = new ArrayList<>();
            for (int v = 0; v < outputs.size(); v++) {
                int output = expert.verifiers().get(v).classes().indexOf(c);
                if (output >= 0) {
                    opinions.add(outputs.get(v).columns(output, 1));
                }
            }
            columns.add(opinions.stream().reduce(Tensor::min).orElseGet(outputs.get(0)::zeroColumn));
        }
        return Tensor.sideBySide(columns);
    }

    private static Tensor reshared(Verifiers expert, Tensor scores, List<Tensor> outputs) {
        int classes = expert.classes();
        Tensor first = scores.best();
        Tensor others = first.oneHot(classes).choose(scores.scalar(-1), scores);
        Tensor second = others.best();
        Tensor opinions = Tensor.sideBySide(List.of(scores.zeroColumn(), Tensor.sideBySide(outputs)));
        Tensor forFirst = support(expert, opinions, first, second);
        Tensor forSecond = support(expert, opinions, second, first);
        Tensor total = forFirst.plus(forSecond);
        Tensor share =
                scores.rowMax().plus(others.rowMax()).min(scores.scalar(1)).over(total);
        Tensor verified = total.exceeds(total.scalar(0));
        Tensor withSecond = second.oneHot(classes).and(verified).choose(forSecond.times(share), scores);
        return first.oneHot(classes).and(verified).choose(forFirst.times(share), withSecond);
    }

    /** {@code opinions} is a column of zeros, and then every verifier's outputs. */
    private static Tensor support(Verifiers expert, Tensor opinions, Tensor candidate, Tensor rival) {
        int classes = expert.classes();
        double[] table = IntStream.range(0, classes * classes)
                .mapToDouble(cell -> column(expert, cell / classes, cell % classes))
                .toArray();
        Tensor at = opinions.graph()
                .constant(DataType.INT64, table, table.length)
                .apply("Gather", candidate.times(classes).plus(rival));
        return opinions.pick(at);
    }

    private static int column(Verifiers expert, int candidate, int rival) {
        int start = 1;
        for (Verifier verifier : expert.verifiers()) {
            if (verifier.weighs(candidate, rival)) {
                return start + verifier.classes().indexOf(candidate);
            }
            start += verifier.network().classes();
        }
        return 0;
    }
}
