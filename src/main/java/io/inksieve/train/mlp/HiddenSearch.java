package io.inksieve.train.mlp;

import static java.util.stream.Collectors.joining;

import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Picks one of the networks that a recipe's hidden sizes gave. */
final class HiddenSearch {
    private HiddenSearch() {}

    /** The first with the fewest errors. {@code errors} counts them on validation data, and is not asked about a lone one. */
    static TrainedMlp best(String name, List<TrainedMlp> candidates, ToLongFunction<Mlp> errors, Progress progress) {
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        long[] counts =
                candidates.stream().map(TrainedMlp::mlp).mapToLong(errors).toArray();
        int best = IntStream.range(0, counts.length)
                .reduce((a, b) -> counts[b] < counts[a] ? b : a)
                .orElseThrow();
        progress.notice(
                name + ": keeping " + candidates.get(best).mlp().hidden() + " hidden units; validation errors were "
                        + IntStream.range(0, counts.length)
                                .mapToObj(i -> counts[i] + " with "
                                        + candidates.get(i).mlp().hidden())
                                .collect(joining(", ")));
        return candidates.get(best);
    }
}
