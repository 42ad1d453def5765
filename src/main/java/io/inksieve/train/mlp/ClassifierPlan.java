package io.inksieve.train.mlp;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.InnerView;
import io.inksieve.config.MlpConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.TrainedMlp;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingData;
import java.util.List;
import java.util.stream.IntStream;

/** An {@code mlp} expert: a network for each hidden size that it tries, of which the best is kept. */
record ClassifierPlan(ExpertJob<MlpConfig> job, List<MlpTask> tasks) implements MlpPlan {

    /** An inner view is not in the run's table, so a job that reads one has no tasks and trains by itself. */
    static ClassifierPlan of(ExpertJob<MlpConfig> job) {
        TrainingData data = job.data();
        int sizes = data.innerSource(job.view()).isPresent() ? 0 : job.config().networks(data.classes());
        return new ClassifierPlan(
                job,
                IntStream.range(0, sizes)
                        .mapToObj(part -> new MlpTask(job, part, job.config(), job.view(), data.rows(), List.of()))
                        .toList());
    }

    @Override
    public TrainedExpert finish(List<TrainedMlp> trained, TrainingContext context) {
        TrainingData data = job.data();
        EnsembleMember source = data.innerSource(job.view()).orElse(null);
        if (source == null) {
            TrainedMlp best = HiddenSearch.best(
                    job.name(),
                    trained,
                    mlp -> data.validationErrors(new EnsembleMember(job.view(), data.columns(job.view()), mlp)),
                    context.progress());
            return job.result(best.mlp(), null, best.losses());
        }
        FeatureMatrix raw = context.timer().time("scoring", () -> data.innerFeatures(source, data.rows()));
        InnerView innerView = new InnerView(source, raw.standardiser());
        TrainedMlp best = StackedMlpTrainer.train(
                job, raw, () -> data.innerFeatures(source, data.validationRows()), innerView.standardiser(), context);
        return job.result(best.mlp(), innerView, best.losses());
    }
}
