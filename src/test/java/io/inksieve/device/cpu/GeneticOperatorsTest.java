package io.inksieve.device.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.RandomStream;
import io.inksieve.testing.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The operators of thesis section 7.3, on 48 chromosomes of 30 genes. */
class GeneticOperatorsTest {
    private static final int GENERATIONS = 300;

    @Test
    void firstWeightsAreUniformUpToTheLimit() {
        float[][] chromosomes = new float[48][30];
        operators(0, true).seed(chromosomes);
        Distributions.assertUniform(genes(List.of(chromosomes)), 0, 5);
    }

    @Test
    void survivorsAreLeftAsTheyAre() {
        float[][] chromosomes = population(i -> i / 8.0);
        operators(1, true).breed(chromosomes, 1);
        assertThat(Arrays.copyOf(chromosomes, 24)).isDeepEqualTo(Arrays.copyOf(population(i -> i / 8.0), 24));
    }

    @Test
    void twoSurvivorsSwapTailsAtAUniformPointAndBlendThere() {
        // Every gene of a chromosome is its rank, so a child shows where each gene came from.
        List<float[]> children = children(operators(0, true), i -> i);
        IntStream.Builder mothers = IntStream.builder();
        IntStream.Builder fathers = IntStream.builder();
        IntStream.Builder points = IntStream.builder();
        DoubleStream.Builder blends = DoubleStream.builder();
        for (int pair = 0; pair < children.size(); pair += 2) {
            float[] first = children.get(pair);
            float[] second = children.get(pair + 1);
            int point = IntStream.range(0, 30)
                    .filter(g -> first[g] % 1 != 0)
                    .findFirst()
                    .orElseThrow();
            float mother = point > 0 ? first[0] : second[29];
            float father = point > 0 ? second[0] : first[29];
            float beta = (mother - first[point]) / (mother - father);
            assertArrayEquals(crossed(mother, father, point, beta), first, 1e-4f);
            assertArrayEquals(crossed(father, mother, point, beta), second, 1e-4f);
            mothers.add((int) mother);
            fathers.add((int) father);
            points.add(point);
            blends.add(beta);
        }
        Distributions.assertEven(mothers.build(), 24);
        Distributions.assertEven(fathers.build(), 24);
        Distributions.assertEven(points.build(), 30);
        Distributions.assertUniform(blends.build(), 0, 1);
    }

    @Test
    void oneGeneInAHundredMutates() {
        // Of 216,000 genes, with a standard deviation of 46.
        assertThat(mutants(true).count()).isBetween(2160L - 185, 2160L + 185);
    }

    @Test
    void theMutationOfTheThesisOnlyShrinks() {
        Distributions.assertUniform(mutants(false), 0, 2);
    }

    @Test
    void halfOfTheMutationsGrowAWeightTowardsTheLimit() {
        Distributions.assertEven(mutants(true).mapToInt(weight -> weight > 2 ? 1 : 0), 2);
        Distributions.assertUniform(mutants(true).filter(weight -> weight > 2), 2, 5);
        Distributions.assertUniform(mutants(true).filter(weight -> weight < 2), 0, 2);
    }

    /** Equation 7.10. */
    private static float[] crossed(float head, float tail, int point, float beta) {
        float[] genes = new float[30];
        Arrays.fill(genes, 0, point, head);
        Arrays.fill(genes, point, 30, tail);
        genes[point] = head - beta * (head - tail);
        return genes;
    }

    /** What mutation makes of weights of 2. */
    private static DoubleStream mutants(boolean grow) {
        return genes(children(operators(0.01f, grow), i -> 2)).filter(weight -> weight != 2);
    }

    private static List<float[]> children(GeneticOperators operators, IntToDoubleFunction weightByRank) {
        List<float[]> children = new ArrayList<>();
        for (int generation = 1; generation <= GENERATIONS; generation++) {
            float[][] chromosomes = population(weightByRank);
            operators.breed(chromosomes, generation);
            children.addAll(List.of(chromosomes).subList(24, 48));
        }
        return children;
    }

    private static float[][] population(IntToDoubleFunction weightByRank) {
        float[][] chromosomes = new float[48][30];
        for (int i = 0; i < 48; i++) {
            Arrays.fill(chromosomes[i], (float) weightByRank.applyAsDouble(i));
        }
        return chromosomes;
    }

    private static DoubleStream genes(List<float[]> chromosomes) {
        return chromosomes.stream()
                .flatMapToDouble(genes -> IntStream.range(0, 30).mapToDouble(g -> genes[g]));
    }

    private static GeneticOperators operators(float mutation, boolean grow) {
        return new GeneticOperators(
                new GeneticAlgorithmConfig(48, 24, mutation, 5, grow, 1, 1, 0, 1), RandomStream.of(1, "test"));
    }
}
