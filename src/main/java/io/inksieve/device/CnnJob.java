package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Glyph;
import io.inksieve.math.RandomStream;

/**
 * One CNN to train, with Adam on cross-entropy. Batch normalisation needs whole batches, so an epoch's last is filled up
 * from its start.
 *
 * @param images indices into the data
 * @param smoothing the share of each target that is spread over all classes
 * @param averaging the last share of the steps, over which the weights are averaged
 * @param random fork e + 1 is epoch e's; of that, fork 0 shuffles, fork 1 distorts, and fork 2 is forked by step and
 *     layer for dropout
 * @param start the state to go on from
 */
public record CnnJob(
        String name,
        CnnArchitecture architecture,
        DataSet data,
        int[] images,
        CnnInput input,
        StepSchedule stepSchedule,
        float smoothing,
        float averaging,
        RandomStream random,
        CnnState start) {

    /** Steps between two sets of weights in the average. Closer ones are nearly the same. */
    public static final int AVERAGING_INTERVAL = 16;

    public CnnJob {
        boolean glyphs = input instanceof CnnInput.Glyphs;
        if (architecture.input().height()
                        != (glyphs ? Glyph.SIDE : data.images().height())
                || architecture.input().width()
                        != (glyphs ? Glyph.SIDE : data.images().width())) {
            throw new IllegalArgumentException("the input of " + name + " does not fit its images");
        }
    }

    /** The same job, from another state. */
    public CnnJob from(CnnState state) {
        return new CnnJob(name, architecture, data, images, input, stepSchedule, smoothing, averaging, random, state);
    }

    /** The first step, from 0, after which the weights may join the average. The last step always does. */
    public int firstAveragedStep() {
        return stepSchedule.steps() - 1 - (int) (averaging * stepSchedule.steps());
    }

    public boolean isAveraged(int step) {
        return step >= firstAveragedStep() && (stepSchedule.steps() - 1 - step) % AVERAGING_INTERVAL == 0;
    }
}
