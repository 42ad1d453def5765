package io.inksieve.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@link CnnContract} compares the loss and its gradient with their definition. */
class CtcLossTest {
    /** The only alignment has a probability of e to the -12,000, far below the least double. */
    @Test
    void aLongTranscriptThatTheNetworkIsSureIsNotThereStillHasItsLossAndGradient() {
        int frames = 400;
        int[] transcript = IntStream.range(0, frames).map(t -> t % 2).toArray();
        float[] logits = new float[frames * 3];
        IntStream.range(0, frames).forEach(t -> logits[3 * t + 2] = 30);

        double loss = new CtcLoss(frames, 3).differentiate(logits, 0, transcript);

        assertThat(loss).isFinite().isGreaterThan(600);
        for (int t = 0; t < frames; t++) {
            assertThat(logits[3 * t + t % 2]).isCloseTo(-1, within(1e-5f));
            assertThat(logits[3 * t + 2]).isCloseTo(1, within(1e-5f));
        }
    }

    @Test
    void aJobRefusesTranscriptsThatAreTooFewOrHoldTheBlank() {
        CnnJob job = CtcFixture.Bars.draw(2, 16, 1).job(CtcFixture.architecture(16), 2, 1, 0.01f);

        for (int[][] transcripts : new int[][][] {{{0}}, {{0}, {CtcFixture.CLASSES - 1}}, {{-1}, {}}}) {
            assertThatThrownBy(() -> job.withTranscripts(transcripts)).hasMessageContaining("transcripts of bars");
        }
    }
}
