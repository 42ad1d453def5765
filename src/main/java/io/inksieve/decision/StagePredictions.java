package io.inksieve.decision;

import java.util.Arrays;

/** What one stage makes of each of some samples: a label and its {@linkplain RuleEvaluator margin}. */
public record StagePredictions(int[] labels, float[] margins) {
    public static StagePredictions blank(int count) {
        return new StagePredictions(new int[count], new float[count]);
    }

    public int size() {
        return labels.length;
    }

    public StagePredictions range(int from, int to) {
        return new StagePredictions(Arrays.copyOfRange(labels, from, to), Arrays.copyOfRange(margins, from, to));
    }

    public StagePredictions select(int[] samples) {
        StagePredictions chosen = blank(samples.length);
        for (int i = 0; i < samples.length; i++) {
            chosen.labels[i] = labels[samples[i]];
            chosen.margins[i] = margins[samples[i]];
        }
        return chosen;
    }
}
