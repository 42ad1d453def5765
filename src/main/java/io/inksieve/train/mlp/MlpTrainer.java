package io.inksieve.train.mlp;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.system.Progress;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.cascade.ExpertSlot;
import io.inksieve.train.cascade.Level;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Fills the slots that are made of MLPs, in as few waves as their recipes allow. */
public final class MlpTrainer {
    private MlpTrainer() {}

    public static Map<ExpertSlot, ExpertSlot.Filled> train(List<ExpertSlot> slots, TrainingContext context) {
        List<MlpTask> tasks = tasks(slots);
        Map<MlpTask, TrainedMlp> learnt = new HashMap<>();
        for (List<MlpTask> members : groups(tasks)) {
            String key = members.stream().map(MlpTask::key).collect(joining("\n"));
            List<TrainedMlp> trained = context.checkpoint().group(key).orElseGet(() -> {
                MlpGroup group = context.timer().time("selection", () -> group(members));
                List<TrainedMlp> fresh = context.timer()
                        .time(
                                "networks",
                                () -> train(group, members.get(0).slot().level(), context));
                context.timer().run("save", () -> context.checkpoint().saveWave(key, fresh));
                return fresh;
            });
            for (int i = 0; i < members.size(); i++) {
                learnt.put(members.get(i), trained.get(i));
            }
        }
        Map<ExpertSlot, ExpertSlot.Filled> filled = new HashMap<>();
        tasks.stream()
                .collect(groupingBy(MlpTask::slot))
                .forEach((slot, own) ->
                        filled.put(slot, fill(slot, own, task -> Objects.requireNonNull(learnt.get(task)), context)));
        return filled;
    }

    public static List<MlpTask> tasks(List<ExpertSlot> slots) {
        return slots.stream().flatMap(slot -> MlpTask.of(slot).stream()).toList();
    }

    /** The lessons of each regimen, in the order in which they train. */
    public static Collection<List<MlpTask>> groups(List<MlpTask> tasks) {
        return tasks.stream()
                .collect(groupingBy(MlpTask::hyperparameters, LinkedHashMap::new, toList()))
                .values();
    }

    /** The lessons must have one regimen. */
    public static MlpGroup group(List<MlpTask> tasks) {
        return new MlpGroup(
                tasks.get(0).hyperparameters(),
                tasks.stream().map(MlpTask::network).toList());
    }

    static List<TrainedMlp> train(MlpGroup group, Level level, TrainingContext context) {
        int count = group.networks().size();
        String name = "level " + level.depth() + ": " + count + (count == 1 ? " network, " : " networks, ")
                + group.hyperparameters().samples() + " samples";
        try (Progress.Task task =
                context.progress().start(name, (long) group.hyperparameters().epochs() * count)) {
            return context.device().train(group, task);
        }
    }

    private static ExpertSlot.Filled fill(
            ExpertSlot slot, List<MlpTask> tasks, Function<MlpTask, TrainedMlp> learnt, TrainingContext context) {
        if (!(slot.expertConfig() instanceof VerifiersConfig)) {
            TrainedMlp best = HiddenSearch.best(
                    slot.name(),
                    tasks.stream().map(learnt).toList(),
                    mlp -> slot.features().validationErrors(new EnsembleMember(slot.view(), slot.columns(), mlp)),
                    context.progress());
            return slot.filledBy(best.mlp(), best.losses());
        }
        MlpTask last = tasks.get(tasks.size() - 1);
        TrainedMlp lastLearnt = learnt.apply(last);
        List<Verifier> verifiers = tasks.stream()
                .filter(task -> !task.classes().isEmpty())
                .map(task -> new Verifier(task.classes(), learnt.apply(task).mlp()))
                .toList();
        Mlp recogniser = last.classes().isEmpty() ? lastLearnt.mlp() : null;
        int[] columns = IntStream.concat(
                        IntStream.of(slot.columns()),
                        recogniser == null
                                ? IntStream.empty()
                                : IntStream.of(slot.level().seedRun().views().columns(last.view())))
                .toArray();
        return new ExpertSlot.Filled(
                new EnsembleMember(
                        slot.view(), columns, new Verifiers(slot.features().classes(), verifiers, recogniser)),
                new TrainingResult.Curve(slot.level().name(), last.view(), lastLearnt.losses()));
    }
}
