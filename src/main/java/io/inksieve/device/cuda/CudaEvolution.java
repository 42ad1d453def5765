package io.inksieve.device.cuda;

import io.inksieve.decision.Combiner;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Evolves all gates of a group on the GPU, in two launches a generation. See {@code kernels/evolve.cu}. */
final class CudaEvolution {
    private static final int JOB_BYTES = 80;

    /** A {@code GateState} is four words, of which the first two are the generation and whether it has stopped. */
    private static final int STATE_WORDS = 4;

    /** Generations in a graph. The host looks whether all have stopped only between graphs. */
    private static final int RUN = 25;

    private final Gpu gpu;
    private final ResourceScope scope;
    private final GeneticAlgorithmConfig evolution;
    private final List<Stock> stocks = new ArrayList<>();
    private final Buffer jobs;
    private final Buffer states;

    private record Stock(Buffer chromosomes, Buffer fitness, int genes, boolean joint) {}

    CudaEvolution(Gpu gpu, ResourceScope scope, List<GateJob> wanted, GeneticAlgorithmConfig evolution) {
        this.gpu = gpu;
        this.scope = scope;
        this.evolution = evolution;
        Memory memory = gpu.memory();
        ByteBuffer structs = Memory.bytes((long) JOB_BYTES * wanted.size());
        for (GateJob job : wanted) {
            CudaScores scores = (CudaScores) job.scores();
            int genes = scores.experts * scores.classes;
            int samples = job.samples(evolution);
            Stock stock = new Stock(
                    memory.allocate(scope, 2L * evolution.population() * genes),
                    memory.allocate(scope, (long) evolution.population() + evolution.generations()),
                    genes,
                    job.joint());
            stocks.add(stock);
            structs.putLong(scores.values.address())
                    .putLong(scores.labels.address())
                    .putLong(memory.allocate(scope, (long) genes * samples).address())
                    .putLong(memory.allocate(scope, samples).address())
                    .putLong(stock.chromosomes().address())
                    .putLong(stock.fitness().address())
                    .putInt(scores.count)
                    .putInt(job.first())
                    .putInt(job.count())
                    .putInt(samples)
                    .putInt(scores.experts)
                    .putInt(scores.classes)
                    .putInt(job.joint() ? 1 : 0)
                    .putInt(job.random().key());
        }
        jobs = memory.upload(scope, structs);
        states = memory.allocate(scope, (long) STATE_WORDS * stocks.size());
    }

    List<EvolvedGates> evolve() {
        gpu.launch(Kernel.FIRST_GENERATION)
                .with(jobs, states)
                .with(evolution.population())
                .withFloat(evolution.maxWeight())
                .threads(evolution.samples(), stocks.size());
        Runnable generations = gpu.context().capture(scope, () -> {
            for (int i = 0; i < Math.min(RUN, evolution.generations()); i++) {
                queueGeneration();
            }
        });
        while (true) {
            generations.run();
            int[] state = gpu.memory().ints(states, STATE_WORDS * stocks.size());
            if (IntStream.range(0, stocks.size()).allMatch(i -> state[STATE_WORDS * i + 1] != 0)) {
                return IntStream.range(0, stocks.size())
                        .mapToObj(i -> result(stocks.get(i), state[STATE_WORDS * i]))
                        .toList();
            }
        }
    }

    private void queueGeneration() {
        gpu.launch(Kernel.GATE_FITNESS)
                .with(jobs, states)
                .with(evolution.survivors())
                .blocks(evolution.population(), stocks.size());
        gpu.launch(Kernel.NEXT_GENERATION)
                .with(jobs, states)
                .with(evolution.population(), evolution.survivors())
                .withFloat(evolution.mutation())
                .withFloat(evolution.maxWeight())
                .with(evolution.grow() ? 1 : 0, evolution.generations(), evolution.patience())
                .withFloat(evolution.tolerance())
                .blocks(1, stocks.size());
    }

    private EvolvedGates result(Stock stock, int generations) {
        Buffer fittest = stock.chromosomes().plus((long) (generations % 2) * evolution.population() * stock.genes());
        return new EvolvedGates(
                new Combiner.Gates(gpu.memory().floats(fittest, stock.genes()), stock.joint()),
                gpu.memory().floats(stock.fitness().plus(evolution.population()), generations));
    }
}
