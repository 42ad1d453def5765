package io.inksieve.device.cuda;

import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Evolves all gates of a group on the GPU, in two launches a generation. See {@code kernels/evolve.cu}. */
final class CudaEvolution {
    private static final int JOB_BYTES = 96;

    /** A {@code GateState} is four words, of which the first two are the generation and whether it has stopped. */
    private static final int STATE_WORDS = 4;

    /** Generations in a graph. The host looks whether all have stopped only between graphs. */
    private static final int RUN = 25;

    private final Gpu gpu;
    private final ResourceScope scope;
    private final GeneticAlgorithmConfig evolution;
    private final List<Population> populations = new ArrayList<>();
    private final Buffer jobs;
    private final Buffer states;

    private record Population(Buffer chromosomes, Buffer fitness, int genes) {}

    CudaEvolution(Gpu gpu, ResourceScope scope, List<GateJob> wanted, GeneticAlgorithmConfig evolution) {
        this.gpu = gpu;
        this.scope = scope;
        this.evolution = evolution;
        Memory memory = gpu.memory();
        ByteBuffer structs = Memory.bytes((long) JOB_BYTES * wanted.size());
        for (GateJob job : wanted) {
            CudaScores scores = (CudaScores) job.scores();
            int genes = job.genes(scores.experts, scores.classes);
            long inputRows = job.kind() == GateJob.Kind.PRODUCT ? (long) genes * scores.classes : genes;
            int samples = job.samples(evolution);
            Population population = new Population(
                    memory.allocate(scope, 2L * evolution.population() * genes),
                    memory.allocate(scope, (long) evolution.population() + evolution.generations()),
                    genes);
            populations.add(population);
            structs.putLong(scores.values.address())
                    .putLong(scores.labels.address())
                    .putLong(memory.allocate(scope, inputRows * samples).address())
                    .putLong(memory.allocate(scope, samples).address())
                    .putLong(population.chromosomes().address())
                    .putLong(population.fitness().address())
                    .putLong(
                            job.prior().length == 0
                                    ? 0
                                    : memory.upload(scope, job.prior()).address())
                    .putInt(job.prior().length)
                    .putInt(genes)
                    .putInt(scores.count)
                    .putInt(job.first())
                    .putInt(job.count())
                    .putInt(samples)
                    .putInt(scores.experts)
                    .putInt(scores.classes)
                    .putInt(
                            switch (job.kind()) {
                                case EACH -> 0;
                                case JOINT -> 1;
                                case PRODUCT -> 2;
                            })
                    .putInt(job.random().key());
        }
        jobs = memory.upload(scope, structs);
        states = memory.allocate(scope, (long) STATE_WORDS * populations.size());
    }

    List<EvolvedGates> evolve() {
        gpu.launch(Kernel.FIRST_GENERATION)
                .with(jobs, states)
                .with(evolution.population())
                .withFloat(evolution.maxWeight())
                .threads(evolution.samples(), populations.size());
        Runnable generations = gpu.context().capture(scope, () -> {
            for (int i = 0; i < Math.min(RUN, evolution.generations()); i++) {
                queueGeneration();
            }
        });
        while (true) {
            generations.run();
            int[] state = gpu.memory().ints(states, STATE_WORDS * populations.size());
            if (IntStream.range(0, populations.size()).allMatch(i -> state[STATE_WORDS * i + 1] != 0)) {
                return IntStream.range(0, populations.size())
                        .mapToObj(i -> result(populations.get(i), state[STATE_WORDS * i]))
                        .toList();
            }
        }
    }

    private void queueGeneration() {
        gpu.launch(Kernel.GATE_FITNESS)
                .with(jobs, states)
                .with(evolution.survivors())
                .blocks(evolution.population(), populations.size());
        gpu.launch(Kernel.NEXT_GENERATION)
                .with(jobs, states)
                .with(evolution.population(), evolution.survivors())
                .withFloat(evolution.mutation())
                .withFloat(evolution.maxWeight())
                .with(evolution.grow() ? 1 : 0, evolution.generations(), evolution.patience())
                .withFloat(evolution.tolerance())
                .blocks(1, populations.size());
    }

    private EvolvedGates result(Population population, int generations) {
        Buffer fittest =
                population.chromosomes().plus((long) (generations % 2) * evolution.population() * population.genes());
        return new EvolvedGates(
                gpu.memory().floats(fittest, population.genes()),
                gpu.memory().floats(population.fitness().plus(evolution.population()), generations));
    }
}
