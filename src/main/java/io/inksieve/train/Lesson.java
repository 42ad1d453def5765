package io.inksieve.train;

import io.inksieve.config.MlpConfig;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.device.GlyphPlan;
import io.inksieve.device.Regimen;
import io.inksieve.device.Wave;
import io.inksieve.math.RandomStream;
import io.inksieve.model.Verifier;
import io.inksieve.system.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one MLP of a seat is to learn. A seat has one lesson, or one for each of its verifiers or of the sizes that it tries.
 *
 * @param part numbers the seat's lessons
 * @param classes those that a verifier tells apart; empty for a recogniser, which learns them all
 */
record Lesson(Seat seat, int part, MlpConfig recipe, String view, int[] rows, List<Integer> classes) {
    /** For verifiers behind a recogniser, the recogniser's lesson is the last. A seat on an inner view has none. */
    static List<Lesson> of(Seat seat) {
        if (seat.recipe() instanceof MlpConfig recipe) {
            int sizes = seat.source().isPresent()
                    ? 0
                    : Math.max(1, recipe.hiddenSearch().size());
            return IntStream.range(0, sizes)
                    .mapToObj(part -> new Lesson(
                            seat, part, recipe, seat.view(), seat.level().rows(), List.of()))
                    .toList();
        }
        if (!(seat.recipe() instanceof VerifiersConfig verifiers)) {
            return List.of();
        }
        List<Lesson> lessons = new ArrayList<>();
        for (List<Integer> classes : groups(verifiers, seat.features().data().classes())) {
            int[] targets = targets(classes, seat.features().classes());
            int[][] byOutput = Duplication.byGroup(
                    seat.level().rows(),
                    Verifier.outputs(classes),
                    row -> targets[seat.features().label(row)]);
            int[] rows = Duplication.evened(
                    byOutput,
                    verifiers.samples(),
                    RandomStream.of(seat.level().replica().config().seed(), "verifier samples"));
            if (rows.length > 0) {
                lessons.add(
                        new Lesson(seat, lessons.size(), recipe(seat, verifiers.expert()), seat.view(), rows, classes));
            }
        }
        if (lessons.isEmpty()) {
            throw new BadInputException("the verifiers of " + seat.name() + " have no samples of their classes");
        }
        VerifiersConfig.Recogniser first = verifiers.recogniser();
        if (first != null) {
            lessons.add(new Lesson(
                    seat,
                    lessons.size(),
                    recipe(seat, first.expert()),
                    first.view(),
                    seat.level().rows(),
                    List.of()));
        }
        return lessons;
    }

    private static MlpConfig recipe(Seat seat, String name) {
        return (MlpConfig) seat.level().replica().config().expert(name);
    }

    private static List<List<Integer>> groups(VerifiersConfig verifiers, List<String> names) {
        return switch (verifiers.kind()) {
            case CLASS_SPECIFIC ->
                IntStream.range(0, names.size()).mapToObj(List::of).toList();
            case PAIRWISE ->
                IntStream.range(0, names.size())
                        .boxed()
                        .flatMap(a -> IntStream.range(a + 1, names.size()).mapToObj(b -> List.of(a, b)))
                        .toList();
            case CLUSTER ->
                verifiers.clusters().stream()
                        .map(cluster ->
                                cluster.stream().map(name -> index(names, name)).toList())
                        .toList();
        };
    }

    private static int index(List<String> names, String name) {
        if (!names.contains(name)) {
            throw new BadInputException("a verifier's cluster names the class '" + name + "', which the data lacks");
        }
        return names.indexOf(name);
    }

    /** For each class of the data, the output that should answer it, or -1. */
    private static int[] targets(List<Integer> classes, int all) {
        return IntStream.range(0, all)
                .map(c -> classes.isEmpty() ? c : Verifier.target(classes, c))
                .toArray();
    }

    String key() {
        return part == 0 ? seat.key() : seat.key() + " " + part;
    }

    Regimen regimen() {
        Features features = seat.features();
        int outputs = classes.isEmpty() ? features.classes() : Verifier.outputs(classes);
        return recipe.regimen(rows.length, outputs, share());
    }

    private double share() {
        GlyphPlan plan = seat.features().plan();
        return (double) rows.length / (plan.rows() - plan.held());
    }

    Wave.Network network() {
        Level level = seat.level();
        Views views = level.replica().views();
        int[] targets = targets(classes, seat.features().classes());
        RandomStream weights = level.random("weights").fork(seat.index());
        return new Wave.Network(
                level.name() + "/" + view + (classes.isEmpty() ? "" : " " + classes),
                seat.features().table(),
                views.columns(view),
                rows,
                part == 0 ? weights : weights.fork(part),
                // One order for all networks of a depth: where they share rows, a row is fetched from memory once.
                RandomStream.of(level.replica().config().seed(), "order").fork(level.depth()),
                views.projection(view, rows, targets).orElse(null),
                classes.isEmpty() ? null : targets,
                recipe.hiddenSearch().isEmpty()
                        ? null
                        : recipe.sizes(rows.length, share()).get(part));
    }
}
