package io.inksieve.train;

import io.inksieve.config.Config;
import io.inksieve.data.Generated;
import io.inksieve.device.Scores;
import io.inksieve.model.Acceptance;
import io.inksieve.model.Cascade;
import io.inksieve.model.Combiner;
import io.inksieve.model.Member;
import io.inksieve.model.Outcomes;
import io.inksieve.model.Rule;
import io.inksieve.model.Stage;
import io.inksieve.model.Verdicts;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts one replica's trained levels in order, and sets their thresholds on validation data. */
final class Assembly {
    private final Config config;
    private final Features features;
    private final Workers workers;
    private final StageCalibrator calibrator;
    private final List<Member> members = new ArrayList<>();
    private final List<Integer> voters = new ArrayList<>();

    private Assembly(Replica replica, Workers workers) {
        this.workers = workers;
        config = replica.config();
        features = replica.features();
        calibrator = new StageCalibrator(features.validationLabels(), config.maxReject());
    }

    static Trained of(Replica replica, List<TrainedLevel> allLevels, Workers workers) {
        List<String> layers = List.copyOf(replica.config().cascade().layers().keySet());
        List<TrainedLevel> levels = allLevels.stream()
                .filter(each -> each.level().replica().config().seed()
                        == replica.config().seed())
                .sorted(Comparator.comparingInt(
                        each -> layers.indexOf(each.level().layer().name())))
                .toList();
        return new Trained(
                replica.config(),
                replica.split(),
                new Assembly(replica, workers).cascade(levels),
                levels.stream().flatMap(each -> each.losses().stream()).toList(),
                levels.stream().flatMap(each -> each.fitness().stream()).toList());
    }

    private Cascade cascade(List<TrainedLevel> levels) {
        List<Stage> stages = new ArrayList<>();
        for (TrainedLevel level : levels) {
            stages.add(stage(level));
        }
        Stage fallback = fallback();
        List<Verdicts> verdicts =
                levels.stream().map(TrainedLevel::onValidation).toList();
        Double maxReject = config.maxReject();
        Acceptance acceptance = maxReject == null
                ? new Acceptance.Literal()
                : new Outcomes(stages, verdicts, features.validationLabels()).rejectingAtMost(maxReject);
        List<String> classes = features.data().classes();
        return new Cascade(
                classes.stream().filter(name -> !name.equals(Generated.OUTLIER)).toList(),
                classes.contains(Generated.OUTLIER),
                config.normalisation(),
                features.layout(),
                features.scaling(),
                members,
                stages,
                fallback,
                acceptance);
    }

    private Stage stage(TrainedLevel trained) {
        Level level = trained.level();
        trained.members().stream().filter(member -> !members.contains(member)).forEach(members::add);
        List<Integer> indices = trained.members().stream().map(members::indexOf).toList();
        if (level.depth() == 1
                && config.cascade().fallbackLayers().contains(level.layer().name())) {
            voters.addAll(indices);
        }
        Verdicts verdicts = trained.onValidation();
        float floor = StageCalibrator.floor(verdicts, level.layer().acceptAtMost());
        Stage stage =
                new Stage(level.name(), indices, trained.combiner(), trained.rule(), calibrator.fit(verdicts), floor);
        calibrator.passThrough(stage, verdicts);
        return stage;
    }

    private @Nullable Stage fallback() {
        if (voters.isEmpty()) {
            return null;
        }
        Combiner combiner =
                config.cascade().fallbackCombiner().fixed(voters.size()).orElseThrow();
        Rule rule = new Rule.Confidence(0.5f);
        try (Scores scores =
                features.score(voters.stream().map(members::get).toList(), features.validationRows(), workers)) {
            return new Stage(
                    "fallback",
                    voters,
                    combiner,
                    rule,
                    calibrator.fit(features.asRecognised(scores.judge(combiner, rule))),
                    Stage.OPEN);
        }
    }
}
