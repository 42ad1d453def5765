package io.inksieve.hyperparameter;

import io.inksieve.expert.mlp.Activation;

/**
 * All that networks must have in common to train in one group.
 *
 * @param hidden the most hidden units of any network
 * @param samples how many rows each network learns from
 * @param smoothing the share of each target that is spread over all classes
 */
public record MlpHyperparameters(
        Activation activation,
        int hidden,
        int classes,
        int samples,
        int batch,
        int epochs,
        Optimiser optimiser,
        Schedule schedule,
        float weightDecay,
        float smoothing) {

    public StepSchedule stepSchedule() {
        return new StepSchedule(samples, batch, epochs, optimiser, schedule, weightDecay);
    }

    /** The last batch of an epoch may be short. Its gradient is still divided by the full batch size. */
    public int stepsPerEpoch() {
        return stepSchedule().stepsPerEpoch();
    }

    public int steps() {
        return stepSchedule().steps();
    }

    public float[] learningRates() {
        return stepSchedule().learningRates();
    }

    /** Weight decay as RPROP takes it: an epoch's summed gradient gains this times the weight. */
    public float l2Penalty() {
        return weightDecay * samples / batch;
    }
}
