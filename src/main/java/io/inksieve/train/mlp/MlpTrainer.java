package io.inksieve.train.mlp;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.inksieve.config.MlpBasedConfig;
import io.inksieve.device.Device;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.ExpertTrainer;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Trains the experts that are made of MLPs, in as few groups as their hyperparameters allow. */
public final class MlpTrainer implements ExpertTrainer<MlpBasedConfig> {
    @Override
    public Class<MlpBasedConfig> configType() {
        return MlpBasedConfig.class;
    }

    @Override
    public Optional<String> notice(MlpBasedConfig config, Device device) {
        return Optional.empty();
    }

    @Override
    public List<TrainedExpert> train(List<ExpertJob<MlpBasedConfig>> jobs, TrainingContext context) {
        List<MlpPlan> plans = jobs.stream().map(MlpPlan::of).toList();
        IdentityHashMap<MlpTask, TrainedMlp> byTask = new IdentityHashMap<>();
        for (List<MlpTask> tasks : groups(plans)) {
            String key = tasks.stream().map(MlpTask::checkpointKey).collect(joining("\n"));
            List<TrainedMlp> trained = MlpGroupRun.loadOrTrain(
                    key,
                    context,
                    () -> MlpGroupRun.train(
                            context.timer().time("selection", () -> group(tasks)),
                            tasks.get(0).job().depth(),
                            context));
            for (int i = 0; i < tasks.size(); i++) {
                byTask.put(tasks.get(i), trained.get(i));
            }
        }
        return plans.stream()
                .map(plan -> plan.finish(
                        plan.tasks().stream()
                                .map(task -> Objects.requireNonNull(byTask.get(task)))
                                .toList(),
                        context))
                .toList();
    }

    /** The group that {@link #train} would begin with, for benchmarks. */
    public static Optional<MlpGroup> firstGroup(List<ExpertJob<MlpBasedConfig>> jobs) {
        return groups(jobs.stream().map(MlpPlan::of).toList()).stream()
                .findFirst()
                .map(MlpTrainer::group);
    }

    /** The tasks with equal hyperparameters, in the order in which they train. */
    private static Collection<List<MlpTask>> groups(List<MlpPlan> plans) {
        return plans.stream()
                .flatMap(plan -> plan.tasks().stream())
                .collect(groupingBy(MlpTask::hyperparameters, LinkedHashMap::new, toList()))
                .values();
    }

    private static MlpGroup group(List<MlpTask> tasks) {
        return new MlpGroup(
                tasks.get(0).hyperparameters(),
                tasks.stream().map(MlpTask::network).toList());
    }
}
