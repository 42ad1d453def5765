package io.inksieve.testing;

import io.inksieve.decision.ScoreMatrix;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Expert;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Overlapping Gaussian classes, rounded as scaled features are. */
public final class Blobs {
    private Blobs() {}

    /** Class c is centred {@code distance} out along feature c. */
    public static FeatureMatrix of(int count, int classes, float distance, long seed) {
        int width = classes + 2;
        Random random = new Random(seed);
        int[] labels = IntStream.range(0, count).map(i -> i % classes).toArray();
        float[] values = new float[count * width];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    Math.round(16 * (random.nextGaussian() + (i % width == labels[i / width] ? distance : 0))) / 16f;
        }
        return new FeatureMatrix(values, width, labels, classes);
    }

    public static long errors(Expert expert, FeatureMatrix rows) {
        int[] votes = new ScoreMatrix(List.of(expert.score(rows.values(), rows.count())), rows.classes()).votes(0);
        return IntStream.range(0, votes.length)
                .filter(i -> votes[i] != rows.labels()[i])
                .count();
    }
}
