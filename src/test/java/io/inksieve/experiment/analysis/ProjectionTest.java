package io.inksieve.experiment.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    private static final double[][] TETRAHEDRON = {{0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}};

    /** Two layouts have the same distances only if one is the other, moved, turned or mirrored. */
    @Test
    void scalingRecoversALayoutUpToRotationAndReflection() {
        double[][] distances = distances(new double[][] {{0, 0}, {4, 0}, {4, 3}, {-1, 7}, {2, -5}});
        assertSameDistances(ClassicalScaling.of(distances), distances);
    }

    @Test
    void scalingCentresARectangleWithItsLongSideAcross() {
        for (double[] corner : ClassicalScaling.of(distances(new double[][] {{1, 1}, {4, 1}, {4, 5}, {1, 5}}))) {
            assertThat(Math.abs(corner[0])).isCloseTo(2, within(1e-9));
            assertThat(Math.abs(corner[1])).isCloseTo(1.5, within(1e-9));
        }
    }

    @Test
    void stressWeighsEachMisfitByItsDistance() {
        // Distances of 3, 4 and 5 are drawn as 3, 4 and 1: (16 / 5) / 12.
        double[][] distances = distances(new double[][] {{0, 0}, {3, 0}, {0, 4}});
        assertThat(SammonMapping.stress(distances, new double[][] {{0, 0}, {3, 0}, {4, 0}}))
                .isCloseTo(4.0 / 15, within(1e-12));
    }

    @Test
    void sammonLowersTheStressOfATetrahedronToThatOfTheBestSquare() {
        // Scaling's shadow of it along two edges: a square of side 1 / sqrt 2.
        double[][] shadow = {{0.5, 0}, {0, 0.5}, {-0.5, 0}, {0, -0.5}};
        assertThat(SammonMapping.stress(TETRAHEDRON, shadow)).isCloseTo(0.0572, within(1e-4));
        // (4 (1 - s)^2 + 2 (1 - s sqrt 2)^2) / 6 is least at s = (2 + sqrt 2) / 4.
        assertThat(SammonMapping.stress(TETRAHEDRON, SammonMapping.of(TETRAHEDRON, shadow)))
                .isCloseTo((3 - 2 * Math.sqrt(2)) / 6, within(1e-9));
    }

    @Test
    void sammonImprovesOnScaling() {
        double[][] scaled = ClassicalScaling.of(TETRAHEDRON);
        assertThat(SammonMapping.stress(TETRAHEDRON, SammonMapping.of(TETRAHEDRON, scaled)))
                .isLessThan(0.75 * SammonMapping.stress(TETRAHEDRON, scaled));
    }

    @Test
    void pairsDuplicatesAndIdenticalPointsKeepTheirDistances() {
        for (double[][] layout : new double[][][] {{{0, 0}, {1, 0}}, {{0, 0}, {0, 0}, {1, 0}}, new double[3][2]}) {
            double[][] distances = distances(layout);
            assertSameDistances(SammonMapping.of(distances, ClassicalScaling.of(distances)), distances);
        }
    }

    @Test
    void pointsThatStartTogetherPart() {
        double[][] distances = {{0, 1}, {1, 0}};
        assertSameDistances(SammonMapping.of(distances, new double[2][2]), distances);
    }

    private static void assertSameDistances(double[][] points, double[][] expected) {
        for (int i = 0; i < points.length; i++) {
            assertThat(distances(points)[i]).containsExactly(expected[i], within(1e-7));
        }
    }

    private static double[][] distances(double[][] points) {
        return Arrays.stream(points)
                .map(one -> Arrays.stream(points)
                        .mapToDouble(other -> Math.hypot(one[0] - other[0], one[1] - other[1]))
                        .toArray())
                .toArray(double[][]::new);
    }
}
