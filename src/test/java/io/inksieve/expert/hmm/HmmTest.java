package io.inksieve.expert.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HmmTest {
    private static Hmm random(int states, Random random) {
        float[] transitions = new float[states * states];
        float[] emissions = new float[states * Hmm.SYMBOLS];
        for (int state = 0; state < states; state++) {
            fill(transitions, state * states + state, (state + 1) * states, random);
            fill(emissions, state * Hmm.SYMBOLS, (state + 1) * Hmm.SYMBOLS, random);
        }
        return new Hmm(states, transitions, emissions);
    }

    private static void fill(float[] shares, int from, int to, Random random) {
        double[] draws = random.doubles(to - from, 0.01, 1).toArray();
        for (int i = from; i < to; i++) {
            shares[i] = (float) (draws[i - from] / Arrays.stream(draws).sum());
        }
    }

    /** Equation 10, over every sequence of states, by the state in which it ends. */
    private static double[] enumerated(Hmm model, int[] symbols) {
        int states = model.states();
        double[] ending = new double[states];
        for (int path = 0; path < Math.pow(states, symbols.length); path++) {
            double probability = path % states == 0 ? 1 : 0;
            int before = -1;
            for (int t = 0, rest = path; t < symbols.length; t++, rest /= states) {
                int state = rest % states;
                probability *= t == 0 ? 1 : model.transitions()[before * states + state];
                probability *= model.emissions()[state * Hmm.SYMBOLS + symbols[t]];
                before = state;
            }
            ending[before] += probability;
        }
        return ending;
    }

    @ParameterizedTest
    @CsvSource({"1,4", "2,1", "3,7", "4,6", "10,4"})
    void theForwardPassMatchesBruteForce(int states, int length) {
        Random random = new Random(states);
        Hmm model = random(states, random);
        int[] symbols = random.ints(length, 0, Hmm.SYMBOLS).toArray();
        double[] expected = enumerated(model, symbols);
        Hmm.Forward forward = model.forward(symbols);
        double likelihood = Math.exp(forward.logLikelihood());
        assertThat(likelihood / Arrays.stream(expected).sum()).isCloseTo(1, within(1e-12));
        for (int state = 0; state < states; state++) {
            assertThat(forward.shares()[(length - 1) * states + state])
                    .isCloseTo(expected[state] / likelihood, within(1e-12));
        }
    }

    @Test
    void aLongSequenceDoesNotUnderflow() {
        float[] even = new float[2 * Hmm.SYMBOLS];
        Arrays.fill(even, 1f / Hmm.SYMBOLS);
        Hmm model = new Hmm(2, new float[] {0.5f, 0.5f, 0, 1}, even);
        assertThat(model.forward(new int[100_000]).logLikelihood()).isCloseTo(-100_000 * Math.log(8), within(1e-6));
    }

    @Test
    void confidencesAreSharesOfTheLikelihoodAndEvenForABlank() {
        Random random = new Random(1);
        HmmClassifier expert = new HmmClassifier(List.of(random(3, random), random(3, random)));
        float[] glyphs = new float[2 * Glyph.AREA];
        Shapes.glyph(Shapes.rectangle(4, 4, 6, 5)).copyShades(glyphs, 0);
        int[] symbols = HmmClassifier.symbols(glyphs, 0);
        assertThat(symbols).containsExactly(6, 0, 0, 2, 4, 4);
        double first =
                Arrays.stream(enumerated(expert.models().get(0), symbols)).sum();
        float share = (float) (first
                / (first
                        + Arrays.stream(enumerated(expert.models().get(1), symbols))
                                .sum()));
        assertThat(expert.score(glyphs, 2)).containsExactly(new float[] {share, 1 - share, 0.5f, 0.5f}, within(1e-5f));
    }
}
