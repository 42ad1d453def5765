package io.inksieve.train;

import io.inksieve.config.ExpertConfig;
import io.inksieve.device.Device;
import java.util.List;
import java.util.Optional;

/** Trains one kind of expert. {@code ExpertTrainers} lists the trainers. */
public interface ExpertTrainer<C extends ExpertConfig> {
    /** The configs that it takes. */
    Class<C> configType();

    /**
     * An expert for each job, in their order. It is given all the jobs that are ready at once, so that it can batch
     * them. It keeps its work in the context's checkpoint, and takes from there what is already done.
     */
    List<TrainedExpert> train(List<ExpertJob<C>> jobs, TrainingContext context);

    /** Asked before any work: what the user should know of where such an expert runs. */
    Optional<String> notice(C config, Device device);

    /** A layer ends when the samples left have fewer classes than this. */
    default int minimumClasses() {
        return 1;
    }
}
