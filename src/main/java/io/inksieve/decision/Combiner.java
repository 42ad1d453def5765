package io.inksieve.decision;

import io.inksieve.math.Exp;
import io.inksieve.math.Ranking;
import java.util.Arrays;

/** Merges the confidences of a stage's experts. CUDA counterpart: {@code combine} in {@code kernels/combine.cuh}. */
public sealed interface Combiner
        permits Combiner.Sum,
                Combiner.And,
                Combiner.Maximum,
                Combiner.Median,
                Combiner.Vote,
                Combiner.Product,
                Combiner.Gates,
                FuzzyIntegral,
                MlpCombiner {
    /** Its name in configs and in model files. */
    String kind();

    /** How many rows of confidences come out. */
    default int outputs(int experts) {
        return 1;
    }

    /** Whether its weights, if it has any, are for so many experts and classes. */
    default boolean fits(int experts, int classes) {
        return true;
    }

    /** Reads a row of {@code classes} scores per expert, and writes {@link #outputs} such rows. */
    void combine(float[] scores, int experts, int classes, float[] combined);

    /** Sum voting, as a mean so that it stays between 0 and 1. */
    record Sum() implements Combiner {
        @Override
        public String kind() {
            return "sum";
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            for (int c = 0; c < classes; c++) {
                float sum = 0;
                for (int e = 0; e < experts; e++) {
                    sum += scores[e * classes + c];
                }
                combined[c] = sum / experts;
            }
        }
    }

    /** The logical "and" of thesis equation 6.17: a class clears a threshold only if it does with every expert. */
    record And() implements Combiner {
        @Override
        public String kind() {
            return "and";
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            System.arraycopy(scores, 0, combined, 0, classes);
            for (int i = classes; i < experts * classes; i++) {
                combined[i % classes] = Math.min(combined[i % classes], scores[i]);
            }
        }
    }

    /** The greatest of the experts' confidences in each class. */
    record Maximum() implements Combiner {
        @Override
        public String kind() {
            return "maximum";
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            Arrays.fill(combined, 0, classes, 0);
            for (int i = 0; i < experts * classes; i++) {
                combined[i % classes] = Math.max(combined[i % classes], scores[i]);
            }
        }
    }

    /** The middle confidence in each class; of an even number, the mean of the middle two. */
    record Median() implements Combiner {
        @Override
        public String kind() {
            return "median";
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            float[] sorted = new float[experts];
            for (int c = 0; c < classes; c++) {
                for (int e = 0; e < experts; e++) {
                    sorted[e] = scores[e * classes + c];
                }
                Arrays.sort(sorted);
                combined[c] = (sorted[(experts - 1) / 2] + sorted[experts / 2]) / 2;
            }
        }
    }

    /**
     * Majority voting. The most confident voter of a class adds up to half a vote, which breaks ties and nothing else.
     */
    record Vote() implements Combiner {
        @Override
        public String kind() {
            return "vote";
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            Arrays.fill(combined, 0, classes, 0);
            for (int e = 0; e < experts; e++) {
                int choice = Ranking.best(scores, e * classes, classes);
                float votes = (float) Math.floor(combined[choice]);
                combined[choice] = votes + 1 + Math.max(combined[choice] - votes, scores[e * classes + choice] / 2);
            }
            for (int c = 0; c < classes; c++) {
                combined[c] /= experts + 0.5f;
            }
        }
    }

    /** The product of each expert's confidence raised to its weight, scaled to add up to 1. */
    record Product(float[] weights) implements Combiner {
        /** Keeps one expert's zero from vetoing a class for good. */
        public static final float FLOOR = 1e-7f;

        /** What a weight multiplies. */
        public static float log(float confidence) {
            return (float) StrictMath.log(confidence + FLOOR);
        }

        @Override
        public String kind() {
            return "product";
        }

        @Override
        public boolean fits(int experts, int classes) {
            return weights.length == experts;
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            Arrays.fill(combined, 0, classes, 0);
            for (int i = 0; i < experts * classes; i++) {
                combined[i % classes] += weights[i / classes] * log(scores[i]);
            }
            Exp.softmax(combined, 0, classes);
        }
    }

    /**
     * The thesis's gating networks, with a weight per expert and class.
     *
     * @param joint one gate over all experts (scheme II, equations 7.1 to 7.3) rather than one each (scheme III,
     *     equations 7.5 and 7.6, whose inputs are first scaled to add up to 1)
     */
    record Gates(float[] weights, boolean joint) implements Combiner {
        /** Keeps an expert whose scores are all zero from dividing by zero. */
        public static final float LEAST_SUM = 1e-12f;

        /** What the scores of one expert are multiplied by before they reach a gate. */
        public static float inputScale(float[] scores, int from, int classes, boolean joint) {
            if (joint) {
                return 1;
            }
            float sum = 0;
            for (int c = 0; c < classes; c++) {
                sum += scores[from + c];
            }
            return 1 / (sum + LEAST_SUM);
        }

        @Override
        public String kind() {
            return "gates";
        }

        @Override
        public boolean fits(int experts, int classes) {
            return weights.length == (long) experts * classes;
        }

        @Override
        public int outputs(int experts) {
            return joint ? 1 : experts;
        }

        @Override
        public void combine(float[] scores, int experts, int classes, float[] combined) {
            Arrays.fill(combined, 0, outputs(experts) * classes, 0);
            for (int from = 0; from < experts * classes; from += classes) {
                float scale = inputScale(scores, from, classes, joint);
                for (int c = 0; c < classes; c++) {
                    combined[(joint ? 0 : from) + c] += weights[from + c] * (scores[from + c] * scale);
                }
            }
            for (int gate = 0; gate < outputs(experts); gate++) {
                Exp.softmax(combined, gate * classes, classes);
            }
        }
    }
}
