package io.inksieve.device.cpu;

import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.PriorityBlockingQueue;

/**
 * Shares a group's networks among threads. A thread takes the network that is furthest behind and gives it a turn of some
 * steps. No thread waits for another, all networks end together, and those that read the same rows do so while the rows
 * are still in the shared cache. With two or more threads for each network, each has a {@link Crew} instead.
 */
final class CpuMlpGroup {
    /** Long enough to repay fetching a network's state into a core's own cache. */
    private static final int SAMPLES_A_TURN = 8192;

    /** Multiply-adds in the first layer that a thread's part of a step needs, to repay passing data between cores. */
    private static final long LEAST_PART = 2_000_000;

    private final MlpGroup group;
    private final int crewSize;
    private final Workers workers;
    private final Progress.Task progress;
    private final List<MlpBackprop> backprops;
    private final PriorityBlockingQueue<MlpBackprop> waiting;
    private volatile boolean failed;

    CpuMlpGroup(MlpGroup group, Workers workers, Progress.Task progress) {
        this(group, workers, crewSize(group, workers.threads()), progress);
    }

    CpuMlpGroup(MlpGroup group, Workers workers, int crewSize, Progress.Task progress) {
        this.crewSize = crewSize;
        this.workers = workers;
        this.group = group;
        this.progress = progress;
        float[] learningRates = group.hyperparameters().learningRates();
        Map<MlpGroup.Source, Shuffle> shuffles = new ConcurrentHashMap<>();
        MlpBackprop[] made = new MlpBackprop[group.networks().size()];
        workers.forEach(made.length, i -> {
            MlpGroup.Network network = group.networks().get(i);
            made[i] = new MlpBackprop(
                    group.hyperparameters(),
                    learningRates,
                    network,
                    shuffles.computeIfAbsent(network.source(), Shuffle::new),
                    new Crew(crewSize));
        });
        backprops = List.of(made);
        waiting = new PriorityBlockingQueue<>(
                backprops.size(),
                Comparator.comparingInt(MlpBackprop::stepsTaken).thenComparingInt(each -> -each.inputs()));
        waiting.addAll(backprops);
    }

    /** No more members than cores, since they wait for each other by spinning. */
    private static int crewSize(MlpGroup group, int threads) {
        long size = Math.min(threads, Workers.allCores())
                / Math.max(1, group.networks().size());
        for (MlpGroup.Network network : group.networks()) {
            long work =
                    (long) group.hyperparameters().batch() * network.inputs() * network.hidden(group.hyperparameters());
            size = Math.min(size, work / LEAST_PART);
        }
        return (int) Math.max(1, size);
    }

    List<TrainedMlp> train() {
        workers.forEach(crewSize == 1 ? workers.threads() : backprops.size() * crewSize, thread -> {
            try {
                if (crewSize == 1) {
                    takeTurns();
                } else if (thread % crewSize == 0) {
                    lead(backprops.get(thread / crewSize));
                } else {
                    backprops.get(thread / crewSize).crew().assist(thread % crewSize);
                }
            } catch (RuntimeException fault) {
                failed = true;
                throw fault;
            }
        });
        return backprops.stream().map(MlpBackprop::result).toList();
    }

    private void lead(MlpBackprop backprop) {
        int steps = group.hyperparameters().steps();
        try {
            while (backprop.stepsTaken() < steps && !failed) {
                if (backprop.step()) {
                    progress.advance(1);
                }
            }
        } finally {
            backprop.crew().dismiss();
        }
    }

    private void takeTurns() {
        int steps = group.hyperparameters().steps();
        int turn = Math.max(1, SAMPLES_A_TURN / group.hyperparameters().batch());
        for (MlpBackprop backprop = waiting.poll(); backprop != null && !failed; backprop = waiting.poll()) {
            // Turns shorten towards the end, so that no thread is left with a long last one.
            for (int left = Math.min(turn, (steps - backprop.stepsTaken() + 1) / 2); left > 0; left--) {
                if (backprop.step()) {
                    progress.advance(1);
                }
            }
            if (backprop.stepsTaken() < steps) {
                waiting.add(backprop);
            }
        }
    }
}
