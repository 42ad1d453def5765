package io.inksieve.device.torch;

import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.TrainedCnn;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** Trains CNNs through PyTorch, one on each worker. */
public final class TorchCnns {
    private TorchCnns() {}

    /** As {@link io.inksieve.device.Device#trainCnns}. */
    public static List<TrainedCnn> train(
            List<CnnJob> jobs,
            boolean gpu,
            Workers workers,
            ObjIntConsumer<CnnState> afterEpoch,
            Progress.Task progress) {
        TrainedCnn[] trained = new TrainedCnn[jobs.size()];
        workers.forEach(jobs.size(), i -> {
            try (TorchCnnSession session = new TorchCnnSession(jobs.get(i), gpu)) {
                Optional.ofNullable(jobs.get(i).start()).ifPresent(session::restore);
                while (!session.isDone()) {
                    session.trainEpoch(progress);
                    afterEpoch.accept(session.state(), i);
                }
                trained[i] = new TrainedCnn(session.result(), session.losses());
            }
        });
        return List.of(trained);
    }
}
