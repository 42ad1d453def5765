package io.inksieve.train.cascade;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.CombinerConfig;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.expert.Calibration;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Trains levels that do not depend on each other: all their experts, then all their combiners. */
final class LevelTrainer {
    private LevelTrainer() {}

    private record Scored(Level level, List<EnsembleMember> members, List<LearningCurve> losses, DeviceScores scores) {
        ScoreMatrix onHost() {
            return new ScoreMatrix(
                    IntStream.range(0, members.size()).mapToObj(scores::read).toList(),
                    level.seedRun().features().classes());
        }

        StagePredictions decide(Combiner combiner, Rule rule, TrainingContext context) {
            return context.timer().time("scoring", () -> scores.decide(combiner, rule));
        }
    }

    private record Evolved(Combiner gates, float[] fitness) {}

    static List<TrainedLevel> train(List<Level> levels, ExpertTrainers trainers, TrainingContext context) {
        List<ExpertJob<?>> jobs = levels.stream()
                .flatMap(level -> level.jobs(context.workers()).stream())
                .toList();
        Iterator<TrainedExpert> experts = trainers.train(jobs, context).iterator();
        List<Scored> scored = new ArrayList<>();
        try {
            context.timer().run("scoring", () -> levels.forEach(level -> scored.add(score(level, experts, context))));
            Map<Level, Evolved> gates = evolveGates(scored, context);
            return scored.stream()
                    .map(each -> finish(each, gates.get(each.level()), context))
                    .toList();
        } finally {
            scored.forEach(each -> each.scores().close());
        }
    }

    /** Takes the level's own experts from the front of {@code trained}. */
    private static Scored score(Level level, Iterator<TrainedExpert> trained, TrainingContext context) {
        List<TrainedExpert> experts = Stream.generate(trained::next)
                .limit(level.expertConfigs().size())
                .toList();
        List<EnsembleMember> members = Stream.concat(
                        experts.stream().map(TrainedExpert::member), level.reused().stream())
                .toList();
        DeviceScores scores = level.seedRun().features().score(members, level.rowsToScore(), context.workers());
        return new Scored(
                level, members, experts.stream().map(TrainedExpert::losses).toList(), scores);
    }

    private static Map<Level, Evolved> evolveGates(List<Scored> scored, TrainingContext context) {
        Map<GeneticAlgorithmConfig, Map<Level, GateJob>> groups = new LinkedHashMap<>();
        for (Scored each : scored) {
            Level level = each.level();
            int validationCount = level.seedRun().features().plan().validationCount();
            if (level.combiner() instanceof CombinerConfig.Gates gates) {
                groups.computeIfAbsent(gates.evolution(), key -> new LinkedHashMap<>())
                        .put(
                                level,
                                new GateJob(
                                        each.scores(),
                                        validationCount,
                                        level.rows().length,
                                        gates.joint(),
                                        level.random("gates")));
            } else if (level.combiner() instanceof CombinerConfig.ProductGate gate) {
                groups.computeIfAbsent(gate.evolution(), key -> new LinkedHashMap<>())
                        .put(level, level.productGate(each.scores(), new float[0]));
            }
        }
        Map<Level, Evolved> evolved = new HashMap<>();
        groups.forEach((evolution, jobs) -> {
            List<EvolvedGates> results =
                    context.timer().time("gates", () -> context.device().evolve(List.copyOf(jobs.values()), evolution));
            int next = 0;
            for (Map.Entry<Level, GateJob> job : jobs.entrySet()) {
                EvolvedGates result = results.get(next++);
                evolved.put(job.getKey(), new Evolved(job.getValue().combiner(result.chromosome()), result.fitness()));
            }
        });
        return evolved;
    }

    /** At a threshold of one half, a margin is the log odds of the gap between the top two. */
    private static Rule meanDistance(Scored scored, Combiner combiner, TrainingContext context) {
        float[] margins =
                scored.decide(combiner, new Rule.TopTwo(0.5f), context).margins();
        return new Rule.TopTwo((float)
                IntStream.range(scored.level().seedRun().features().plan().validationCount(), margins.length)
                        .mapToDouble(i -> Calibration.probability(margins[i]))
                        .average()
                        .orElseThrow());
    }

    private static TrainedLevel finish(Scored scored, @Nullable Evolved evolved, TrainingContext context) {
        Level level = scored.level();
        Combiner combiner = evolved != null
                ? evolved.gates()
                : level.combiner()
                        .fixed(scored.members().size())
                        .orElseGet(() -> new CombinerFitter(level, scored.onHost(), context).fit());
        Rule rule = level.layer().meanDistance()
                ? meanDistance(scored, combiner, context)
                : level.layer().rule();
        return new TrainedLevel(
                level,
                scored.members(),
                combiner,
                rule,
                scored.decide(combiner, rule, context),
                scored.losses(),
                evolved == null ? List.of() : List.of(new LearningCurve(level.name(), "gates", evolved.fitness())));
    }
}
