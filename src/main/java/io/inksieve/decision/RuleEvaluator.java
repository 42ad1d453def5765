package io.inksieve.decision;

import io.inksieve.math.Ranking;

/**
 * One stage's decision on one sample: the experts' scores go in, a label and a margin come out.
 *
 * <p>The <em>margin</em> is how far all of a rule's thresholds could be raised together, in log odds, with the sample
 * still accepted. So a rule taken literally accepts from a margin of 0, and fitting its thresholds means choosing one
 * number. One instance serves one thread. CUDA counterpart: {@code kernels/rules.cuh}.
 */
public final class RuleEvaluator {
    /** The margin when no clause of the rule applies. No threshold accepts it. */
    public static final float NEVER = -8;

    /** Keeps the odds of 0 and 1 finite. It is about the spacing of floats below 1. */
    public static final float SLACK = 1e-7f;

    private final Combiner combiner;
    private final Rule rule;
    private final int experts;
    private final int classes;
    private final int outputs;
    private final float[] scores;
    private final float[] combined;
    private final float[] mean;
    private final int[] votes;
    private int label;
    private float oddsRatio;

    public RuleEvaluator(Combiner combiner, Rule rule, int experts, int classes) {
        this.combiner = combiner;
        this.rule = rule;
        this.experts = experts;
        this.classes = classes;
        outputs = combiner.outputs(experts);
        scores = new float[experts * classes];
        combined = new float[outputs * classes];
        mean = new float[classes];
        votes = new int[experts + outputs];
    }

    /** Takes one expert's row of scores. */
    public void setScores(int expert, float[] source, int from) {
        System.arraycopy(source, from, scores, expert * classes, classes);
    }

    /** Decides, once every expert's scores are set, and returns the margin. */
    public float decide() {
        combiner.combine(scores, experts, classes, combined);
        for (int e = 0; e < experts; e++) {
            votes[e] = Ranking.best(scores, e * classes, classes);
        }
        for (int g = 0; g < outputs; g++) {
            votes[experts + g] = Ranking.best(combined, g * classes, classes);
        }
        for (int c = 0; c < classes; c++) {
            float sum = 0;
            for (int g = 0; g < outputs; g++) {
                sum += combined[g * classes + c];
            }
            mean[c] = sum / outputs;
        }
        label = Ranking.best(mean, 0, classes);
        oddsRatio = 0;
        rule.decide(this);
        return Math.max(NEVER, (float) StrictMath.log(oddsRatio));
    }

    /** The class of the clause that holds most easily; where none applies, the combiner's choice. */
    public int label() {
        return label;
    }

    /** The combiner's choice among the first {@code count} classes. */
    public int bestAmong(int count) {
        return Ranking.best(mean, 0, count);
    }

    /** The part of the combiner's confidence that goes to one class. */
    public float share(int of) {
        float sum = SLACK;
        for (float confidence : mean) {
            sum += confidence;
        }
        return mean[of] / sum;
    }

    /** How easily {@code value} clears {@code threshold}, as a ratio of odds: 1 or more if it does. */
    static float clears(float value, float threshold) {
        return odds(value) / odds(threshold);
    }

    private static float odds(float p) {
        return (p + SLACK) / (Math.max(0, 1 - p) + SLACK);
    }

    /** A clause would accept {@code proposed}; its weakest condition {@link #clears} by {@code ratio}. */
    void propose(int proposed, float ratio) {
        if (ratio > oddsRatio) {
            oddsRatio = ratio;
            label = proposed;
        }
    }

    int experts() {
        return experts;
    }

    int vote(int expert) {
        return votes[expert];
    }

    float confidence(int expert) {
        return scores[expert * classes + votes[expert]];
    }

    int gateVote(int gate) {
        return votes[experts + gate];
    }

    float gateConfidence(int gate) {
        return combined[gate * classes + gateVote(gate)];
    }

    /** The combiner's confidence in its choice. Call it before proposing. */
    float top() {
        return mean[label];
    }

    /** The combiner's confidence in its second choice. Call it before proposing. */
    float runnerUp() {
        float second = 0;
        for (int c = 0; c < classes; c++) {
            second = c == label ? second : Math.max(second, mean[c]);
        }
        return second;
    }
}
