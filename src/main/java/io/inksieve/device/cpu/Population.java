package io.inksieve.device.cpu;

import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.Ranking;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;

/** The chromosomes of one stage's gates, generation by generation. CUDA counterpart: {@code kernels/evolve.cu}. */
final class Population {
    private final GeneticAlgorithmConfig evolution;
    private final GateFitness measure;
    private final GeneticOperators operators;
    private final float[] history;

    /** After selection the survivors come first, fittest first, and the children follow. */
    private final float[][] chromosomes;

    private final float[] fitness;
    private int generation;
    private int stale;
    private float record = Float.MAX_VALUE;

    private Population(GateJob job, GeneticAlgorithmConfig evolution) {
        this.evolution = evolution;
        measure = new GateFitness(job, job.samples(evolution));
        operators = new GeneticOperators(evolution, job.random());
        history = new float[evolution.generations()];
        chromosomes = new float[evolution.population()][measure.genes()];
        fitness = new float[evolution.population()];
        operators.seed(chromosomes);
        if (job.kind() == GateJob.Kind.PRODUCT) {
            // The fittest always survive, so the result is no worse than the prior alone or, without one, equal
            // weights.
            boolean hasPrior = job.prior().length > 0;
            Arrays.fill(chromosomes[0], hasPrior ? 0 : 1f / (measure.genes() - 1));
            chromosomes[0][0] = hasPrior ? 1 : 0;
        }
    }

    static List<EvolvedGates> evolve(List<GateJob> jobs, GeneticAlgorithmConfig evolution, Workers workers) {
        List<Population> all =
                jobs.stream().map(job -> new Population(job, evolution)).toList();
        int classes = ((CpuScores) jobs.get(0).scores()).classes();
        ThreadLocal<float[][]> scratch = ThreadLocal.withInitial(() -> GateFitness.scratch(classes));
        List<Population> active = all;
        for (int known = 0; !active.isEmpty(); known = evolution.survivors()) {
            List<Population> measured = active;
            int first = known;
            int fresh = evolution.population() - known;
            workers.forEach(
                    measured.size() * fresh,
                    task -> measured.get(task / fresh).measure(first + task % fresh, scratch.get()));
            measured.forEach(Population::advance);
            active = measured.stream().filter(each -> !each.isDone()).toList();
        }
        return all.stream().map(Population::result).toList();
    }

    private void measure(int chromosome, float[][] scratch) {
        fitness[chromosome] = measure.of(chromosomes[chromosome], scratch);
    }

    private void advance() {
        int[] order = Ranking.ascending(fitness);
        float[][] unsorted = chromosomes.clone();
        float[] unsortedFitness = fitness.clone();
        for (int rank = 0; rank < order.length; rank++) {
            chromosomes[rank] = unsorted[order[rank]];
            fitness[rank] = unsortedFitness[order[rank]];
        }
        history[generation++] = fitness[0];
        if (fitness[0] < record * (1 - evolution.tolerance())) {
            record = fitness[0];
            stale = 0;
        } else {
            stale++;
        }
        operators.breed(chromosomes, generation);
    }

    private boolean isDone() {
        return generation == evolution.generations() || stale >= evolution.patience();
    }

    private EvolvedGates result() {
        return new EvolvedGates(chromosomes[0], Arrays.copyOf(history, generation));
    }
}
