package io.inksieve.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombinerTest {
    private static final float LN3 = (float) Math.log(3);

    @Test
    void sumIsTheMean() {
        assertCombines(new Combiner.Sum(), new float[] {0.9f, 0.1f, 0.5f, 0.3f}, 0.7f, 0.2f);
    }

    @Test
    void productIsTheWeightedGeometricMeanScaledToOne() {
        // The odds are 16 to the 3/4 times 1/16 to the 1/4, which is 4.
        assertCombines(
                new Combiner.Product(new float[] {0.75f, 0.25f}), new float[] {0.8f, 0.05f, 0.05f, 0.8f}, 0.8f, 0.2f);
    }

    @Test
    void productSurvivesOpposedCertainties() {
        assertCombines(new Combiner.Product(new float[] {0.5f, 0.5f}), new float[] {1, 0, 0, 1}, 0.5f, 0.5f);
    }

    @Test
    void aJointGateIsTheSoftmaxOfTheWeightedSum() {
        // Equation 7.2 gives 2 ln 3 and ln 3.
        Combiner gate = new Combiner.Gates(new float[] {2 * LN3, 0, 4 * LN3, 2 * LN3}, true);
        assertCombines(gate, new float[] {0.5f, 0.9f, 0.25f, 0.5f}, 0.75f, 0.25f);
    }

    @Test
    void separateGatesFirstScaleTheirInputsToOne() {
        // Equation 7.5 gives ln 3 and 0, then ln 3 and 3 ln 3.
        Combiner gates = new Combiner.Gates(new float[] {2 * LN3, 0, 4 * LN3, 4 * LN3}, false);
        assertCombines(gates, new float[] {0.9f, 0.9f, 0.1f, 0.3f}, 0.75f, 0.25f, 0.1f, 0.9f);
    }

    /** Three experts that are certain of one class in ten are the most that a gate can be given. */
    @ParameterizedTest
    @CsvSource({"1, false, 0.2320", "1, true, 0.6906", "5, false, 0.9428"})
    void weightsUpToOneKeepGatesUnderTheThresholdsOfTheThesis(float weight, boolean joint, float peak) {
        float[] weights = new float[30];
        Arrays.fill(weights, weight);
        float[] scores = new float[30];
        scores[0] = scores[10] = scores[20] = 1;
        float[] combined = new float[30];
        new Combiner.Gates(weights, joint).combine(scores, 3, 10, combined);
        assertThat(combined[0]).isCloseTo(peak, within(1e-4f));
    }

    private static void assertCombines(Combiner combiner, float[] twoByTwo, float... expected) {
        float[] combined = new float[2 * combiner.outputs(2)];
        Arrays.fill(combined, Float.NaN);
        combiner.combine(twoByTwo, 2, 2, combined);
        assertArrayEquals(expected, combined, 1e-5f);
    }
}
