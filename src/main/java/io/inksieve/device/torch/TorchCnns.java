package io.inksieve.device.torch;

import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Trains CNNs through PyTorch, one on each worker. */
public final class TorchCnns {
    private TorchCnns() {}

    /** As {@link io.inksieve.device.Device#trainCnns}. */
    public static List<CnnState> train(
            List<CnnJob> jobs, Workers workers, ObjIntConsumer<CnnState> afterEpoch, Progress.Task progress) {

        CnnState[] trained = new CnnState[jobs.size()];
        workers.forEach(jobs.size(), i -> {
            CnnJob job = jobs.get(i);
            trained[i] = job.start();
            try (TorchCnnSession session = new TorchCnnSession(job)) {
                while (trained[i].epochs() < job.stepSchedule().epochs()) {
                    trained[i] = session.trainEpoch(progress);
                    afterEpoch.accept(trained[i], i);
                }
            }
        });
        return List.of(trained);
    }
}
