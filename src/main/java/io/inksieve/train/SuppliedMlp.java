package io.inksieve.train;

import io.inksieve.config.MlpConfig;
import io.inksieve.device.Rows;
import io.inksieve.device.Table;
import io.inksieve.device.TrainedMlp;
import io.inksieve.device.Wave;
import io.inksieve.feature.Scaling;
import io.inksieve.math.RandomStream;
import io.inksieve.model.ScoreSheet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An MLP on features that other experts made. The host supplies them, and the device trains on them as on any table.
 *
 * @param key the checkpoint's name for it
 */
record SuppliedMlp(Level level, String name, String key, MlpConfig recipe) {
    /** Both sets of rows are raw. */
    TrainedMlp train(Rows training, Rows validation, Scaling scaling, Studio studio) {
        List<TrainedMlp> candidates = studio.checkpoint().wave(key).orElseGet(() -> {
            List<TrainedMlp> fresh = studio.phases().time("networks", () -> wave(training, scaling, studio));
            studio.checkpoint().saveWave(key, fresh);
            return fresh;
        });
        float[] held = scaling.appliedTo(validation.values());
        return HiddenSearch.best(
                name,
                candidates,
                mlp -> level.replica()
                        .features()
                        .errors(new ScoreSheet(List.of(mlp.score(held, validation.count())), mlp.classes()).votes(0)),
                studio.progress());
    }

    private List<TrainedMlp> wave(Rows training, Scaling scaling, Studio studio) {
        double share = (double) training.count() / level.replica().features().trainingRows().length;
        int[] columns = IntStream.range(0, training.width()).toArray();
        int[] rows = IntStream.range(0, training.count()).toArray();
        RandomStream random = RandomStream.of(level.replica().config().seed(), "supplied " + key);
        List<Integer> sizes = recipe.sizes(rows.length, share);
        try (Table table = studio.device().supply(training)) {
            table.standardise(scaling);
            List<Wave.Network> networks = IntStream.range(0, sizes.size())
                    .mapToObj(i -> new Wave.Network(
                            name, table, columns, rows, random.fork(i), random.fork(-1), null, null, sizes.get(i)))
                    .toList();
            return MlpWaves.train(
                    new Wave(recipe.regimen(rows.length, training.classes(), share), networks), level, studio);
        }
    }
}
