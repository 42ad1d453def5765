package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.CascadeConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.math.RandomStream;
import io.inksieve.train.data.Oversampling;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One stage waiting to be trained.
 *
 * @param depth its place in its layer, from 1
 * @param rows its training samples, with any duplicates
 * @param isRepeat whether this is the second training, after a {@linkplain #isTrial trial}
 * @param before what the layer's earlier levels made of the validation data
 */
public record Level(
        SeedRun seedRun,
        CascadeConfig.Layer layer,
        int depth,
        int[] rows,
        boolean isRepeat,
        @Nullable LayerPredictions before) {
    public String name() {
        return layer.name() + "." + depth;
    }

    List<ExpertSlot> slots() {
        return IntStream.range(0, layer.expertRefs().size())
                .mapToObj(index -> new ExpertSlot(this, index))
                .toList();
    }

    /** The experts that it takes from earlier layers. */
    List<EnsembleMember> reused() {
        return layer.reuse().stream()
                .flatMap(source -> seedRun.members(source).stream())
                .toList();
    }

    /** Unique in a run, and the same in every release: checkpoints go by it. */
    String key() {
        return seedRun.config().seed() + " " + name() + (isRepeat ? " again" : "");
    }

    public RandomStream random(String purpose) {
        return RandomStream.of(seedRun.config().seed(), purpose + " " + name());
    }

    /** The validation rows and then, if a combiner, a rule or a next level will learn from them, the training rows. */
    int[] rowsToScore() {
        boolean learnt = isTrial()
                || depth < layer.levels()
                || layer.meanDistance()
                || layer.combiner() instanceof CombinerConfig.Gates
                || layer.combiner() instanceof CombinerConfig.Network;
        return IntStream.concat(
                        IntStream.of(seedRun.features().validationRows()),
                        learnt ? IntStream.of(rows) : IntStream.empty())
                .toArray();
    }

    static Level of(
            SeedRun seedRun, CascadeConfig.Layer layer, int depth, int[] samples, @Nullable LayerPredictions before) {
        int[] rows =
                seedRun.config().cascade().balance() ? Oversampling.balanced(samples, seedRun.features()) : samples;
        return new Level(seedRun, layer, depth, rows, false, before);
    }

    /** Whether it is to be trained once more, with its difficult samples duplicated. */
    boolean isTrial() {
        return !isRepeat && seedRun.config().cascade().duplicateDifficult() > 0;
    }
}
