package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.expert.svm.Svm;
import io.inksieve.math.Exp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** {@link Svm#score} in standard operators. SVMClassifier is not one: only some runtimes have its domain. */
final class SvmGraph {
    private SvmGraph() {}

    /** The machine between two classes, and the columns in which each of them leaves its sum for it. */
    private record Pair(Svm.Machine machine, int first, int second) {}

    static Tensor score(Svm svm, Tensor view) {
        int[] present = IntStream.range(0, svm.classes())
                .filter(c -> svm.supports().get(c).vectors().length > 0)
                .toArray();
        List<Tensor> shares = new ArrayList<>();
        if (present.length > 1) {
            shares.add(CouplingGraph.solve(pairwise(svm, present, view), present.length));
        } else if (present.length == 1) {
            shares.add(view.zeroColumn().plus(1));
        }
        if (present.length == svm.classes()) {
            return shares.get(0);
        }
        shares.add(view.zeroColumn());
        return Tensor.sideBySide(shares)
                .columns(IntStream.range(0, svm.classes())
                        .map(c -> Arrays.binarySearch(present, c))
                        .mapToLong(place -> place < 0 ? present.length : place));
    }

    /** In double precision, the probability of the first class in each pair of those that are {@code present}. */
    private static Tensor pairwise(Svm svm, int[] present, Tensor view) {
        Tensor sums = Tensor.sideBySide(Arrays.stream(present)
                .mapToObj(c -> sums(svm, svm.supports().get(c), view))
                .toList());
        List<Pair> pairs = pairs(svm, present);
        return sums.columns(pairs.stream().mapToLong(Pair::first))
                .plus(sums.columns(pairs.stream().mapToLong(Pair::second)))
                .plus(row(view, pairs, Svm.Machine::bias))
                .times(row(view, pairs, Svm.Machine::slope))
                .plus(row(view, pairs, Svm.Machine::intercept))
                .clip(-Exp.LIMIT, Exp.LIMIT)
                .as(DataType.DOUBLE)
                .logistic();
    }

    /** What one class's support vectors add to its machine against each class. */
    private static Tensor sums(Svm svm, Svm.Support support, Tensor view) {
        Tensor coefficients =
                view.graph().floats(support.coefficients(), support.vectors().length / svm.inputs(), svm.classes());
        // The floor keeps the kernel clear of denormal numbers, which are slow.
        return PrototypesGraph.distances(view, support.vectors(), svm.inputs())
                .times(-svm.gamma())
                .clip(-Exp.LIMIT, Exp.LIMIT)
                .apply("Exp")
                .apply("MatMul", coefficients);
    }

    private static List<Pair> pairs(Svm svm, int[] present) {
        int classes = svm.classes();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < present.length; i++) {
            for (int j = i + 1; j < present.length; j++) {
                Svm.Machine machine = svm.machines().get(CouplingGraph.pair(present[i], present[j], classes));
                pairs.add(new Pair(machine, i * classes + present[j], j * classes + present[i]));
            }
        }
        return pairs;
    }

    private static Tensor row(Tensor like, List<Pair> pairs, ToDoubleFunction<Svm.Machine> part) {
        return like.row(pairs.stream().map(Pair::machine).mapToDouble(part).toArray());
    }
}
