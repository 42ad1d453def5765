package io.inksieve.hyperparameter;

import io.inksieve.math.MathKernels;
import io.inksieve.system.BadInputException;
import io.inksieve.system.SetupException;

/** The steps by which a network of any kind is trained on so many samples, and the size of each. */
public record StepSchedule(
        int samples, int batch, int epochs, Optimiser optimiser, Schedule schedule, float weightDecay) {
    /** The rate of every step is worked out beforehand, and kept. */
    private static final int MOST_STEPS = 100_000_000;

    public StepSchedule {
        if ((long) epochs * ((samples + batch - 1) / batch) > MOST_STEPS) {
            throw new BadInputException(epochs + " epochs of " + samples + " samples in batches of " + batch
                    + " are over the limit of " + MOST_STEPS + " steps");
        }
    }

    /** Stops the run if an epoch's loss is no longer a number. */
    public static float checked(float loss, String network, int epoch) {
        if (!Float.isFinite(loss)) {
            throw new SetupException("network " + network + " diverged in epoch " + (epoch + 1)
                    + ": its loss is not finite; lower its optimiser's rate");
        }
        return loss;
    }

    public int stepsPerEpoch() {
        return (samples + batch - 1) / batch;
    }

    public int steps() {
        return epochs * stepsPerEpoch();
    }

    /** Two numbers a step: the rate, with Adam's bias correction in it, and what weight decay leaves of a weight. */
    public float[] learningRates() {
        float[] table = new float[2 * steps()];
        double meanBias = 1;
        double squareBias = 1;
        for (int step = 0; step < steps(); step++) {
            double rate = optimiser.rate() * schedule.share(step, steps());
            meanBias *= MathKernels.Adam.MEAN_DECAY;
            squareBias *= MathKernels.Adam.SQUARE_DECAY;
            double correction = optimiser instanceof Optimiser.Adam ? Math.sqrt(1 - squareBias) / (1 - meanBias) : 1;
            table[2 * step] = (float) (rate * correction);
            table[2 * step + 1] = (float) (1 - rate * weightDecay);
        }
        return table;
    }
}
