package io.inksieve.device;

import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;

/** The confidences of several experts on the same labelled samples, on a device. */
public interface DeviceScores extends AutoCloseable {
    /** With any combiner but an {@link io.inksieve.decision.MlpCombiner}. */
    StagePredictions decide(Combiner combiner, Rule rule);

    /** Sets the scores of an expert that ran on the host, a row per sample. */
    void write(int expert, float[] scores);

    /** Copies one expert's scores to the host, a row per sample. */
    float[] read(int expert);

    @Override
    void close();
}
