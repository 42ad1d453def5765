package io.inksieve.onnx;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.RuleEvaluator;
import java.util.List;

/** {@link RuleEvaluator} for a batch. Where that has a number, this has a column. */
final class RuleEvaluatorGraph {
    private final List<Vote> experts;
    private final List<Vote> gates;
    private final Tensor mean;
    private final Vote choice;
    private final int classes;
    private Tensor label;
    private Tensor oddsRatio;

    /** The class that some scores put first, and its score. */
    record Vote(Tensor label, Tensor confidence) {
        static Vote of(Tensor scores) {
            return new Vote(scores.best(), scores.rowMax());
        }

        Tensor agreesWith(Vote other) {
            return label.equalTo(other.label);
        }
    }

    RuleEvaluatorGraph(Combiner combiner, List<Tensor> scores, int classes) {
        this.classes = classes;
        List<Tensor> combined = CombinerGraph.combine(combiner, scores, classes);
        experts = scores.stream().map(Vote::of).toList();
        gates = combined.stream().map(Vote::of).toList();
        mean = Tensor.sum(combined).over(combined.size());
        choice = Vote.of(mean);
        label = choice.label();
        oddsRatio = mean.scalar(0);
    }

    /** The class of the clause that holds most easily; where none applies, the combiner's choice. */
    Tensor label() {
        return label;
    }

    Tensor margin() {
        return oddsRatio.log().max(oddsRatio.scalar(RuleEvaluator.NEVER));
    }

    Tensor bestAmong(int count) {
        return mean.columns(0, count).best();
    }

    /** The share of {@link #bestAmong} in the combiner's confidence. */
    Tensor bestShareAmong(int count) {
        return mean.columns(0, count).rowMax().over(mean.rowSum().plus(RuleEvaluator.SLACK));
    }

    List<Vote> experts() {
        return experts;
    }

    List<Vote> gates() {
        return gates;
    }

    /** The combiner's choice. */
    Vote choice() {
        return choice;
    }

    Tensor runnerUp() {
        return choice.label().oneHot(classes).choose(mean.scalar(0), mean).rowMax();
    }

    void propose(Vote proposed, Tensor ratio) {
        label = ratio.exceeds(oddsRatio).choose(proposed.label(), label);
        oddsRatio = ratio.max(oddsRatio);
    }

    /** Proposes only in the rows where {@code applies} is true. */
    void propose(Tensor applies, Vote proposed, Tensor ratio) {
        propose(proposed, applies.choose(ratio, ratio.scalar(0)));
    }

    static Tensor clears(Tensor value, float threshold) {
        return clears(value, value.scalar(threshold));
    }

    static Tensor clears(Tensor value, Tensor threshold) {
        return odds(value).over(odds(threshold));
    }

    private static Tensor odds(Tensor p) {
        return p.plus(RuleEvaluator.SLACK)
                .over(p.scalar(1).minus(p).apply("Relu").plus(RuleEvaluator.SLACK));
    }
}
