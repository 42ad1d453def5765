package io.inksieve.store.onnx;

import io.inksieve.model.Ballot;
import io.inksieve.model.Combiner;
import java.util.List;

/** {@link Ballot} for a batch. Where that has a number, this has a column. */
final class BallotGraph {
    private final List<Vote> experts;
    private final List<Vote> gates;
    private final Tensor mean;
    private final Vote choice;
    private final int classes;
    private Tensor label;
    private Tensor ease;

    /** The class that some scores put first, and its score. */
    record Vote(Tensor label, Tensor confidence) {
        static Vote of(Tensor scores) {
            return new Vote(scores.best(), scores.rowMax());
        }

        Tensor agreesWith(Vote other) {
            return label.equalTo(other.label);
        }
    }

    BallotGraph(Combiner combiner, List<Tensor> scores, int classes) {
        this.classes = classes;
        List<Tensor> combined = CombinerGraph.combine(combiner, scores, classes);
        experts = scores.stream().map(Vote::of).toList();
        gates = combined.stream().map(Vote::of).toList();
        mean = Tensor.sum(combined).over(combined.size());
        choice = Vote.of(mean);
        label = choice.label();
        ease = mean.scalar(0);
    }

    /** The class of the clause that holds most easily; where none applies, the combiner's choice. */
    Tensor label() {
        return label;
    }

    Tensor margin() {
        return ease.log().max(ease.scalar(Ballot.NEVER));
    }

    Tensor bestAmong(int count) {
        return mean.columns(0, count).best();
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
        return choice.label().marks(classes).choose(mean.scalar(0), mean).rowMax();
    }

    void propose(Vote proposed, Tensor ratio) {
        label = ratio.exceeds(ease).choose(proposed.label(), label);
        ease = ratio.max(ease);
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
        return p.plus(Ballot.SLACK).over(p.scalar(1).minus(p).apply("Relu").plus(Ballot.SLACK));
    }
}
