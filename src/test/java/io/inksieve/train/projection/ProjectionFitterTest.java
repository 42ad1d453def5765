package io.inksieve.train.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.config.ProjectionConfig;
import io.inksieve.config.ProjectionConfig.Method;
import io.inksieve.feature.Projection;
import io.inksieve.math.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectionFitterTest {
    private static final int COUNT = 1200;
    private static final int[] LABELS =
            IntStream.range(0, COUNT).map(i -> i % 2).toArray();

    private static float[] sample(BiFunction<Integer, Random, double[]> point) {
        Random random = new Random(1);
        float[] rows = new float[COUNT * 4];
        for (int i = 0; i < COUNT; i++) {
            double[] values = point.apply(i, random);
            for (int c = 0; c < 4; c++) {
                rows[4 * i + c] = (float) values[c];
            }
        }
        return rows;
    }

    private static ProjectionFitter reduce(
            float[] rows, int width, int[] labels, Method method, int clusters, int neighbours) {
        ProjectionConfig config = new ProjectionConfig(List.of(), 1, method, clusters, null, 1.2f, neighbours, COUNT);
        return new ProjectionFitter(Points.of(rows, width), labels, config, new RandomStream(1));
    }

    /** The cosine between the first direction and {@code expected}, whichever way it points. */
    private static double alignment(float[] rows, Method method, double... expected) {
        float[] weights =
                reduce(rows, 4, LABELS, method, 2, 5).projection().truncated(1).weights();
        double dot = 0;
        double own = 0;
        double other = 0;
        for (int c = 0; c < 4; c++) {
            dot += weights[c] * expected[c];
            own += weights[c] * weights[c];
            other += expected[c] * expected[c];
        }
        return Math.abs(dot) / Math.sqrt(own * other);
    }

    /** Most variance lies along (1, 1), and the classes differ along (1, -1). The last feature is constant. */
    private static float[] cigars() {
        return sample((i, random) -> {
            double along = 5 * random.nextGaussian();
            double across = 3 * (i % 2) + 0.5 * random.nextGaussian();
            return new double[] {along + across, along - across, random.nextGaussian(), 7};
        });
    }

    @Test
    void principalComponentsFollowTheVariance() {
        assertThat(alignment(cigars(), Method.PCA, 1, 1, 0, 0)).isGreaterThan(0.999);
    }

    @ParameterizedTest
    @EnumSource(names = {"NDA", "MNDA", "MULTI_MODAL"})
    void discriminantsFollowTheClasses(Method method) {
        float[] rows = cigars();
        for (int i = 0; i < COUNT; i++) {
            rows[4 * i + 3] = (float) new Random(i * 7919L).nextGaussian();
        }
        assertThat(alignment(rows, method, 1, -1, 0, 0)).isGreaterThan(0.97);
    }

    /** Fisher's discriminant is blind here: the classes have one mean. */
    @Test
    void multiModalAnalysisFindsAClassThatLiesOnBothSidesOfAnother() {
        float[] rows = sample((i, random) -> new double[] {
            3 * random.nextGaussian(),
            random.nextGaussian(),
            (i % 2) * (i % 4 - 2) * 12 + random.nextGaussian(),
            random.nextGaussian()
        });
        assertThat(alignment(rows, Method.MULTI_MODAL, 0, 0, 1, 0)).isGreaterThan(0.95);
    }

    /** The second class is two lumps. As one cluster, it would stretch the within-class scatter along the first feature. */
    @Test
    void theClassesAfterTheFirstCanHaveTheirOwnNumberOfClusters() {
        float[] rows = sample((i, random) -> new double[] {
            (i % 2) * (i % 4 - 2) * 12 + random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian()
        });
        BiFunction<Integer, Integer, Double> spread = (first, others) -> new MultiModal(
                        Points.of(rows, 4),
                        LABELS,
                        new ProjectionConfig(List.of(), 1, Method.MULTI_MODAL, first, others, 1, 1, COUNT),
                        new RandomStream(1))
                .within()
                .getEntry(0, 0);
        assertThat(spread.apply(1, 2)).isCloseTo(1, within(0.3));
        assertThat(spread.apply(2, 1)).isGreaterThan(30);
    }

    /**
     * Classes {0, 2} and {5, 7} have variance 1. Each point's nearest stranger is 5, 3, 3 and 5 away and its own
     * neighbour 2, so NDA gives 2 (25 * 4/29 + 9 * 4/13). The clusters face each other at 2 and 5: 9 each way.
     */
    @Test
    void betweenClassScattersMatchAHandCalculation() {
        float[] line = {0, 2, 5, 7};
        int[] labels = {0, 0, 1, 1};
        RealMatrix nda = reduce(line, 1, labels, Method.NDA, 1, 1).betweenScatter();
        assertThat(nda.getEntry(0, 0)).isCloseTo(2 * (100.0 / 29 + 36.0 / 13), within(0.03));
        assertThat(reduce(line, 1, labels, Method.MULTI_MODAL, 1, 1)
                        .betweenScatter()
                        .getEntry(0, 0))
                .isCloseTo(18, within(0.03));
    }

    @ParameterizedTest
    @EnumSource
    void outputsAreStandardisedAndFiniteDespiteAConstantFeature(Method method) {
        float[] rows = cigars();
        float[] weights =
                reduce(rows, 4, LABELS, method, 2, 5).projection().truncated(1).weights();
        double[] outputs = IntStream.range(0, COUNT)
                .mapToDouble(i -> weights[4]
                        + IntStream.range(0, 4)
                                .mapToDouble(c -> rows[4 * i + c] * weights[c])
                                .sum())
                .toArray();
        assertThat(Arrays.stream(outputs).average().orElseThrow()).isCloseTo(0, within(1e-2));
        assertThat(Arrays.stream(outputs).map(x -> x * x).average().orElseThrow())
                .isCloseTo(1, within(1e-2));
    }

    @Test
    void foldingIsTheProductOfTheTwoLayers() {
        // y = 2a + 3b + 1, and then the units 10y + 5 and -y + 6; the 9 belongs to a later layer.
        Projection projection = new Projection(2, 1, new float[] {2, 3, 1});
        assertThat(projection.foldInto(new float[] {10, -1, 5, 6, 9}, 2)).containsExactly(20, -2, 30, -3, 15, 5, 9);
    }
}
