package io.inksieve.train.cascade;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.config.CombinerConfig;
import io.inksieve.config.Config;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.system.Workers;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.calibration.StageCalibrator;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts one seed's trained levels in order, and sets their thresholds on validation data. */
final class CascadeBuilder {
    private final Config config;
    private final StandardisedFeatures features;
    private final Workers workers;
    private final StageCalibrator calibrator;
    private final List<EnsembleMember> members = new ArrayList<>();
    private final List<Integer> voters = new ArrayList<>();

    private CascadeBuilder(SeedRun seedRun, Workers workers) {
        this.workers = workers;
        config = seedRun.config();
        features = seedRun.features();
        calibrator = new StageCalibrator(features.validationLabels(), config.maxReject());
    }

    static TrainingResult of(SeedRun seedRun, List<TrainedLevel> allLevels, TrainingContext context) {
        List<String> layers = List.copyOf(seedRun.config().cascade().layers().keySet());
        List<TrainedLevel> own = allLevels.stream()
                .filter(each -> each.level().seedRun().config().seed()
                        == seedRun.config().seed())
                .sorted(Comparator.comparingInt(
                        each -> layers.indexOf(each.level().layer().name())))
                .toList();
        List<TrainedLevel> levels =
                seedRun.config().cascade().accumulate() ? Accumulation.of(own, seedRun.features(), context) : own;
        levels.stream()
                .filter(each -> each.level().stageCombiner() instanceof CombinerConfig.ProductGate)
                .reduce((earlier, later) -> later)
                .ifPresent(last -> context.progress().notice(logLoss(last)));
        Cascade cascade = context.timer()
                .time("thresholds", () -> new CascadeBuilder(seedRun, context.workers()).cascade(levels));
        return new TrainingResult(
                seedRun.config(),
                seedRun.split(),
                RecognitionLayout.of(cascade),
                levels.stream().flatMap(each -> each.losses().stream()).toList(),
                levels.stream().flatMap(each -> each.fitness().stream()).toList(),
                seedRun.split().validation().length == 0
                        ? List.of()
                        : sweep(cascade.stages(), levels, seedRun.features()).onGrid());
    }

    private static ThresholdSweep sweep(List<Stage> stages, List<TrainedLevel> levels, StandardisedFeatures features) {
        return new ThresholdSweep(
                stages, levels.stream().map(TrainedLevel::onValidation).toList(), features.validationLabels());
    }

    private Cascade cascade(List<TrainedLevel> levels) {
        List<Stage> stages = new ArrayList<>();
        for (TrainedLevel level : levels) {
            stages.add(stage(level));
        }
        Stage fallback = fallback();

        Double maxReject = config.maxReject();
        ThresholdPolicy thresholdPolicy = maxReject == null
                ? new ThresholdPolicy.Literal()
                : sweep(stages, levels, features).rejectingAtMost(maxReject);
        List<String> classes = features.data().classes();
        return new Cascade(
                classes.stream()
                        .filter(name -> !name.equals(SyntheticSamples.OUTLIER))
                        .toList(),
                classes.contains(SyntheticSamples.OUTLIER),
                config.normalisation(),
                features.layout(),
                features.standardiser(),
                members,
                stages,
                fallback,
                thresholdPolicy);
    }

    private Stage stage(TrainedLevel trained) {
        Level level = trained.level();
        trained.members().stream().filter(member -> !members.contains(member)).forEach(members::add);
        List<Integer> indices = trained.members().stream().map(members::indexOf).toList();
        if (level.depth() == 1
                && config.cascade().fallbackLayers().contains(level.layer().name())) {
            level.seedRun().members(level.layer().name()).forEach(member -> voters.add(members.indexOf(member)));
        }
        StagePredictions predictions = trained.onValidation();
        float floor = StageCalibrator.floor(predictions, level.layer().acceptAtMost());
        Stage stage = new Stage(
                level.name(), indices, trained.combiner(), trained.rule(), calibrator.fit(predictions), floor);
        calibrator.passThrough(stage, predictions);
        return stage;
    }

    private @Nullable Stage fallback() {
        if (voters.isEmpty()) {
            return null;
        }
        Combiner combiner =
                config.cascade().fallbackCombiner().fixed(voters.size()).orElseThrow();
        Rule rule = new Rule.Confidence(0.5f);
        try (DeviceScores scores =
                features.score(voters.stream().map(members::get).toList(), features.validationRows(), workers)) {
            return new Stage(
                    "fallback",
                    voters,
                    combiner,
                    rule,
                    calibrator.fit(features.asRecognised(scores.decide(combiner, rule))),
                    Stage.OPEN);
        }
    }

    private static String logLoss(TrainedLevel gated) {
        float[] fitness = gated.fitness().get(0).values();
        return String.format(
                Locale.ROOT, "%s: validation log-loss %.5f", gated.level().name(), fitness[fitness.length - 1]);
    }
}
