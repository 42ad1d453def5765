package io.inksieve.train;

import io.inksieve.config.CnnConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.config.Config;
import io.inksieve.config.ExpertConfig;
import io.inksieve.config.HmmConfig;
import io.inksieve.config.ProjectionConfig;
import io.inksieve.config.SomConfig;
import io.inksieve.config.SvmConfig;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.config.ViewConfig;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Trains a cascade on any device. It is never given test data. */
public final class CascadeTrainer {
    private final Studio studio;
    private final Device device;
    private final Progress progress;
    private final Phases phases;

    public CascadeTrainer(Studio studio) {
        this.studio = studio;
        device = studio.device();
        progress = studio.progress();
        phases = studio.phases();
    }

    /**
     * Trains one cascade for each seed, all in the same waves.
     *
     * @param name what to call the data in a message
     */
    public List<Trained> train(Config config, List<Long> seeds, DataSet data, String name) {
        try (FeatureCache cache = new FeatureCache(List.of())) {
            return train(config, seeds, data, name, cache);
        }
    }

    /** Likewise, leaving the features in {@code cache} for another run. */
    public List<Trained> train(Config config, List<Long> seeds, DataSet data, String name, FeatureCache cache) {
        List<Config> configs = seeds.stream().map(config::withSeed).toList();
        List<Split> splits = configs.stream().map(each -> Split.of(data, each)).toList();
        requireEnough(config, data, splits.get(0), name);
        announceHostWork(config);
        List<Features> tables = cache.tables(data, configs, splits, studio);
        List<Replica> replicas = IntStream.range(0, seeds.size())
                .mapToObj(i -> prepare(configs.get(i), splits.get(i), tables.get(i)))
                .toList();
        List<TrainedLevel> levels = trainLevels(replicas);
        return replicas.stream()
                .map(replica -> phases.time("thresholds", () -> Assembly.of(replica, levels, studio.workers())))
                .toList();
    }

    /** No work leaves the GPU without a word. */
    private void announceHostWork(Config config) {
        List<ExpertConfig> recipes = config.cascade().resolved().stream()
                .flatMap(layer -> layer.seats().stream())
                .map(seat -> config.expert(seat.expert()))
                .toList();
        if (recipes.stream().anyMatch(CnnConfig.class::isInstance)) {
            Cnns.announce(studio);
        }
        if (!device.kind().equals("cuda")) {
            return;
        }
        if (config.viewsInUse().stream().anyMatch(view -> config.views().get(view) instanceof ProjectionConfig)) {
            progress.notice("projections are fitted on the CPU, and applied on the GPU");
        }
        if (config.experts().values().stream().anyMatch(VerifiersConfig.class::isInstance)) {
            progress.notice("verifiers train on the GPU, and are scored on the CPU");
        }
        if (recipes.stream().anyMatch(each -> each instanceof SvmConfig || each instanceof SomConfig)) {
            progress.notice("SVMs and SOMs train and are scored on the CPU, which extracts their features again");
        }
        if (recipes.stream().anyMatch(HmmConfig.class::isInstance)) {
            progress.notice("HMMs trace their outlines, train and are scored on the CPU");
        }
        if (config.viewsInUse().stream().anyMatch(view -> config.views().get(view) instanceof ViewConfig.Inner)
                || config.cascade().resolved().stream()
                        .anyMatch(layer -> layer.combiner() instanceof CombinerConfig.Network)) {
            progress.notice("an MLP on an inner view, or as a combiner, trains on the GPU and is scored on the CPU");
        }
    }

    private void requireEnough(Config config, DataSet data, Split split, String name) {
        long classes = IntStream.of(split.fit())
                .map(image -> data.labels()[image])
                .distinct()
                .count();
        if (classes < 2) {
            throw new BadInputException(
                    name + ": training needs images of at least 2 classes, and there are " + classes);
        }
        if (classes < data.classes().size()) {
            progress.notice(name + ": the first " + config.data().limit() + " images have only " + classes + " of the "
                    + data.classes().size() + " classes");
        }
        if (split.validation().length == 0 && config.maxReject() != null) {
            throw new BadInputException(name + ": " + split.fit().length + " images leave none for validation, which"
                    + " max-reject needs; raise data.validation, or set max-reject=null");
        }
        if (split.validation().length == 0 && config.data().validation() > 0) {
            progress.notice(
                    name + ": " + split.fit().length
                            + " images leave none for validation, so confidences are not calibrated and any search keeps its first candidate");
        }
    }

    private Replica prepare(Config config, Split split, Features features) {
        Views views = new Views(config, features, device);
        phases.run("selection", () -> config.viewsInUse().forEach(views::columns));
        return new Replica(config, split, features, views);
    }

    /** Each round takes the next level of every layer of every replica, but for layers that wait for the experts of others. */
    private List<TrainedLevel> trainLevels(List<Replica> replicas) {
        List<TrainedLevel> done = new ArrayList<>();
        List<Level> pending =
                replicas.stream().flatMap(each -> each.firstLevels().stream()).toList();
        while (!pending.isEmpty()) {
            Map<Boolean, List<Level>> byReadiness = pending.stream()
                    .collect(Collectors.partitioningBy(level -> level.replica().isReady(level.layer())));
            pending = new ArrayList<>(Objects.requireNonNull(byReadiness.get(false)));
            for (TrainedLevel trained : Round.train(Objects.requireNonNull(byReadiness.get(true)), studio)) {
                if (trained.level().isTrial()) {
                    pending.add(trained.repeated());
                } else {
                    done.add(trained);
                    trained.level().replica().finish(trained);
                    phases.time("scoring", () -> trained.successor(progress::notice))
                            .ifPresent(pending::add);
                }
            }
        }
        return done;
    }
}
