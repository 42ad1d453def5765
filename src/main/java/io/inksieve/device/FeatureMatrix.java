package io.inksieve.device;

import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Standardiser;
import java.util.stream.IntStream;

/** Features on the host, a row of {@code width} for each label. */
public record FeatureMatrix(float[] values, int width, int[] labels, int classes) {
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

    public FeatureMatrix scaled(Standardiser standardiser) {
        return new FeatureMatrix(standardiser.appliedTo(values), width, labels, classes);
    }
}
