package io.inksieve.device.cuda;

import io.inksieve.data.DataSet;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares CNNs out into groups, and trains one group after another. */
final class CudaCnns {
    private CudaCnns() {}

    /** As {@link io.inksieve.device.Device#trainCnns}. Images that are already {@code uploaded} do not go up again. */
    static List<CnnState> train(
            Gpu gpu,
            List<CnnJob> jobs,
            @Nullable CudaImages uploaded,
            ObjIntConsumer<CnnState> afterEpoch,
            Progress.Task progress) {
        CnnState[] states = jobs.stream().map(CnnJob::start).toArray(CnnState[]::new);
        for (List<Integer> group : CudaCnnGroup.groups(jobs)) {
            List<CnnJob> own = group.stream().map(jobs::get).toList();
            if (own.stream()
                    .allMatch(job -> job.start().epochs() == job.stepSchedule().epochs())) {
                continue;
            }
            try (ResourceScope scope = gpu.scope().child()) {
                DataSet data = own.get(0).data();
                CudaImages images = uploaded;
                if (images == null || !images.holds(data)) {
                    images = new CudaImages(gpu, MemoryPlan.AMPLE, data);
                    scope.onClose(images::close);
                }
                List<CnnState> trained = new CudaCnnGroup(gpu, scope, own, images)
                        .train((state, i) -> afterEpoch.accept(state, group.get(i)), progress);
                IntStream.range(0, group.size()).forEach(i -> states[group.get(i)] = trained.get(i));
            }
        }
        return List.of(states);
    }
}
