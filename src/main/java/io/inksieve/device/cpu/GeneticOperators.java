package io.inksieve.device.cpu;

import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.RandomStream;

/** The operators of thesis section 7.3. CUDA counterpart: {@code child_gene} in {@code kernels/evolve.cu}. */
record GeneticOperators(GeneticAlgorithmConfig evolution, RandomStream random) {
    /** A pair's draws are numbered 0 to 3, and a child's two for each gene follow. */
    private static final int FIRST_GENE_DRAW = 4;

    void seed(float[][] chromosomes) {
        RandomStream draws = random.fork(0);
        for (int i = 0; i < chromosomes.length; i++) {
            for (int gene = 0; gene < chromosomes[i].length; gene++) {
                chromosomes[i][gene] = evolution.maxWeight() * draws.uniform(i, gene);
            }
        }
    }

    /** Replaces all but the survivors, which come first, by their children. Generations count from 1. */
    void breed(float[][] chromosomes, int generation) {
        RandomStream draws = random.fork(generation);
        int survivors = evolution.survivors();
        for (int child = 0; child < chromosomes.length - survivors; child++) {
            int pair = child / 2;
            int mother = draws.below(survivors, pair, 0);
            int father = (mother + 1 + draws.below(survivors - 1, pair, 1)) % survivors;
            float[] head = chromosomes[child % 2 == 0 ? mother : father];
            float[] tail = chromosomes[child % 2 == 0 ? father : mother];
            float[] genes = chromosomes[survivors + child];
            int point = draws.below(genes.length, pair, 2);
            System.arraycopy(head, 0, genes, 0, point);
            System.arraycopy(tail, point, genes, point, genes.length - point);
            // Equation 7.10.
            genes[point] = head[point] - draws.uniform(pair, 3) * (head[point] - tail[point]);
            for (int gene = 0; gene < genes.length; gene++) {
                if (draws.uniform(child, FIRST_GENE_DRAW + 2 * gene) < evolution.mutation()) {
                    genes[gene] = mutated(genes[gene], draws.symmetric(child, FIRST_GENE_DRAW + 2 * gene + 1));
                }
            }
        }
    }

    /** Moves a weight a uniform share of the way to 0 or, if the draw is positive and growth allowed, to the limit. */
    private float mutated(float weight, float draw) {
        return evolution.grow() && draw > 0
                ? weight + (evolution.maxWeight() - weight) * draw
                : weight * Math.abs(draw);
    }
}
