package io.inksieve.train.cnn;

import static java.util.Objects.requireNonNullElse;

import io.inksieve.config.CnnConfig;
import io.inksieve.config.Config;
import io.inksieve.device.CnnJob;
import io.inksieve.device.torch.Torch;
import io.inksieve.device.torch.TorchCnnSession;
import io.inksieve.system.Progress;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.cascade.ExpertSlot;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Fills slots with CNNs, several side by side. */
public final class CnnTrainer {

    private CnnTrainer() {}

    /** Loads PyTorch, so that its absence stops a run at the start, and says where CNNs will train. */
    public static void announce(TrainingContext context) {
        context.progress()
                .notice(
                        onGpu(context)
                                ? "CNNs train on the GPU through PyTorch, and are scored on the CPU"
                                : "CNNs train on the CPU, a core each"
                                        + (context.device().kind().equals("cuda")
                                                ? ": this PyTorch has no GPU (see docs/gpu.md)"
                                                : ""));
    }

    private static boolean onGpu(TrainingContext context) {
        return Torch.hasGpu() && context.device().kind().equals("cuda");
    }

    public static Map<ExpertSlot, ExpertSlot.Filled> train(List<ExpertSlot> slots, TrainingContext context) {
        Map<ExpertSlot, ExpertSlot.Filled> filled = new ConcurrentHashMap<>();
        if (slots.isEmpty()) {
            return filled;
        }
        List<CnnJob> jobs = slots.stream().map(CnnTrainer::job).toList();
        String name =
                "level " + slots.get(0).level().depth() + ": " + jobs.size() + (jobs.size() == 1 ? " CNN" : " CNNs");
        long steps = jobs.stream().mapToLong(job -> job.stepSchedule().steps()).sum();
        try (Progress.Task task = context.progress().start(name, steps)) {
            IntConsumer fill = i -> filled.put(slots.get(i), train(slots.get(i), jobs.get(i), context, task));
            context.timer().run("cnns", () -> context.workers().forEach(jobs.size(), fill));
        }
        return filled;
    }

    private static ExpertSlot.Filled train(ExpertSlot slot, CnnJob job, TrainingContext context, Progress.Task task) {
        try (TorchCnnSession trainer = new TorchCnnSession(job, onGpu(context))) {
            context.checkpoint().cnn(slot.key()).ifPresent(trainer::restore);
            task.advance((long) trainer.losses().length * job.stepSchedule().stepsPerEpoch());
            while (!trainer.isDone()) {
                trainer.trainEpoch(task);
                context.checkpoint().saveCnn(slot.key(), trainer.state());
            }
            return slot.filledBy(trainer.result(), trainer.losses());
        }
    }

    private static CnnJob job(ExpertSlot slot) {
        CnnConfig expertConfig = (CnnConfig) slot.expertConfig();
        Config config = slot.level().seedRun().config();
        StandardisedFeatures features = slot.level().seedRun().features();
        int[] images = IntStream.of(slot.level().rows())
                .map(features.plan()::original)
                .distinct()
                .map(features.plan()::source)
                .toArray();
        return new CnnJob(
                slot.name(),
                expertConfig.layers(),
                features.data(),
                images,
                config.normalisation(),
                requireNonNullElse(expertConfig.distortion(), config.distortion()),
                expertConfig.stepSchedule(images.length),
                expertConfig.labelSmoothing(),
                expertConfig.averaging(),
                slot.level().random("cnn").fork(slot.index()));
    }
}
