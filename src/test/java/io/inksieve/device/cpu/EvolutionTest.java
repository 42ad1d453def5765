package io.inksieve.device.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.GateJob;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.image.Distortion;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import io.inksieve.testing.Cascades;
import io.inksieve.yaml.ConfigReader;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two experts that always say 0.8, 0.1, 0.1, on samples that are all of the first class. */
class EvolutionTest {
    private static final int SAMPLES = 7;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fitnessIsTheSquaredErrorOfTheFittestGates(boolean joint) {
        EvolvedGates evolved = evolve(joint, "generations=3");
        float[] w = evolved.chromosome();
        double expected = joint
                ? error(w[0] + w[3], w[1] + w[4], w[2] + w[5])
                : error(w[0], w[1], w[2]) + error(w[3], w[4], w[5]);
        assertThat((double) evolved.fitness()[2]).isCloseTo(expected, within(1e-5));
    }

    @Test
    void theBestFitnessNeverWorsensEvenIfEveryGeneMutates() {
        float[] fitness =
                evolve(false, "mutation=1", "generations=40", "patience=40").fitness();
        assertThat(fitness).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(fitness[39]).isLessThan(fitness[0]);
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 3})
    void weightsClimbToTheirLimitAndNoFurther(float limit) {
        float[] weights = evolve(false, "max-weight=" + limit, "mutation=0.2", "generations=40")
                .chromosome();
        assertThat(IntStream.range(0, 6).mapToObj(i -> weights[i])).allMatch(weight -> weight >= 0 && weight <= limit);
        assertThat(Math.min(weights[0], weights[3])).isGreaterThan(0.98f * limit);
    }

    @Test
    void growthReachesWeightsThatNoAncestorHad() {
        Function<Boolean, Float> best = grow -> {
            String[] settings = {"grow=" + grow, "population=4", "survivors=2", "mutation=0.2", "patience=200"};
            return evolve(false, settings).fitness()[60];
        };
        assertThat(best.apply(true)).isLessThan(0.8f * best.apply(false));
    }

    @Test
    void stopsAtTheLimitOfGenerations() {
        assertThat(evolve(false, "generations=7").fitness()).hasSize(7);
    }

    @Test
    void stopsAfterSoManyGenerationsWithoutProgress() {
        // With weights of 0 all chromosomes are alike, so only the first generation sets a record.
        assertThat(evolve(false, "max-weight=0", "patience=4").fitness()).hasSize(5);
    }

    @Test
    void aGainUnderTheToleranceIsNoProgress() {
        assertThat(evolve(false, "max-weight=1", "patience=4", "tolerance=0.5").fitness())
                .hasSize(5);
        assertThat(evolve(false, "max-weight=1", "patience=4", "tolerance=0").fitness())
                .hasSizeGreaterThan(5);
    }

    /** Equation 7.4 for one gate with these weights. */
    private static double error(double first, double second, double third) {
        double a = Math.exp(0.8 * first);
        double b = Math.exp(0.1 * second);
        double c = Math.exp(0.1 * third);
        return ((b + c) * (b + c) + b * b + c * c) / Math.pow(a + b + c, 2);
    }

    private static EvolvedGates evolve(boolean joint, String... settings) {
        GeneticAlgorithmConfig evolution =
                ConfigReader.parse(GeneticAlgorithmConfig.class, "test", "generations: 100", List.of(settings));
        DataSet data = new DataSet(DrawnDigits.draw(SAMPLES, 1).images(), new int[SAMPLES], List.of("a", "b", "c"));
        int[] rows = IntStream.range(0, SAMPLES).toArray();
        RandomStream random = RandomStream.of(1, "test");
        AugmentationPlan plan = new AugmentationPlan(rows, 0, 0, Normalisation.MOMENT, Distortion.NONE, random);
        FeatureLayout layout = FeatureLayout.of(List.of(FeatureSet.GEOMETRY));
        EnsembleMember expert = Cascades.constant(0.8, 0.1, 0.1);
        try (Device device = new CpuDevice(1);
                DeviceImages samples = device.upload(data);
                FeatureTable table = samples.extract(plan, layout, units -> {})) {
            table.standardise(table.moments(0, SAMPLES).standardiser(layout));
            try (DeviceScores scores = table.score(List.of(expert, expert), rows)) {
                return device.evolve(List.of(new GateJob(scores, 0, SAMPLES, joint, random)), evolution)
                        .get(0);
            }
        }
    }
}
