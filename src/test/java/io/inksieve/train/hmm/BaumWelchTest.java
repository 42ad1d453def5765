package io.inksieve.train.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BaumWelchTest {
    /** A first state that says 1 four times in five and is left one time in five, then one that says 6 nine times in ten. */
    private static int[] sequence(Random random, int length) {
        int[] symbols = new int[length];
        boolean first = true;
        for (int t = 0; t < length; t++) {
            symbols[t] = first ? (random.nextDouble() < 0.8 ? 1 : 2) : random.nextDouble() < 0.9 ? 6 : 2;
            first &= random.nextDouble() >= 0.2;
        }
        return symbols;
    }

    @Test
    void recoversTheModelThatMadeTheSequences() {
        Random random = new Random(1);
        BaumWelch.Result result = BaumWelch.train(
                Stream.generate(() -> sequence(random, 30)).limit(1000).toList(), 2, 15);
        assertThat(result.model().transitions()).containsExactly(new float[] {0.8f, 0.2f, 0, 1}, within(0.02f));
        assertThat(result.model().emissions())
                .containsExactly(
                        new float[] {0, 0.8f, 0.2f, 0, 0, 0, 0, 0, 0, 0, 0.1f, 0, 0, 0, 0.9f, 0}, within(0.02f));
        for (int epoch = 1; epoch < 15; epoch++) {
            assertThat(result.losses()[epoch]).isLessThan(result.losses()[epoch - 1] + 1e-2);
        }
    }

    @Test
    void longAndEmptySequencesLeaveAUsableModel() {
        Random random = new Random(2);
        List<int[]> sequences = List.of(sequence(random, 20_000), new int[0], new int[] {3});
        BaumWelch.Result result = BaumWelch.train(sequences, 10, 5);
        assertThat(result.losses()[4]).as("near the entropy of 0.9 and 0.1").isCloseTo(20_000 * 0.325, within(200.0));
        assertThat(BaumWelch.train(List.of(), 3, 2).model().emissions()).containsOnly(0.125f);
    }
}
