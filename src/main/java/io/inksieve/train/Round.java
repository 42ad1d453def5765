package io.inksieve.train;

import io.inksieve.config.CnnConfig;
import io.inksieve.config.CombinerConfig;
import io.inksieve.device.Evolution;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.device.Scores;
import io.inksieve.model.Calibration;
import io.inksieve.model.Combiner;
import io.inksieve.model.Member;
import io.inksieve.model.MlpCombiner;
import io.inksieve.model.Rule;
import io.inksieve.model.ScoreSheet;
import io.inksieve.model.Verdicts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Trains levels that do not depend on each other: all their experts, then all their combiners. */
final class Round {
    private Round() {}

    private record Scored(Level level, List<Member> members, List<Trained.Curve> losses, Scores scores) {
        ScoreSheet onHost() {
            return new ScoreSheet(
                    IntStream.range(0, members.size()).mapToObj(scores::read).toList(),
                    level.replica().features().classes());
        }

        Verdicts judge(Combiner combiner, Rule rule, Studio studio) {
            return studio.phases()
                    .time(
                            "scoring",
                            () -> combiner instanceof MlpCombiner
                                    ? onHost().judge(combiner, rule, studio.workers())
                                    : scores.judge(combiner, rule));
        }
    }

    static List<TrainedLevel> train(List<Level> levels, Studio studio) {
        List<Seat> seats =
                levels.stream().flatMap(level -> level.seats().stream()).toList();
        Map<Seat, Seat.Filled> filled = new HashMap<>();
        filled.putAll(MlpWaves.train(seats, studio));
        filled.putAll(Cnns.train(
                seats.stream()
                        .filter(seat -> seat.recipe() instanceof CnnConfig)
                        .toList(),
                studio));
        seats.stream().filter(HostSeat::fills).forEach(seat -> filled.put(seat, new HostSeat(seat, studio).fill()));
        List<Scored> scored = new ArrayList<>();
        try {
            studio.phases().run("scoring", () -> levels.forEach(level -> scored.add(score(level, filled, studio))));
            Map<Level, EvolvedGates> gates = evolveGates(scored, studio);
            return scored.stream()
                    .map(each -> finish(each, gates.get(each.level()), studio))
                    .toList();
        } finally {
            scored.forEach(each -> each.scores().close());
        }
    }

    private static Scored score(Level level, Map<Seat, Seat.Filled> filled, Studio studio) {
        List<Seat.Filled> experts = level.seats().stream()
                .map(seat -> Objects.requireNonNull(filled.get(seat)))
                .toList();
        List<Member> members = Stream.concat(experts.stream().map(Seat.Filled::member), level.reused().stream())
                .toList();
        Scores scores = level.replica().features().score(members, level.rowsToScore(), studio.workers());
        return new Scored(
                level, members, experts.stream().map(Seat.Filled::losses).toList(), scores);
    }

    private static Map<Level, EvolvedGates> evolveGates(List<Scored> scored, Studio studio) {
        Map<Evolution, Map<Level, GateJob>> groups = new LinkedHashMap<>();
        for (Scored each : scored) {
            Level level = each.level();
            if (level.layer().combiner() instanceof CombinerConfig.Gates gates) {
                int held = level.replica().features().plan().held();
                GateJob job =
                        new GateJob(each.scores(), held, level.rows().length, gates.joint(), level.random("gates"));
                groups.computeIfAbsent(gates.evolution(), key -> new LinkedHashMap<>())
                        .put(level, job);
            }
        }
        Map<Level, EvolvedGates> evolved = new HashMap<>();
        groups.forEach((evolution, jobs) -> {
            List<EvolvedGates> results =
                    studio.phases().time("gates", () -> studio.device().evolve(List.copyOf(jobs.values()), evolution));
            int next = 0;
            for (Level level : jobs.keySet()) {
                evolved.put(level, results.get(next++));
            }
        });
        return evolved;
    }

    /** At a threshold of one half, a margin is the log odds of the gap between the top two. */
    private static Rule meanDistance(Scored scored, Combiner combiner, Studio studio) {
        float[] margins = scored.judge(combiner, new Rule.TopTwo(0.5f), studio).margins();
        return new Rule.TopTwo((float)
                IntStream.range(scored.level().replica().features().plan().held(), margins.length)
                        .mapToDouble(i -> Calibration.probability(margins[i]))
                        .average()
                        .orElseThrow());
    }

    private static TrainedLevel finish(Scored scored, @Nullable EvolvedGates evolved, Studio studio) {
        Level level = scored.level();
        Combiner combiner = evolved != null
                ? evolved.gates()
                : level.layer()
                        .combiner()
                        .fixed(scored.members().size())
                        .orElseGet(() -> new CombinerFit(level, scored.onHost(), studio).fit());
        Rule rule = level.layer().meanDistance()
                ? meanDistance(scored, combiner, studio)
                : level.layer().rule();
        return new TrainedLevel(
                level,
                scored.members(),
                combiner,
                rule,
                scored.judge(combiner, rule, studio),
                scored.losses(),
                evolved == null ? List.of() : List.of(new Trained.Curve(level.name(), "gates", evolved.fitness())));
    }
}
