package io.inksieve.train;

import io.inksieve.config.CascadeConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.math.RandomStream;
import io.inksieve.model.Member;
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
record Level(
        Replica replica,
        CascadeConfig.Layer layer,
        int depth,
        int[] rows,
        boolean isRepeat,
        @Nullable Tally before) {
    String name() {
        return layer.name() + "." + depth;
    }

    List<Seat> seats() {
        return IntStream.range(0, layer.seats().size())
                .mapToObj(index -> new Seat(this, index))
                .toList();
    }

    /** The experts that it takes from earlier layers. */
    List<Member> reused() {
        return layer.reuse().stream()
                .flatMap(source -> replica.members(source).stream())
                .toList();
    }

    /** Unique in a run, and the same in every release: checkpoints go by it. */
    String key() {
        return replica.config().seed() + " " + name() + (isRepeat ? " again" : "");
    }

    RandomStream random(String purpose) {
        return RandomStream.of(replica.config().seed(), purpose + " " + name());
    }

    /** The validation rows and then, if a combiner, a rule or a next level will learn from them, the training rows. */
    int[] rowsToScore() {
        boolean learnt = isTrial()
                || depth < layer.levels()
                || layer.meanDistance()
                || layer.combiner() instanceof CombinerConfig.Gates
                || layer.combiner() instanceof CombinerConfig.Network;
        return IntStream.concat(
                        IntStream.of(replica.features().validationRows()),
                        learnt ? IntStream.of(rows) : IntStream.empty())
                .toArray();
    }

    static Level of(Replica replica, CascadeConfig.Layer layer, int depth, int[] samples, @Nullable Tally before) {
        int[] rows = replica.config().cascade().balance() ? Duplication.balanced(samples, replica.features()) : samples;
        return new Level(replica, layer, depth, rows, false, before);
    }

    /** Whether it is to be trained once more, with its difficult samples duplicated. */
    boolean isTrial() {
        return !isRepeat && replica.config().cascade().duplicateDifficult() > 0;
    }
}
