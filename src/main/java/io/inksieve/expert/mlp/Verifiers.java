package io.inksieve.expert.mlp;

import io.inksieve.expert.Expert;
import io.inksieve.math.Ranking;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Verifiers as one expert. Its view is the verifiers' inputs, followed by the recogniser's if there is one.
 *
 * <p>Alone, they give each class the least confidence of any verifier that knows it. Behind a recogniser, they only
 * share out anew the confidence of its top two classes.
 */
public record Verifiers(
        int classes, List<Verifier> verifiers, @Nullable Mlp recogniser) implements Expert {
    public Verifiers {
        verifiers = List.copyOf(verifiers);
        boolean fit = !verifiers.isEmpty() && (recogniser == null || recogniser.classes() == classes);
        for (Verifier verifier : verifiers) {
            fit &= verifier.network().inputs() == verifiers.get(0).network().inputs()
                    && verifier.classes().stream().allMatch(c -> c >= 0 && c < classes);
        }
        if (!fit || classes < 2) {
            throw new IllegalArgumentException("the verifiers do not fit together");
        }
    }

    @Override
    public VerifiersType type() {
        return VerifiersType.INSTANCE;
    }

    @Override
    public int inputs() {
        return verifiers.get(0).network().inputs() + (recogniser == null ? 0 : recogniser.inputs());
    }

    @Override
    public int size() {
        return verifiers.stream().mapToInt(each -> each.network().size()).sum()
                + (recogniser == null ? 0 : recogniser.size());
    }

    @Override
    public float[] score(float[] views, int count) {
        if (recogniser == null) {
            return leastConfidences(views, count);
        }
        float[] scores =
                recogniser.score(columns(views, 0, count, inputs() - recogniser.inputs(), recogniser.inputs()), count);
        for (int i = 0; i < count; i++) {
            int row = i * classes;
            int first = Ranking.best(scores, row, classes);
            float lead = scores[row + first];
            scores[row + first] = -1;
            int second = Ranking.best(scores, row, classes);
            float[] view = columns(views, i, 1, 0, inputs() - recogniser.inputs());
            float forFirst = support(view, first, second);
            float forSecond = support(view, second, first);
            float both = lead + scores[row + second];
            scores[row + first] = lead;
            if (forFirst + forSecond > 0) {
                // Sigmoid confidences need not add up to 1, so the two together could exceed it.
                float share = Math.min(1, both) / (forFirst + forSecond);
                scores[row + first] = forFirst * share;
                scores[row + second] = forSecond * share;
            }
        }
        return scores;
    }

    /** One verifier's own outputs for each row of {@code views}. */
    public float[] outputs(Verifier verifier, float[] views, int count) {
        return verifier.network()
                .score(columns(views, 0, count, 0, verifier.network().inputs()), count);
    }

    private float[] leastConfidences(float[] views, int count) {
        float[] scores = new float[count * classes];
        boolean[] known = new boolean[classes];
        for (Verifier verifier : verifiers) {
            float[] outputs = verifier.network().score(views, count);
            for (int output = 0; output < verifier.classes().size(); output++) {
                int c = verifier.classes().get(output);
                for (int i = 0; i < count; i++) {
                    float confidence = outputs[i * verifier.network().classes() + output];
                    scores[i * classes + c] = known[c] ? Math.min(scores[i * classes + c], confidence) : confidence;
                }
                known[c] = true;
            }
        }
        return scores;
    }

    /** The confidence in a candidate of the first verifier that can weigh it against its rival; 0 if none can. */
    private float support(float[] view, int candidate, int rival) {
        for (Verifier verifier : verifiers) {
            if (verifier.weighs(candidate, rival)) {
                return verifier.network().score(view, 1)[verifier.classes().indexOf(candidate)];
            }
        }
        return 0;
    }

    private float[] columns(float[] views, int firstRow, int count, int from, int width) {
        float[] part = new float[count * width];
        for (int i = 0; i < count; i++) {
            System.arraycopy(views, (firstRow + i) * inputs() + from, part, i * width, width);
        }
        return part;
    }

    @Override
    public String toString() {
        return (recogniser == null ? "" : recogniser + " and ") + verifiers.size() + " verifiers";
    }
}
