package io.inksieve.model;

import java.util.Arrays;

/** What one stage makes of each of some samples: a label and its {@linkplain Ballot margin}. */
public record Verdicts(int[] labels, float[] margins) {
    public static Verdicts blank(int count) {
        return new Verdicts(new int[count], new float[count]);
    }

    public int size() {
        return labels.length;
    }

    public Verdicts range(int from, int to) {
        return new Verdicts(Arrays.copyOfRange(labels, from, to), Arrays.copyOfRange(margins, from, to));
    }
}
