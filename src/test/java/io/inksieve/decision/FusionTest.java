package io.inksieve.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FusionTest {
    private static float[] combined(Combiner combiner, int classes, float... scores) {
        float[] combined = new float[classes];
        combiner.combine(scores, scores.length / classes, classes, combined);
        return combined;
    }

    /** (1 + 0.2 x)(1 + 0.3 x) = 1 + x has the root 25/3, and (1 + 0.8 x)(1 + 0.5 x) = 1 + x the root -3/4. */
    @Test
    void lambdaGivesAllExpertsTogetherAnImportanceOfOne() {
        assertThat(FuzzyIntegral.of(new float[] {0.2f, 0.3f}).lambda()).isCloseTo(25f / 3, within(1e-5f));
        assertThat(FuzzyIntegral.of(new float[] {0.8f, 0.5f}).lambda()).isCloseTo(-0.75f, within(1e-6f));
        assertThat(FuzzyIntegral.of(new float[] {0.25f, 0.75f}).lambda()).isCloseTo(0, within(1e-6f));
    }

    /**
     * Densities 0.1, 0.3 and 0.2 give 0.006 x^2 + 0.11 x - 0.4 = 0, so lambda is 3.1091. For the first class the
     * experts rank 0.9, 0.6, 0.1 with importances 0.1, 0.1 + 0.3 + 3.1091 * 0.03 = 0.4933 and 1: the largest minimum is
     * 0.4933. For the second they rank 0.8, 0.4, 0.1 from the third expert, with 0.2, 0.6865 and 1: the largest minimum
     * is 0.4.
     */
    @Test
    void theFuzzyIntegralMatchesAHandCalculation() {
        FuzzyIntegral fuzzy = FuzzyIntegral.of(new float[] {0.1f, 0.3f, 0.2f});
        assertThat(fuzzy.lambda()).isCloseTo(3.1091f, within(1e-4f));
        assertThat(combined(fuzzy, 2, 0.9f, 0.1f, 0.6f, 0.4f, 0.1f, 0.8f))
                .containsExactly(new float[] {0.4933f, 0.4f}, within(1e-4f));
    }

    @Test
    void aLoneExpertIsItsOwnFuzzyIntegral() {
        assertThat(combined(FuzzyIntegral.of(new float[] {0.4f}), 2, 0.9f, 0.1f))
                .containsExactly(0.9f, 0.1f);
    }

    @Test
    void maximumAndMedianGoClassByClass() {
        assertThat(combined(new Combiner.Maximum(), 2, 0.5f, 0.125f, 0.25f, 0.75f, 1, 0))
                .containsExactly(1, 0.75f);
        assertThat(combined(new Combiner.Median(), 2, 0.5f, 0.125f, 0.25f, 0.75f, 1, 0))
                .containsExactly(0.5f, 0.125f);
        assertThat(combined(new Combiner.Median(), 1, 1, 0, 0.25f, 0.5f)).containsExactly(0.375f);
    }
}
