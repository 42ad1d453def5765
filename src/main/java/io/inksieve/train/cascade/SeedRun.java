package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.CascadeConfig;
import io.inksieve.config.Config;
import io.inksieve.train.Split;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.data.ViewResolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One seed's share of a run. Seeds train in the same groups and never affect each other. */
final class SeedRun {
    private final Config config;
    private final Split split;
    private final StandardisedFeatures features;
    private final ViewResolver views;
    /** By layer, the members of each first level that is finished. */
    private final Map<String, List<EnsembleMember>> finished = new HashMap<>();

    SeedRun(Config config, Split split, StandardisedFeatures features, ViewResolver views) {
        this.config = config;
        this.split = split;
        this.features = features;
        this.views = views;
    }

    Config config() {
        return config;
    }

    Split split() {
        return split;
    }

    StandardisedFeatures features() {
        return features;
    }

    ViewResolver views() {
        return views;
    }

    List<Level> firstLevels() {
        int[] rows = features.trainingRows();
        return config.cascade().resolved().stream()
                .map(layer -> Level.of(this, layer, 1, rows, null))
                .toList();
    }

    /** Makes a level's experts available to later layers, if it is the first of its own. */
    void finish(TrainedLevel trained) {
        finished.putIfAbsent(trained.level().layer().name(), trained.members());
    }

    boolean isReady(CascadeConfig.Layer layer) {
        return finished.keySet().containsAll(config.sources(layer));
    }

    List<EnsembleMember> members(String layer) {
        return Objects.requireNonNull(finished.get(layer));
    }
}
