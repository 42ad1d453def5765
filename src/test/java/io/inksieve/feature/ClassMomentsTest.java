package io.inksieve.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassMomentsTest {
    /** Roots of 0 and 2 in one class, 3 and 7 in the other: means 1 and 5, variances 1 and 4, and 6.5 over both. */
    private static final ClassMoments TWO =
            new ClassMoments(new int[] {2, 2}, new double[] {2, 10}, new double[] {4, 58});

    /** Equation 4.15, with a twentieth of 6.5 added to each variance. */
    private static final double PAIR = 16 / (2 * 4.325) + 16 / (2 * 1.325);

    @Test
    void divergenceCountsEachPairBothWays() {
        assertThat(TWO.divergence(0, new double[4])).isCloseTo(2 * PAIR, within(1e-6));
    }

    @Test
    void confusedPairsCountLess() {
        assertThat(TWO.divergence(0, new double[] {0, 0.25, 0.5, 0})).isCloseTo(1.25 * PAIR, within(1e-6));
    }

    @Test
    void aClassWithoutSamplesAddsNothing() {
        ClassMoments three = new ClassMoments(new int[] {2, 0, 2}, new double[] {2, 0, 10}, new double[] {4, 0, 58});
        assertThat(three.divergence(0, new double[9])).isCloseTo(2 * PAIR, within(1e-6));
    }

    @Test
    void aConstantFeatureHasNoDivergence() {
        ClassMoments constant = new ClassMoments(new int[] {1, 2}, new double[] {3, 6}, new double[] {9, 18});
        assertThat(constant.divergence(0, new double[4])).isZero();
    }

    @Test
    void scalingStandardisesSignedRootsAndSilencesConstants() {
        // Only the first of 20 features varies, with roots 1 and 5, so the set's mean variance is 4 / 20.
        ClassMoments moments = new ClassMoments(
                new int[] {2}, Arrays.copyOf(new double[] {6, 4}, 20), Arrays.copyOf(new double[] {26, 8}, 20));
        float[] row = {-16, 100};
        Standardiser standardiser = moments.standardiser(FeatureLayout.of(List.of(FeatureSet.GEOMETRY)));
        standardiser.apply(row, 0, 0, 2);
        assertArrayEquals(new float[] {(float) ((-4 - 3) / Math.sqrt(4 + 0.02)), 0}, row, Standardiser.STEP / 2);
        assertThat(standardiser.factor()[0]).isCloseTo((float) (1 / Math.sqrt(4 + 0.02)), within(1e-6f));
    }

    @Test
    void scaledValuesAreSixteenthsUpToAlmostEight() {
        float[] row = {1.05f * 1.05f, 0.03f * 0.03f, 1e6f, -1e6f};
        new Standardiser(new float[4], new float[] {1, 1, 1, 1}).apply(row, 0, 0, 4);
        assertThat(row).containsExactly(17 / 16f, 0, 127 / 16f, -127 / 16f);
    }
}
