package io.inksieve.train.mlp;

import io.inksieve.config.MlpConfig;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.feature.Standardiser;
import io.inksieve.math.RandomStream;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.cascade.Level;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An MLP on features that other experts made. The host supplies them, and the device trains on them as on any table.
 *
 * @param key the checkpoint's name for it
 */
public record StackedMlpTrainer(Level level, String name, String key, MlpConfig expertConfig) {
    /** Both sets of rows are raw. */
    public TrainedMlp train(
            FeatureMatrix training, FeatureMatrix validation, Standardiser standardiser, TrainingContext context) {
        List<TrainedMlp> candidates = context.checkpoint().group(key).orElseGet(() -> {
            List<TrainedMlp> fresh = context.timer().time("networks", () -> group(training, standardiser, context));
            context.checkpoint().saveWave(key, fresh);
            return fresh;
        });
        float[] held = standardiser.appliedTo(validation.values());
        return HiddenSearch.best(
                name,
                candidates,
                mlp -> level.seedRun()
                        .features()
                        .errors(new ScoreMatrix(List.of(mlp.score(held, validation.count())), mlp.classes()).votes(0)),
                context.progress());
    }

    private List<TrainedMlp> group(FeatureMatrix training, Standardiser standardiser, TrainingContext context) {
        double share = (double) training.count() / level.seedRun().features().trainingRows().length;
        int[] columns = IntStream.range(0, training.width()).toArray();
        int[] rows = IntStream.range(0, training.count()).toArray();
        RandomStream random = RandomStream.of(level.seedRun().config().seed(), "supplied " + key);
        List<Integer> sizes = expertConfig.sizes(rows.length, share);
        try (FeatureTable table = context.device().supply(training)) {
            table.standardise(standardiser);
            List<MlpGroup.Network> networks = IntStream.range(0, sizes.size())
                    .mapToObj(i -> new MlpGroup.Network(
                            name, table, columns, rows, random.fork(i), random.fork(-1), null, null, sizes.get(i)))
                    .toList();
            return MlpTrainer.train(
                    new MlpGroup(expertConfig.hyperparameters(rows.length, training.classes(), share), networks),
                    level,
                    context);
        }
    }
}
