package io.inksieve.experiment.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.metrics.ExpertAnalysis.Drop;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnsemblePruningTest {
    private static final int IMAGES = 1000;
    /** An error that one expert who is right outweighs. */
    private static final float UNSURE = 0.55f;

    @Test
    void aDuplicateGoesAndExpertsThatCorrectEachOtherStay() {
        EnsemblePruning selection = select(wrong(0, 50, UNSURE), wrong(0, 50, UNSURE), wrong(50, 100, UNSURE));
        assertThat(selection.kept()).containsExactly(0, 2);
        assertThat(selection.drops()).containsExactly(new Drop(1, false, 0));
    }

    @Test
    void aGainWithinOneStandardErrorKeepsNoExpert() {
        // Together they make 100 errors, and sqrt(100 * 0.9) is 9.5.
        EnsemblePruning within = select(wrong(0, 109, UNSURE), wrong(9, 130, UNSURE));
        assertThat(within.limit()).isEqualTo(109);
        assertThat(within.kept()).containsExactly(0);
        assertThat(select(wrong(0, 110, UNSURE), wrong(10, 130, UNSURE)).kept()).containsExactly(0, 1);
    }

    @Test
    void ofTwoThatCanBeSparedTheOneThatErrsMoreGoes() {
        assertThat(select(wrong(0, 104, UNSURE), wrong(4, 106, UNSURE)).kept()).containsExactly(1);
    }

    @Test
    void aHarmfulExpertGoesFirstAndDoesNotLoosenTheLimit() {
        // The third outvotes the others on 300 images. Against those errors, either of them could be spared.
        EnsemblePruning selection = select(wrong(0, 10, UNSURE), wrong(10, 20, UNSURE), wrong(500, 800, 1));
        assertThat(selection.drops()).containsExactly(new Drop(2, true, 0));
        assertThat(selection.kept()).containsExactly(0, 1);
    }

    @Test
    void theOutlierClassIsNeverTheGuess() {
        ExpertScores expertScores =
                new ExpertScores(List.of(new float[] {0.2f, 0.1f, 0.7f, 0.2f, 0.1f, 0.7f}), new int[] {0, 1}, 2);
        assertThat(expertScores.misread(List.of(0)).stream()).containsExactly(1);
    }

    private static EnsemblePruning select(float[]... experts) {
        return EnsemblePruning.of(new ExpertScores(List.of(experts), new int[IMAGES], 2));
    }

    /** Gives the true class 0.7, except on a run of images, where it gives the other class {@code confidence}. */
    private static float[] wrong(int from, int to, float confidence) {
        float[] scores = new float[2 * IMAGES];
        for (int image = 0; image < IMAGES; image++) {
            scores[2 * image + 1] = image >= from && image < to ? confidence : 0.3f;
            scores[2 * image] = 1 - scores[2 * image + 1];
        }
        return scores;
    }
}
