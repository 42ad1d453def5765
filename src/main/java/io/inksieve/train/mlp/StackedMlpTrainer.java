package io.inksieve.train.mlp;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.MlpConfig;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.Standardiser;
import io.inksieve.math.RandomStream;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Trains an MLP on what other experts made: their inner features, or their scores. These get a table of their own. */
public final class StackedMlpTrainer {
    private StackedMlpTrainer() {}

    /** Neither set of rows is standardised yet. The {@code validation} rows are wanted only by a search. */
    public static TrainedMlp train(
            ExpertJob<MlpConfig> job,
            FeatureMatrix training,
            Supplier<FeatureMatrix> validation,
            Standardiser standardiser,
            TrainingContext context) {
        List<TrainedMlp> candidates = MlpGroupRun.loadOrTrain(
                job.checkpointKey(), context, () -> candidates(job, training, standardiser, context));
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        FeatureMatrix heldOut = validation.get();
        try (FeatureTable table = context.device().supply(heldOut)) {
            table.standardise(standardiser);
            return HiddenSearch.best(
                    job.name(), candidates, mlp -> errors(mlp, table, heldOut.labels()), context.progress());
        }
    }

    private static long errors(Mlp mlp, FeatureTable table, int[] labels) {
        EnsembleMember member =
                new EnsembleMember("", IntStream.range(0, mlp.inputs()).toArray(), mlp);
        try (DeviceScores scores =
                table.score(List.of(member), IntStream.range(0, labels.length).toArray())) {
            int[] votes =
                    scores.decide(new Combiner.Sum(), new Rule.Confidence(0)).labels();
            return IntStream.range(0, votes.length)
                    .filter(i -> votes[i] != labels[i])
                    .count();
        }
    }

    private static List<TrainedMlp> candidates(
            ExpertJob<MlpConfig> job, FeatureMatrix training, Standardiser standardiser, TrainingContext context) {
        double share = job.data().share(training.count());
        int[] columns = IntStream.range(0, training.width()).toArray();
        int[] rows = IntStream.range(0, training.count()).toArray();
        RandomStream random = RandomStream.of(job.experiment().seed(), "supplied " + job.checkpointKey());
        List<Integer> sizes = job.config().sizes(rows.length, share);
        try (FeatureTable table = context.device().supply(training)) {
            table.standardise(standardiser);
            List<MlpGroup.Network> networks = IntStream.range(0, sizes.size())
                    .mapToObj(i -> new MlpGroup.Network(
                            job.name(),
                            table,
                            columns,
                            rows,
                            random.fork(i),
                            random.fork(-1),
                            null,
                            null,
                            sizes.get(i)))
                    .toList();
            return MlpGroupRun.train(
                    new MlpGroup(job.config().hyperparameters(rows.length, training.classes(), share), networks),
                    job.depth(),
                    context);
        }
    }
}
