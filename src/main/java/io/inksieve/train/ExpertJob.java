package io.inksieve.train;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.config.Config;
import io.inksieve.config.ExpertConfig;
import io.inksieve.expert.Expert;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.LearningCurve;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One expert to train.
 *
 * @param stage the name of its level
 * @param depth of that level in its layer, from 1
 * @param view the name of what it reads
 * @param checkpointKey unique in a run, and the same in every release
 * @param experiment the whole config, with this job's seed
 * @param streams this job's own random stream for each purpose
 */
public record ExpertJob<C extends ExpertConfig>(
        String stage,
        int depth,
        String view,
        String checkpointKey,
        C config,
        Config experiment,
        TrainingData data,
        Function<String, RandomStream> streams) {

    /** For messages. */
    public String name() {
        return stage + "/" + view;
    }

    public RandomStream random(String purpose) {
        return streams.apply(purpose);
    }

    /** The same job, typed by a config that is known to be of that class. */
    public <D extends ExpertConfig> ExpertJob<D> as(Class<D> type) {
        return new ExpertJob<>(stage, depth, view, checkpointKey, type.cast(config), experiment, data, streams);
    }

    /** The result of this job, for an expert that reads the job's view: through {@code innerView}, if it is one. */
    public TrainedExpert result(Expert expert, @Nullable InnerView innerView, float[] losses) {
        return new TrainedExpert(
                new EnsembleMember(view, data.columns(view), expert, innerView, data.glyph(view)),
                new LearningCurve(stage, view, losses));
    }
}
