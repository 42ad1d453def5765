package io.inksieve.device;

import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.RandomStream;

/**
 * The gates of one stage, to be evolved.
 *
 * @param first where the training samples start among the scores
 * @param count how many there are
 * @param joint one gate over all experts rather than one each
 */
public record GateJob(DeviceScores scores, int first, int count, boolean joint, RandomStream random) {
    /** How many samples fitness is measured on. */
    public int samples(GeneticAlgorithmConfig evolution) {
        return Math.min(count, evolution.samples());
    }

    /** Where the i-th of those is among the scores. An even stride would meet copies of the same few images. */
    public int position(int i) {
        return first + random.fork(-1).permuted(i, count);
    }
}
