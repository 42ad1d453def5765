package io.inksieve.experiment.analysis;

import io.inksieve.config.Config;
import io.inksieve.config.LayerConfig;
import java.util.ArrayList;
import java.util.List;

/**
 * An expert of a layer's first level.
 *
 * @param place among the layer's own experts, from 0
 * @param recipe its key under {@code experts}
 */
record Candidate(String layer, int place, String recipe, String view) {
    static List<Candidate> of(Config config) {
        List<Candidate> candidates = new ArrayList<>();
        config.cascade().layers().forEach((name, layer) -> {
            List<LayerConfig.ExpertRef> refs = layer.expertRefs();
            for (int place = 0; place < refs.size(); place++) {
                candidates.add(new Candidate(
                        name, place, refs.get(place).expert(), refs.get(place).view()));
            }
        });
        return List.copyOf(candidates);
    }

    /** A different name for each: its view, with its recipe and then a number where that is not enough. */
    static List<String> names(List<Candidate> candidates) {
        List<String> names = new ArrayList<>();
        for (Candidate one : candidates) {
            boolean shared = candidates.stream()
                    .anyMatch(other -> other.view.equals(one.view) && !other.recipe.equals(one.recipe));
            String stem = shared ? one.recipe + "/" + one.view : one.view;
            String name = stem;
            for (int copy = 2; names.contains(name); copy++) {
                name = stem + " (" + copy + ")";
            }
            names.add(name);
        }
        return List.copyOf(names);
    }
}
