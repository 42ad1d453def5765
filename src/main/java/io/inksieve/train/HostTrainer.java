package io.inksieve.train;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.config.ExpertConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Expert;
import io.inksieve.expert.ExpertType;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.function.Supplier;

/** A trainer that fits its experts one after another, on the host, and keeps each in the checkpoint once it is done. */
public abstract class HostTrainer<C extends ExpertConfig, E extends Expert> implements ExpertTrainer<C> {
    private final Class<C> configType;
    private final ExpertType<E> expertType;
    private final String phase;

    /** An expert and its loss in each epoch, if it has epochs. */
    public record Fit<E extends Expert>(E expert, float[] losses) {}

    /** {@code phase} is the key of its time in {@code metrics.json}. */
    protected HostTrainer(Class<C> configType, ExpertType<E> expertType, String phase) {
        this.configType = configType;
        this.expertType = expertType;
        this.phase = phase;
    }

    /** The most samples of each class to learn from. */
    protected abstract int maxPerClass(C config);

    /** The {@code samples} are standardised features, or glyphs. */
    protected abstract Fit<E> fit(ExpertJob<C> job, FeatureMatrix samples, TrainingContext context);

    @Override
    public final Class<C> configType() {
        return configType;
    }

    @Override
    public final List<TrainedExpert> train(List<ExpertJob<C>> jobs, TrainingContext context) {
        return jobs.stream().map(job -> train(job, context)).toList();
    }

    private TrainedExpert train(ExpertJob<C> job, TrainingContext context) {
        TrainingData data = job.data();
        int[] rows = data.rows(maxPerClass(job.config()));
        EnsembleMember source = data.innerSource(job.view()).orElse(null);
        if (source == null) {
            Fit<E> fit = loadOrFit(job, () -> data.onHost(job.view(), rows), context);
            return job.result(fit.expert(), null, fit.losses());
        }
        FeatureMatrix raw = context.timer().time("scoring", () -> data.innerFeatures(source, rows));
        InnerView innerView = new InnerView(source, raw.standardiser());
        Fit<E> fit = loadOrFit(job, () -> raw.scaled(innerView.standardiser()), context);
        return job.result(fit.expert(), innerView, fit.losses());
    }

    private Fit<E> loadOrFit(ExpertJob<C> job, Supplier<FeatureMatrix> samples, TrainingContext context) {
        return context.checkpoint()
                .load(job.checkpointKey(), in -> new Fit<>(expertType.readTagged(in), in.reals()))
                .orElseGet(() -> {
                    Fit<E> fresh = context.timer().time(phase, () -> fit(job, samples.get(), context));
                    context.checkpoint().save(job.checkpointKey(), out -> {
                        expertType.writeTagged(fresh.expert(), out);
                        out.reals(fresh.losses());
                    });
                    return fresh;
                });
    }

    /** Begins to show the progress of a job, in so many units. */
    protected final Progress.Task start(ExpertJob<C> job, FeatureMatrix samples, long units, TrainingContext context) {
        return context.progress()
                .start(job.name() + ": " + expertType.tag() + ", " + samples.count() + " samples", units);
    }
}
