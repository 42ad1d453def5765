package io.inksieve.train.cascade;

import io.inksieve.config.Config;
import io.inksieve.config.ProjectionConfig;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.data.FeatureCache;
import io.inksieve.train.data.FeatureRankings;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.data.ViewResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Trains a cascade on any device. It is never given test data. */
public final class CascadeTrainer {
    private final TrainingContext context;
    private final ExpertTrainers trainers;
    private final Device device;
    private final Progress progress;
    private final PhaseTimer timer;

    public CascadeTrainer(TrainingContext context) {
        this(context, ExpertTrainers.BUILT_IN);
    }

    public CascadeTrainer(TrainingContext context, ExpertTrainers trainers) {
        this.trainers = trainers;
        this.context = context;
        device = context.device();
        progress = context.progress();
        timer = context.timer();
    }

    /**
     * Trains one cascade for each seed, all in the same groups.
     *
     * @param name what to call the data in a message
     */
    public List<TrainingResult> train(Config config, List<Long> seeds, DataSet data, String name) {
        try (FeatureCache cache = new FeatureCache(List.of())) {
            return train(config, seeds, data, name, cache);
        }
    }

    /** Likewise, leaving the features in {@code cache} for another run. */
    public List<TrainingResult> train(Config config, List<Long> seeds, DataSet data, String name, FeatureCache cache) {
        List<Config> configs = seeds.stream().map(config::withSeed).toList();
        List<Split> splits = Split.of(data, configs, context.checkpoint(), progress);
        requireEnough(config, data, splits.get(0), name);
        announceHostWork(config);
        FeatureRankings rankings = new FeatureRankings(context.checkpoint());
        List<TrainingResult> results = fit(configs, splits, data, cache, rankings);
        if (!config.finalFit()) {
            return results;
        }
        progress.notice("final fit: training the experts again, on the validation images too");
        cache.close();
        try (FeatureCache own = new FeatureCache(List.of())) {
            List<TrainingResult> refitted = new CascadeTrainer(
                            context.withCheckpoint(context.checkpoint().within("final fit ")), trainers)
                    .fit(configs, splits.stream().map(FinalFit::split).toList(), data, own, rankings);
            return IntStream.range(0, results.size())
                    .mapToObj(i -> FinalFit.of(results.get(i), refitted.get(i), progress))
                    .toList();
        }
    }

    private List<TrainingResult> fit(
            List<Config> configs, List<Split> splits, DataSet data, FeatureCache cache, FeatureRankings rankings) {
        List<StandardisedFeatures> tables = cache.tables(data, configs, splits, context);
        List<SeedRun> seedRuns = IntStream.range(0, configs.size())
                .mapToObj(i -> prepare(configs.get(i), splits.get(i), tables.get(i), rankings))
                .toList();
        List<TrainedLevel> levels = trainLevels(seedRuns);
        return seedRuns.stream()
                .map(seedRun -> CascadeBuilder.of(seedRun, levels, context))
                .toList();
    }

    /** No work leaves the GPU without a word. */
    private void announceHostWork(Config config) {
        config.cascade().resolved().stream()
                .flatMap(layer -> layer.allRefs().stream())
                .flatMap(ref -> trainers.notice(config.expert(ref.expert()), device).stream())
                .distinct()
                .forEach(progress::notice);
        if (!device.isGpu()) {
            return;
        }
        if (config.viewsInUse().stream().anyMatch(view -> config.views().get(view) instanceof ProjectionConfig)) {
            progress.notice("projections are fitted on the CPU, and applied on the GPU");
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
                    + " max-reject needs; raise data.validation, set max-reject=null, or adapt the built-in model"
                    + " with 'inksieve tune DATA --out DIR'");
        }
        if (split.validation().length == 0 && config.data().validation() > 0) {
            progress.notice(
                    name + ": " + split.fit().length
                            + " images leave none for validation, so confidences are not calibrated and any search keeps its first candidate");
        }
    }

    private SeedRun prepare(Config config, Split split, StandardisedFeatures features, FeatureRankings rankings) {
        ViewResolver views = new ViewResolver(config, features, device, rankings);
        timer.run("selection", () -> config.viewsInUse().forEach(views::columns));
        return new SeedRun(config, split, features, views);
    }

    /** Each round takes the next level of every layer of every seed, but for layers that wait for the experts of others. */
    private List<TrainedLevel> trainLevels(List<SeedRun> seedRuns) {
        List<TrainedLevel> done = new ArrayList<>();
        List<Level> pending =
                seedRuns.stream().flatMap(each -> each.firstLevels().stream()).toList();
        while (!pending.isEmpty()) {
            Map<Boolean, List<Level>> byReadiness = pending.stream()
                    .collect(Collectors.partitioningBy(level -> level.seedRun().isReady(level.layer())));
            pending = new ArrayList<>(Objects.requireNonNull(byReadiness.get(false)));
            for (TrainedLevel trained :
                    LevelTrainer.train(Objects.requireNonNull(byReadiness.get(true)), trainers, context)) {
                if (trained.level().isTrial()) {
                    pending.add(trained.repeated());
                } else {
                    done.add(trained);
                    trained.level().seedRun().finish(trained);
                    timer.time("scoring", () -> trained.successor(trainers, progress::notice))
                            .ifPresent(pending::add);
                }
            }
        }
        return done;
    }
}
