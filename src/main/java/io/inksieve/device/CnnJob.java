package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Glyph;
import io.inksieve.math.RandomStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One CNN to train, with Adam on cross-entropy or, given transcripts, on {@link CtcLoss}. Batch normalisation needs whole batches, so an epoch's last is filled up
 * from its start.
 *
 * @param images indices into the data
 * @param smoothing the share of each target that is spread over all classes
 * @param averaging the last share of the steps, over which the weights are averaged
 * @param random fork e + 1 is epoch e's; of that, fork 0 shuffles, fork 1 distorts, and fork 2 is forked by step and
 *     layer for dropout
 * @param start the state to go on from
 * @param transcripts the classes that each image of the data shows, from left to right. With them, neither the data's
 *     labels nor the smoothing are used.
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
        CnnState start,
        int @Nullable [][] transcripts) {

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
        if (transcripts != null
                && (transcripts.length != data.images().count()
                        || Arrays.stream(transcripts)
                                .flatMapToInt(Arrays::stream)
                                .anyMatch(symbol -> symbol < 0 || symbol >= architecture.classes() - 1))) {
            throw new IllegalArgumentException("the transcripts of " + name + " do not fit its images and classes");
        }
    }

    /** A job that learns the data's labels. */
    public CnnJob(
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
        this(name, architecture, data, images, input, stepSchedule, smoothing, averaging, random, start, null);
    }

    /** The same job, learning a transcript for each image of its data. */
    public CnnJob withTranscripts(int[][] texts) {
        return new CnnJob(
                name, architecture, data, images, input, stepSchedule, smoothing, averaging, random, start, texts);
    }

    /** The same job, from another state. */
    public CnnJob from(CnnState state) {
        return new CnnJob(
                name,
                architecture,
                data,
                images,
                input,
                stepSchedule,
                smoothing,
                averaging,
                random,
                state,
                transcripts);
    }

    /** The first step, from 0, after which the weights may join the average. The last step always does. */
    public int firstAveragedStep() {
        return stepSchedule.steps() - 1 - (int) (averaging * stepSchedule.steps());
    }

    public boolean isAveraged(int step) {
        return step >= firstAveragedStep() && (stepSchedule.steps() - 1 - step) % AVERAGING_INTERVAL == 0;
    }
}
