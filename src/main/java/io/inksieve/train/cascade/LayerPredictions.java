package io.inksieve.train.cascade;

import io.inksieve.decision.StagePredictions;
import org.jspecify.annotations.Nullable;

/**
 * What a layer so far makes of the validation samples, by its rule as written. Where no level accepts, the first level's
 * label stands.
 */
record LayerPredictions(int[] labels, boolean[] accepted) {
    static LayerPredictions after(@Nullable LayerPredictions before, StagePredictions level) {
        LayerPredictions layerPredictions = before == null
                ? new LayerPredictions(level.labels().clone(), new boolean[level.size()])
                : new LayerPredictions(before.labels.clone(), before.accepted.clone());
        for (int i = 0; i < level.size(); i++) {
            if (!layerPredictions.accepted[i] && level.margins()[i] >= 0) {
                layerPredictions.accepted[i] = true;
                layerPredictions.labels[i] = level.labels()[i];
            }
        }
        return layerPredictions;
    }
}
