package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.CombinerConfig;
import io.inksieve.decision.Combiner;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.ArrayList;
import java.util.List;

/** Makes each stage combine the experts of all stages up to it. It runs once every expert is trained. */
final class Accumulation {
    private Accumulation() {}

    /** The {@code levels} are one seed's, in the order of the stages. Their new predictions are of the validation rows. */
    static List<TrainedLevel> of(List<TrainedLevel> levels, StandardisedFeatures features, TrainingContext context) {
        List<EnsembleMember> all = members(levels);
        List<TrainedLevel> stages = new ArrayList<>();
        try (DeviceScores scores = context.timer()
                .time("scoring", () -> features.score(all, features.validationRows(), context.workers()))) {
            float[] prior = {};
            for (TrainedLevel trained : levels) {
                Level level = trained.level();
                if (!level.accumulates()) {
                    stages.add(trained);
                    continue;
                }
                List<EnsembleMember> members = members(levels.subList(0, stages.size() + 1));
                DeviceScores soFar = scores.first(members.size());
                Combiner combiner;
                List<LearningCurve> fitness = List.of();
                if (level.stageCombiner() instanceof CombinerConfig.ProductGate gate) {
                    GateJob job = level.productGate(soFar, prior);
                    EvolvedGates evolved = context.timer()
                            .time(
                                    "gates",
                                    () -> context.device()
                                            .evolve(List.of(job), gate.evolution())
                                            .get(0));
                    combiner = job.combiner(evolved.chromosome());
                    fitness = List.of(new LearningCurve(level.name(), "gates", evolved.fitness()));
                } else {
                    combiner = level.stageCombiner().fixed(members.size()).orElseThrow();
                }
                prior = combiner instanceof Combiner.Product product ? product.weights() : new float[0];
                stages.add(new TrainedLevel(
                        level,
                        members,
                        combiner,
                        trained.rule(),
                        soFar.decide(combiner, trained.rule()),
                        trained.losses(),
                        fitness));
            }
        }
        return stages;
    }

    /** Each once, so those of fewer levels are the first of those of more. */
    private static List<EnsembleMember> members(List<TrainedLevel> levels) {
        return levels.stream()
                .flatMap(level -> level.members().stream())
                .distinct()
                .toList();
    }
}
