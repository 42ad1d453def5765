package io.inksieve.device;

import io.inksieve.expert.Expert;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Standardiser;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Features on the host, a row of {@code width} for each label. */
public record FeatureMatrix(float[] values, int width, int[] labels, int classes) {
    private static final int CHUNK = 64;

    public int count() {
        return labels.length;
    }

    /** A copy of some of the rows, in that order. */
    public FeatureMatrix select(int[] rows) {
        float[] chosen = new float[Math.multiplyExact(rows.length, width)];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(values, rows[i] * width, chosen, i * width, width);
        }
        return new FeatureMatrix(
                chosen, width, IntStream.of(rows).map(row -> labels[row]).toArray(), classes);
    }

    /** The rows of one class. */
    public int[] rowsOf(int label) {
        return IntStream.range(0, count()).filter(row -> labels[row] == label).toArray();
    }

    /** For raw features that are all of one set. */
    public Standardiser standardiser() {
        return ClassMoments.of(values, width).standardiser();
    }

    /** An expert's confidences in these raw rows, a row each, worked out on the host. */
    public float[] scores(Expert expert, Standardiser standardiser, Workers workers) {
        float[] scores = new float[count() * expert.classes()];
        workers.forEach((count() + CHUNK - 1) / CHUNK, chunk -> {
            int first = chunk * CHUNK;
            int size = Math.min(CHUNK, count() - first);
            float[] views = standardiser.appliedTo(Arrays.copyOfRange(values, first * width, (first + size) * width));
            System.arraycopy(expert.score(views, size), 0, scores, first * expert.classes(), size * expert.classes());
        });
        return scores;
    }

    public FeatureMatrix scaled(Standardiser standardiser) {
        return new FeatureMatrix(standardiser.appliedTo(values), width, labels, classes);
    }
}
