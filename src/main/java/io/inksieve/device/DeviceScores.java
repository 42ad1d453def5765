package io.inksieve.device;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.Standardiser;

/** The confidences of several experts on the same labelled samples, on a device. */
public interface DeviceScores extends AutoCloseable {
    StagePredictions decide(Combiner combiner, Rule rule);

    /**
     * Sets an expert's scores of the samples from {@code first} on, by running a network on raw features that no table
     * holds, a row for each of those samples.
     */
    void score(int expert, int first, FeatureMatrix rows, Standardiser standardiser, Mlp network);

    /** The scores of the first so many experts. They are no copy, and need no closing of their own. */
    DeviceScores first(int experts);

    /** Sets the scores of an expert that ran on the host, a row per sample. */
    void write(int expert, float[] scores);

    /** Copies one expert's scores to the host, a row per sample. */
    float[] read(int expert);

    @Override
    void close();
}
