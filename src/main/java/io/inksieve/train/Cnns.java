package io.inksieve.train;

import static java.util.Objects.requireNonNullElse;

import io.inksieve.config.CnnConfig;
import io.inksieve.config.Config;
import io.inksieve.device.torch.CnnJob;
import io.inksieve.device.torch.CnnTrainer;
import io.inksieve.device.torch.Torch;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Fills seats with CNNs, several side by side. */
final class Cnns {

    private Cnns() {}

    /** Loads PyTorch, so that its absence stops a run at the start, and says where CNNs will train. */
    static void announce(Studio studio) {
        studio.progress()
                .notice(
                        onGpu(studio)
                                ? "CNNs train on the GPU through PyTorch, and are scored on the CPU"
                                : "CNNs train on the CPU, a core each"
                                        + (studio.device().kind().equals("cuda")
                                                ? ": this PyTorch has no GPU (see docs/gpu.md)"
                                                : ""));
    }

    private static boolean onGpu(Studio studio) {
        return Torch.hasGpu() && studio.device().kind().equals("cuda");
    }

    static Map<Seat, Seat.Filled> train(List<Seat> seats, Studio studio) {
        Map<Seat, Seat.Filled> filled = new ConcurrentHashMap<>();
        if (seats.isEmpty()) {
            return filled;
        }
        List<CnnJob> jobs = seats.stream().map(Cnns::job).toList();
        String name =
                "level " + seats.get(0).level().depth() + ": " + jobs.size() + (jobs.size() == 1 ? " CNN" : " CNNs");
        long steps = jobs.stream().mapToLong(job -> job.pace().steps()).sum();
        try (Progress.Task task = studio.progress().start(name, steps)) {
            IntConsumer fill = i -> filled.put(seats.get(i), train(seats.get(i), jobs.get(i), studio, task));
            studio.phases().run("cnns", () -> studio.workers().forEach(jobs.size(), fill));
        }
        return filled;
    }

    private static Seat.Filled train(Seat seat, CnnJob job, Studio studio, Progress.Task task) {
        try (CnnTrainer trainer = new CnnTrainer(job, onGpu(studio))) {
            studio.checkpoint().cnn(seat.key()).ifPresent(trainer::restore);
            task.advance((long) trainer.losses().length * job.pace().stepsPerEpoch());
            while (!trainer.isDone()) {
                trainer.trainEpoch(task);
                studio.checkpoint().saveCnn(seat.key(), trainer.state());
            }
            return seat.filledBy(trainer.result(), trainer.losses());
        }
    }

    private static CnnJob job(Seat seat) {
        CnnConfig recipe = (CnnConfig) seat.recipe();
        Config config = seat.level().replica().config();
        Features features = seat.level().replica().features();
        int[] images = IntStream.of(seat.level().rows())
                .map(features.plan()::original)
                .distinct()
                .map(features.plan()::source)
                .toArray();
        return new CnnJob(
                seat.name(),
                recipe.layers(),
                features.data(),
                images,
                config.normalisation(),
                requireNonNullElse(recipe.distortion(), config.distortion()),
                recipe.pace(images.length),
                recipe.labelSmoothing(),
                recipe.averaging(),
                seat.level().random("cnn").fork(seat.index()));
    }
}
