package io.inksieve.train;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.inksieve.config.VerifiersConfig;
import io.inksieve.device.TrainedMlp;
import io.inksieve.device.Wave;
import io.inksieve.model.Member;
import io.inksieve.model.Mlp;
import io.inksieve.model.Verifier;
import io.inksieve.model.Verifiers;
import io.inksieve.system.Progress;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Fills the seats that are made of MLPs, in as few waves as their recipes allow. */
final class MlpWaves {
    private MlpWaves() {}

    static Map<Seat, Seat.Filled> train(List<Seat> seats, Studio studio) {
        List<Lesson> lessons = lessons(seats);
        Map<Lesson, TrainedMlp> learnt = new HashMap<>();
        for (List<Lesson> group : waves(lessons)) {
            String key = group.stream().map(Lesson::key).collect(joining("\n"));
            List<TrainedMlp> trained = studio.checkpoint().wave(key).orElseGet(() -> {
                Wave wave = studio.phases().time("selection", () -> wave(group));
                List<TrainedMlp> fresh = studio.phases()
                        .time("networks", () -> train(wave, group.get(0).seat().level(), studio));
                studio.phases().run("save", () -> studio.checkpoint().saveWave(key, fresh));
                return fresh;
            });
            for (int i = 0; i < group.size(); i++) {
                learnt.put(group.get(i), trained.get(i));
            }
        }
        Map<Seat, Seat.Filled> filled = new HashMap<>();
        lessons.stream()
                .collect(groupingBy(Lesson::seat))
                .forEach((seat, own) -> filled.put(
                        seat, fill(seat, own, lesson -> Objects.requireNonNull(learnt.get(lesson)), studio)));
        return filled;
    }

    static List<Lesson> lessons(List<Seat> seats) {
        return seats.stream().flatMap(seat -> Lesson.of(seat).stream()).toList();
    }

    /** The lessons of each regimen, in the order in which they train. */
    static Collection<List<Lesson>> waves(List<Lesson> lessons) {
        return lessons.stream()
                .collect(groupingBy(Lesson::regimen, LinkedHashMap::new, toList()))
                .values();
    }

    /** The lessons must have one regimen. */
    static Wave wave(List<Lesson> lessons) {
        return new Wave(
                lessons.get(0).regimen(), lessons.stream().map(Lesson::network).toList());
    }

    static List<TrainedMlp> train(Wave wave, Level level, Studio studio) {
        int count = wave.networks().size();
        String name = "level " + level.depth() + ": " + count + (count == 1 ? " network, " : " networks, ")
                + wave.regimen().samples() + " samples";
        try (Progress.Task task =
                studio.progress().start(name, (long) wave.regimen().epochs() * count)) {
            return studio.device().train(wave, task);
        }
    }

    private static Seat.Filled fill(
            Seat seat, List<Lesson> lessons, Function<Lesson, TrainedMlp> learnt, Studio studio) {
        if (!(seat.recipe() instanceof VerifiersConfig)) {
            TrainedMlp best = HiddenSearch.best(
                    seat.name(),
                    lessons.stream().map(learnt).toList(),
                    mlp -> seat.features().validationErrors(new Member(seat.view(), seat.columns(), mlp)),
                    studio.progress());
            return seat.filledBy(best.mlp(), best.losses());
        }
        Lesson last = lessons.get(lessons.size() - 1);
        TrainedMlp lastLearnt = learnt.apply(last);
        List<Verifier> verifiers = lessons.stream()
                .filter(lesson -> !lesson.classes().isEmpty())
                .map(lesson ->
                        new Verifier(lesson.classes(), learnt.apply(lesson).mlp()))
                .toList();
        Mlp recogniser = last.classes().isEmpty() ? lastLearnt.mlp() : null;
        int[] columns = IntStream.concat(
                        IntStream.of(seat.columns()),
                        recogniser == null
                                ? IntStream.empty()
                                : IntStream.of(seat.level().replica().views().columns(last.view())))
                .toArray();
        return new Seat.Filled(
                new Member(seat.view(), columns, new Verifiers(seat.features().classes(), verifiers, recogniser)),
                new Trained.Curve(seat.level().name(), last.view(), lastLearnt.losses()));
    }
}
