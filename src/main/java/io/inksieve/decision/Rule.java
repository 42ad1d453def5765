package io.inksieve.decision;

import static io.inksieve.decision.RuleEvaluator.clears;

import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;

/**
 * When a stage accepts. The schemes' defaults are the thesis's (section 7.2). CUDA counterpart:
 * {@code kernels/rules.cuh}.
 */
public sealed interface Rule
        permits Rule.Confidence, Rule.TopTwo, Rule.Unanimous, Rule.Scheme1, Rule.Scheme2, Rule.Scheme3 {
    /** Proposes each clause that applies. */
    void decide(RuleEvaluator evaluator);

    /** The thresholds, in the order in which they are declared. */
    float[] thresholds();

    /** Whether the rule can read so many experts and so many outputs of a combiner. */
    default boolean fits(int experts, int outputs) {
        return true;
    }

    @Tag(name = "confidence", doc = "Accepts when the combiner is sure enough of its choice.")
    record Confidence(
            @Setting(doc = "Least confidence.", or = "0.9", min = 0, max = 1)
            float threshold) implements Rule {
        @Override
        public void decide(RuleEvaluator evaluator) {
            evaluator.propose(evaluator.label(), clears(evaluator.top(), threshold));
        }

        @Override
        public float[] thresholds() {
            return new float[] {threshold};
        }
    }

    @Tag(name = "margin", doc = "Accepts when the combiner's first choice is far enough ahead of its second.")
    record TopTwo(
            @Setting(doc = "Least difference in confidence.", or = "0.8", min = 0, max = 1)
            float threshold) implements Rule {
        @Override
        public void decide(RuleEvaluator evaluator) {
            evaluator.propose(evaluator.label(), clears(evaluator.top() - evaluator.runnerUp(), threshold));
        }

        @Override
        public float[] thresholds() {
            return new float[] {threshold};
        }
    }

    @Tag(name = "unanimous", doc = "Accepts when all experts agree, and are sure enough on average.")
    record Unanimous(
            @Setting(doc = "Least mean confidence.", or = "0.9995", min = 0, max = 1)
            float threshold) implements Rule {
        @Override
        public void decide(RuleEvaluator evaluator) {
            float sum = 0;
            for (int e = 0; e < evaluator.experts(); e++) {
                if (evaluator.vote(e) != evaluator.vote(0)) {
                    return;
                }
                sum += evaluator.confidence(e);
            }
            evaluator.propose(evaluator.vote(0), clears(sum / evaluator.experts(), threshold));
        }

        @Override
        public float[] thresholds() {
            return new float[] {threshold};
        }
    }

    @Tag(
            name = "scheme-1",
            doc =
                    "For three experts. Accepts if all three agree and are confident, or if two agree and are almost certain.")
    record Scheme1(
            @Setting(doc = "Least sum of three agreeing confidences.", or = "2.4", min = 0, max = 3)
            float sum,

            @Setting(
                    doc = "Three agreeing experts are also accepted if each has this confidence.",
                    or = "0.7",
                    min = 0,
                    max = 1)
            float each,

            @Setting(doc = "Least sum of two agreeing confidences.", or = "1.99", min = 0, max = 2)
            float pair)
            implements Rule {
        @Override
        public void decide(RuleEvaluator evaluator) {
            if (unanimous(evaluator)) {
                evaluator.propose(
                        evaluator.vote(0), Math.max(sumClears(evaluator, sum), clears(weakest(evaluator), each)));
            }
            for (int a = 0; a < 3; a++) {
                evaluator.propose(evaluator.vote(a), pairClears(evaluator, a, pair));
            }
        }

        @Override
        public float[] thresholds() {
            return new float[] {sum, each, pair};
        }

        @Override
        public boolean fits(int experts, int outputs) {
            return experts == 3;
        }
    }

    @Tag(
            name = "scheme-2",
            doc =
                    "For three experts and a joint gate. Accepts if all three agree and are confident, if the gate is confident, or if two are almost certain and the gate agrees.")
    record Scheme2(
            @Setting(doc = "Least sum of three agreeing confidences.", or = "2.4", min = 0, max = 3)
            float sum,

            @Setting(doc = "Least confidence of the gate alone.", or = "0.85", min = 0, max = 1)
            float gate,

            @Setting(doc = "Least sum of two agreeing confidences.", or = "1.99", min = 0, max = 2)
            float pair)
            implements Rule {
        @Override
        public void decide(RuleEvaluator evaluator) {
            if (unanimous(evaluator)) {
                evaluator.propose(evaluator.vote(0), sumClears(evaluator, sum));
            }
            evaluator.propose(evaluator.gateVote(0), clears(evaluator.gateConfidence(0), gate));
            for (int a = 0; a < 3; a++) {
                if (evaluator.vote(a) == evaluator.gateVote(0)) {
                    evaluator.propose(evaluator.vote(a), pairClears(evaluator, a, pair));
                }
            }
        }

        @Override
        public float[] thresholds() {
            return new float[] {sum, gate, pair};
        }

        @Override
        public boolean fits(int experts, int outputs) {
            return experts == 3 && outputs == 1;
        }
    }

    @Tag(
            name = "scheme-3",
            doc = "Three experts with a gate each. Accepts when all six agree, when the gates agree confidently, or"
                    + " when two experts are almost certain and the third is unsure.")
    record Scheme3(
            @Setting(doc = "Least confidence of each expert when all six agree.", or = "0.6", min = 0, max = 1)
            float each,

            @Setting(doc = "Least confidence of two of three agreeing gates.", or = "0.65", min = 0, max = 1)
            float gates,

            @Setting(doc = "Least confidence of the third gate.", or = "0.45", min = 0, max = 1)
            float thirdGate,

            @Setting(doc = "Least sum of two agreeing experts' confidences.", or = "1.99", min = 0, max = 2)
            float pair,

            @Setting(doc = "Greatest confidence of the third expert.", or = "0.6", min = 0, max = 1)
            float dissent)
            implements Rule {
        @Override
        public void decide(RuleEvaluator evaluator) {
            int chosen = evaluator.gateVote(0);
            if (evaluator.gateVote(1) == chosen && evaluator.gateVote(2) == chosen) {
                if (unanimous(evaluator) && evaluator.vote(0) == chosen) {
                    evaluator.propose(chosen, clears(weakest(evaluator), each));
                }
                float a = evaluator.gateConfidence(0);
                float b = evaluator.gateConfidence(1);
                float c = evaluator.gateConfidence(2);
                float median = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
                float least = Math.min(a, Math.min(b, c));
                evaluator.propose(chosen, Math.min(clears(median, gates), clears(least, thirdGate)));
            }
            for (int a = 0; a < 3; a++) {
                float unsure = clears(dissent, evaluator.confidence((a + 2) % 3));
                evaluator.propose(evaluator.vote(a), Math.min(pairClears(evaluator, a, pair), unsure));
            }
        }

        @Override
        public float[] thresholds() {
            return new float[] {each, gates, thirdGate, pair, dissent};
        }

        @Override
        public boolean fits(int experts, int outputs) {
            return experts == 3 && outputs == 3;
        }
    }

    private static boolean unanimous(RuleEvaluator evaluator) {
        return evaluator.vote(0) == evaluator.vote(1) && evaluator.vote(1) == evaluator.vote(2);
    }

    private static float weakest(RuleEvaluator evaluator) {
        return Math.min(evaluator.confidence(0), Math.min(evaluator.confidence(1), evaluator.confidence(2)));
    }

    private static float sumClears(RuleEvaluator evaluator, float threshold) {
        return clears((evaluator.confidence(0) + evaluator.confidence(1) + evaluator.confidence(2)) / 3, threshold / 3);
    }

    /** For expert {@code a} and the next; 0 if they disagree. */
    private static float pairClears(RuleEvaluator evaluator, int a, float threshold) {
        int b = (a + 1) % 3;
        return evaluator.vote(a) == evaluator.vote(b)
                ? clears((evaluator.confidence(a) + evaluator.confidence(b)) / 2, threshold / 2)
                : 0;
    }
}
