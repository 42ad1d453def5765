package io.inksieve.train.mlp;

import io.inksieve.config.MlpConfig;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.MlpGroup;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.RandomStream;
import io.inksieve.system.BadInputException;
import io.inksieve.train.cascade.ExpertSlot;
import io.inksieve.train.cascade.Level;
import io.inksieve.train.data.Oversampling;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.data.ViewResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one MLP of a seat is to learn. A seat has one lesson, or one for each of its verifiers or of the sizes that it tries.
 *
 * @param part numbers the seat's lessons
 * @param classes those that a verifier tells apart; empty for a recogniser, which learns them all
 */
public record MlpTask(
        ExpertSlot slot, int part, MlpConfig expertConfig, String view, int[] rows, List<Integer> classes) {
    /** For verifiers behind a recogniser, the recogniser's lesson is the last. A seat on an inner view has none. */
    static List<MlpTask> of(ExpertSlot slot) {
        if (slot.expertConfig() instanceof MlpConfig expertConfig) {
            int sizes = slot.source().isPresent()
                    ? 0
                    : Math.max(1, expertConfig.hiddenSearch().size());
            return IntStream.range(0, sizes)
                    .mapToObj(part -> new MlpTask(
                            slot, part, expertConfig, slot.view(), slot.level().rows(), List.of()))
                    .toList();
        }
        if (!(slot.expertConfig() instanceof VerifiersConfig verifiers)) {
            return List.of();
        }
        List<MlpTask> tasks = new ArrayList<>();
        for (List<Integer> classes : groups(verifiers, slot.features().data().classes())) {
            int[] targets = targets(classes, slot.features().classes());
            int[][] byOutput = Oversampling.byGroup(
                    slot.level().rows(),
                    Verifier.outputs(classes),
                    row -> targets[slot.features().label(row)]);
            int[] rows = Oversampling.evened(
                    byOutput,
                    verifiers.samples(),
                    RandomStream.of(slot.level().seedRun().config().seed(), "verifier samples"));
            if (rows.length > 0) {
                tasks.add(new MlpTask(
                        slot, tasks.size(), expertConfig(slot, verifiers.expert()), slot.view(), rows, classes));
            }
        }
        if (tasks.isEmpty()) {
            throw new BadInputException("the verifiers of " + slot.name() + " have no samples of their classes");
        }
        VerifiersConfig.Recogniser first = verifiers.recogniser();
        if (first != null) {
            tasks.add(new MlpTask(
                    slot,
                    tasks.size(),
                    expertConfig(slot, first.expert()),
                    first.view(),
                    slot.level().rows(),
                    List.of()));
        }
        return tasks;
    }

    private static MlpConfig expertConfig(ExpertSlot slot, String name) {
        return (MlpConfig) slot.level().seedRun().config().expert(name);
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
        return part == 0 ? slot.key() : slot.key() + " " + part;
    }

    MlpHyperparameters hyperparameters() {
        StandardisedFeatures features = slot.features();
        int outputs = classes.isEmpty() ? features.classes() : Verifier.outputs(classes);
        return expertConfig.hyperparameters(rows.length, outputs, share());
    }

    private double share() {
        AugmentationPlan plan = slot.features().plan();
        return (double) rows.length / (plan.rows() - plan.validationCount());
    }

    MlpGroup.Network network() {
        Level level = slot.level();
        ViewResolver views = level.seedRun().views();
        int[] targets = targets(classes, slot.features().classes());
        RandomStream weights = level.random("weights").fork(slot.index());
        return new MlpGroup.Network(
                level.name() + "/" + view + (classes.isEmpty() ? "" : " " + classes),
                slot.features().table(),
                views.columns(view),
                rows,
                part == 0 ? weights : weights.fork(part),
                // One order for all networks of a depth: where they share rows, a row is fetched from memory once.
                RandomStream.of(level.seedRun().config().seed(), "order").fork(level.depth()),
                views.projection(view, rows, targets).orElse(null),
                classes.isEmpty() ? null : targets,
                expertConfig.hiddenSearch().isEmpty()
                        ? null
                        : expertConfig.sizes(rows.length, share()).get(part));
    }
}
