package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Distortion;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One CNN to train.
 *
 * @param images indices into the data; each is distorted afresh in every epoch
 * @param averaging the last share of the steps, over which the weights are averaged
 * @param start the state to go on from, if not the beginning
 */
public record CnnJob(
        String name,
        List<CnnLayerConfig> layers,
        DataSet data,
        int[] images,
        Normalisation normalisation,
        Distortion distortion,
        StepSchedule stepSchedule,
        float smoothing,
        float averaging,
        RandomStream random,
        @Nullable CnnState start) {

    public int epochsDone() {
        return start == null ? 0 : start.losses().length;
    }
}
