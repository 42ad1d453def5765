package io.inksieve.train;

import io.inksieve.model.Verdicts;
import org.jspecify.annotations.Nullable;

/**
 * What a layer so far makes of the validation samples, by its rule as written. Where no level accepts, the first level's
 * label stands.
 */
record Tally(int[] labels, boolean[] accepted) {
    static Tally after(@Nullable Tally before, Verdicts level) {
        Tally tally = before == null
                ? new Tally(level.labels().clone(), new boolean[level.size()])
                : new Tally(before.labels.clone(), before.accepted.clone());
        for (int i = 0; i < level.size(); i++) {
            if (!tally.accepted[i] && level.margins()[i] >= 0) {
                tally.accepted[i] = true;
                tally.labels[i] = level.labels()[i];
            }
        }
        return tally;
    }
}
