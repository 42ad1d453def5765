package io.inksieve.device.cuda;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.inksieve.data.DataSet;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Trains CNNs of one shape together on the GPU. Within an epoch the host only launches graphs. It fetches the states
 * between epochs, and hands them on while the next epoch runs.
 */
final class CudaCnnGroup {
    /** Steps in a graph. A step is some 50 launches, so few are needed to make launching the graph cost nothing. */
    private static final int RUN = 8;

    /**
     * The most memory for a group, unless it is one network. Free memory must have no say: cuBLAS rounds differently for
     * each batch count, so a model would depend on what else runs on the card.
     */
    private static final long MOST_BYTES = 1L << 30;

    private final Gpu gpu;
    private final List<CnnJob> jobs;
    private final StepSchedule schedule;
    private final CnnTrainingStep step;
    private final CnnState[] states;
    private final List<Runnable> epochGraphs = new ArrayList<>();

    /** All that the networks of a group have in common. The data and the transcripts are compared by identity. */
    private record Shape(
            CnnArchitecture architecture,
            DataSet data,
            int @Nullable [][] transcripts,
            boolean glyphs,
            StepSchedule schedule,
            float smoothing,
            float averaging) {
        static Shape of(CnnJob job) {
            return new Shape(
                    job.architecture(),
                    job.data(),
                    job.transcripts(),
                    job.input() instanceof CnnInput.Glyphs,
                    job.stepSchedule(),
                    job.smoothing(),
                    job.averaging());
        }
    }

    /** What came down after an epoch. */
    private record Fetched(int network, float loss, CnnWeights weights) {}

    CudaCnnGroup(Gpu gpu, ResourceScope scope, List<CnnJob> jobs, CudaImages images) {
        this.gpu = gpu;
        this.jobs = jobs;
        schedule = jobs.get(0).stepSchedule();
        states = jobs.stream().map(CnnJob::start).toArray(CnnState[]::new);
        step = new CnnTrainingStep(gpu, scope, jobs, images);
        step.prepare();
        int steps = schedule.stepsPerEpoch();
        if (steps >= RUN) {
            epochGraphs.addAll(Collections.nCopies(steps / RUN, graph(scope, RUN)));
        }
        if (steps % RUN > 0) {
            epochGraphs.add(graph(scope, steps % RUN));
        }
    }

    /** The indices of the jobs, cut into those that train together. */
    static List<List<Integer>> groups(List<CnnJob> jobs) {
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.range(0, jobs.size())
                .boxed()
                .collect(groupingBy(i -> Shape.of(jobs.get(i)), LinkedHashMap::new, toList()))
                .forEach((shape, alike) -> {
                    int most =
                            mostNetworks(shape.architecture(), shape.schedule().batch());
                    for (int first = 0; first < alike.size(); first += most) {
                        groups.add(alike.subList(first, Math.min(alike.size(), first + most)));
                    }
                });
        return groups;
    }

    /** The memory that training so many networks of one shape takes at a time. */
    static long bytes(CnnArchitecture architecture, int batch, int networks) {
        return Float.BYTES
                * CnnTrainingStep.words(architecture, batch)
                * Math.min(networks, mostNetworks(architecture, batch));
    }

    private static int mostNetworks(CnnArchitecture architecture, int batch) {
        long words = CnnTrainingStep.words(architecture, batch);
        // The kernels count one network's positions and weights in 32 bits.
        if (words > Integer.MAX_VALUE) {
            throw new SetupException("a cnn needs " + MemoryEstimate.mebibytes(Float.BYTES * words)
                    + " of GPU memory, and one may take 8192 MiB: lower its 'batch' or its 'maps'");
        }
        return (int) Math.max(1, Math.min(64, MOST_BYTES / (Float.BYTES * words)));
    }

    private Runnable graph(ResourceScope scope, int steps) {
        return gpu.context().capture(scope, () -> IntStream.range(0, steps).forEach(i -> step.queue()));
    }

    /**
     * As {@link io.inksieve.device.Device#trainCnns}. A network that is ahead of the others keeps its place in the group,
     * and what is computed for it is dropped until they have caught up.
     */
    List<CnnState> train(ObjIntConsumer<CnnState> afterEpoch, Progress.Task progress) {
        int first = Arrays.stream(states).mapToInt(CnnState::epochs).min().orElseThrow();
        gpu.memory().write(step.state.step(), new int[] {first * schedule.stepsPerEpoch()});
        List<Fetched> fetched = List.of();
        for (int epoch = first; epoch < schedule.epochs(); epoch++) {
            try {
                for (int network = 0; network < jobs.size(); network++) {
                    if (epoch == first || epoch == jobs.get(network).start().epochs()) {
                        upload(network);
                    }
                }
                gpu.memory().clear(step.losses, (long) jobs.size() * schedule.batch());
                epochGraphs.forEach(Runnable::run);
            } finally {
                fetched.forEach(each -> keep(each, afterEpoch, progress));
            }
            fetched = fetch(epoch);
        }
        fetched.forEach(each -> keep(each, afterEpoch, progress));
        return List.of(states);
    }

    private void upload(int network) {
        CnnWeights padded = CnnWeights.of(
                jobs.get(network).architecture(), jobs.get(network).start());
        long at = (long) network * step.networks.weightCount;
        gpu.memory().write(step.networks.weights.plus(at), padded.weights());
        gpu.memory().write(step.means.plus(at), padded.means());
        gpu.memory().write(step.squares.plus(at), padded.squares());
        gpu.memory().write(step.sums.plus(at), padded.sums());
    }

    private List<Fetched> fetch(int epoch) {
        int batch = schedule.batch();
        float[] losses = gpu.memory().floats(step.losses, jobs.size() * batch);
        return IntStream.range(0, jobs.size())
                .filter(network -> states[network].epochs() == epoch)
                .mapToObj(network -> {
                    double total = IntStream.range(0, batch)
                            .mapToDouble(i -> losses[network * batch + i])
                            .sum();
                    return new Fetched(
                            network,
                            (float) (total / batch / schedule.stepsPerEpoch()),
                            new CnnWeights(
                                    download(step.networks.weights, network),
                                    download(step.means, network),
                                    download(step.squares, network),
                                    download(step.sums, network)));
                })
                .toList();
    }

    private float[] download(Buffer buffer, int network) {
        int size = step.networks.weightCount;
        return gpu.memory().floats(buffer.plus((long) network * size), size);
    }

    private void keep(Fetched fetched, ObjIntConsumer<CnnState> afterEpoch, Progress.Task progress) {
        CnnJob job = jobs.get(fetched.network());
        CnnState before = states[fetched.network()];
        int steps = schedule.stepsPerEpoch();
        float[] losses = Arrays.copyOf(before.losses(), before.epochs() + 1);
        losses[before.epochs()] = fetched.loss();
        long averaged = IntStream.range(before.epochs() * steps, losses.length * steps)
                .filter(job::isAveraged)
                .count();
        states[fetched.network()] = fetched.weights()
                .toState(job.architecture(), losses, before.summed() + (int) averaged)
                .checked(job.name());
        afterEpoch.accept(states[fetched.network()], fetched.network());
        progress.advance(steps);
    }
}
