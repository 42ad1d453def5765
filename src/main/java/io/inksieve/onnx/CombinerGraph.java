package io.inksieve.onnx;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.MlpCombiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@link Combiner#combine} for each kind of combiner. */
final class CombinerGraph {
    private CombinerGraph() {}

    /** Takes the scores of each expert, and gives the confidences of each of the combiner's outputs. */
    static List<Tensor> combine(Combiner combiner, List<Tensor> scores, int classes) {
        if (combiner instanceof Combiner.Sum) {
            return List.of(Tensor.sum(scores).over(scores.size()));
        }
        if (combiner instanceof Combiner.And) {
            return List.of(scores.stream().reduce(Tensor::min).orElseThrow());
        }
        if (combiner instanceof Combiner.Maximum) {
            return List.of(scores.stream().reduce(Tensor::max).orElseThrow());
        }
        if (combiner instanceof Combiner.Median) {
            return List.of(median(scores));
        }
        if (combiner instanceof Combiner.Vote) {
            return List.of(vote(scores, classes));
        }
        if (combiner instanceof FuzzyIntegral fuzzy) {
            return List.of(scores.stream()
                    .map(level -> level.min(importance(fuzzy, scores, level)))
                    .reduce(Tensor::max)
                    .orElseThrow());
        }
        if (combiner instanceof MlpCombiner trained) {
            Tensor inputs =
                    FeatureGraph.scale(Tensor.sideBySide(scores), trained.standardiser(), 0, scores.size() * classes);
            return List.of(ExpertGraph.score(trained.network(), inputs));
        }
        if (combiner instanceof Combiner.Product product) {
            return List.of(product(product, scores));
        }
        if (combiner instanceof Combiner.Gates gates) {
            return gates(gates, scores, classes);
        }
        throw OnnxExport.cannotExpress(combiner);
    }

    /** A sorting network, by insertion. */
    private static Tensor median(List<Tensor> scores) {
        List<Tensor> sorted = new ArrayList<>(scores);
        for (int last = 1; last < sorted.size(); last++) {
            for (int i = last; i > 0; i--) {
                Tensor larger = sorted.get(i - 1).max(sorted.get(i));
                sorted.set(i - 1, sorted.get(i - 1).min(sorted.get(i)));
                sorted.set(i, larger);
            }
        }
        return sorted.get((sorted.size() - 1) / 2)
                .plus(sorted.get(sorted.size() / 2))
                .over(2);
    }

    private static Tensor vote(List<Tensor> scores, int classes) {
        List<Tensor> votes = new ArrayList<>();
        List<Tensor> tieBreaks = new ArrayList<>();
        for (Tensor expert : scores) {
            Tensor vote = expert.best().oneHot(classes).as(expert.type());
            votes.add(vote);
            tieBreaks.add(vote.times(expert).over(2));
        }
        return Tensor.sum(votes)
                .plus(tieBreaks.stream().reduce(Tensor::max).orElseThrow())
                .over(scores.size() + 0.5);
    }

    /** Of the experts whose confidence reaches {@code level}. */
    private static Tensor importance(FuzzyIntegral fuzzy, List<Tensor> scores, Tensor level) {
        Tensor importance = level.scalar(0);
        for (int e = 0; e < scores.size(); e++) {
            Tensor joined =
                    importance.plus(importance.times(fuzzy.lambda()).plus(1).times(fuzzy.densities()[e]));
            importance = level.exceeds(scores.get(e)).choose(importance, joined);
        }
        return importance;
    }

    private static Tensor product(Combiner.Product product, List<Tensor> scores) {
        List<Tensor> logs = new ArrayList<>();
        for (int e = 0; e < scores.size(); e++) {
            logs.add(scores.get(e).plus(Combiner.Product.FLOOR).log().times(product.weights()[e]));
        }
        return Tensor.sum(logs).apply("Softmax");
    }

    private static List<Tensor> gates(Combiner.Gates gates, List<Tensor> scores, int classes) {
        List<Tensor> weighted = new ArrayList<>();
        for (int e = 0; e < scores.size(); e++) {
            Tensor input = scores.get(e);
            if (!gates.joint()) {
                input = input.times(
                        input.rowSum().plus(Combiner.Gates.LEAST_SUM).apply("Reciprocal"));
            }
            float[] weights = Arrays.copyOfRange(gates.weights(), e * classes, (e + 1) * classes);
            weighted.add(input.times(input.graph().floats(weights, classes)));
        }
        List<Tensor> sums = gates.joint() ? List.of(Tensor.sum(weighted)) : weighted;
        return sums.stream().map(sum -> sum.apply("Softmax")).toList();
    }
}
