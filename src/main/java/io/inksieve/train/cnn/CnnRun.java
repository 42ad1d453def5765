package io.inksieve.train.cnn;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.system.Progress;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.TrainingContext;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Trains CNNs on the run's device, and keeps each one's state in the checkpoint after every epoch. */
public final class CnnRun {
    private CnnRun() {}

    /** The last state of each job. One whose key the checkpoint has goes on from there. {@code name} is for the progress bar. */
    public static List<CnnState> train(
            String name, List<CnnJob> jobs, IntFunction<String> keys, TrainingContext context) {
        Checkpoint checkpoint = context.checkpoint();
        List<CnnJob> resumed = IntStream.range(0, jobs.size())
                .mapToObj(i -> checkpoint
                        .load(keys.apply(i), CnnRun::read)
                        .map(jobs.get(i)::from)
                        .orElse(jobs.get(i)))
                .toList();
        long steps = jobs.stream().mapToLong(job -> job.stepSchedule().steps()).sum();
        try (Progress.Task task = context.progress().start(name, steps)) {
            resumed.forEach(job -> task.advance(
                    (long) job.start().epochs() * job.stepSchedule().stepsPerEpoch()));
            ObjIntConsumer<CnnState> save = (state, i) -> checkpoint.save(keys.apply(i), out -> write(state, out));
            return context.timer().time("cnns", () -> context.device().trainCnns(resumed, save, task));
        }
    }

    private static void write(CnnState state, Encoder out) {
        out.reals(state.losses())
                .list(state.tensors(), out::reals)
                .list(state.sums(), out::reals)
                .integer(state.summed());
    }

    private static CnnState read(Decoder in) {
        return new CnnState(in.reals(), in.list(in::reals), in.list(in::reals), in.integer());
    }
}
