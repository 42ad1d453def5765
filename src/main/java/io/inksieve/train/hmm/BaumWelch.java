package io.inksieve.train.hmm;

import io.inksieve.expert.hmm.Hmm;
import java.util.Arrays;
import java.util.List;

/** Re-estimates one left-right HMM from the expected counts of its transitions and emissions. */
public final class BaumWelch {
    /** Added to every count, so that nothing unseen in training is impossible. */
    private static final double PRIOR_COUNT = 0.01;
    /** A first model skips a state this often, for each time that it moves on by one. */
    private static final double FIRST_SKIPS = 0.1;

    private final int states;
    private final double[] transitions;
    private final double[] emissions;

    /** {@code losses} has each epoch's negative log likelihood of all sequences, before its re-estimation. */
    public record Result(Hmm model, double[] losses) {}

    private BaumWelch(int states) {
        this.states = states;
        transitions = new double[states * states];
        emissions = new double[states * Hmm.SYMBOLS];
    }

    public static Result train(List<int[]> sequences, int states, int epochs) {
        BaumWelch first = new BaumWelch(states);
        sequences.forEach(first::countEvenly);
        Hmm model = first.estimate();
        double[] losses = new double[epochs];
        for (int epoch = 0; epoch < epochs; epoch++) {
            BaumWelch counts = new BaumWelch(states);
            for (int[] symbols : sequences) {
                losses[epoch] -= counts.count(model, symbols);
            }
            model = counts.estimate();
        }
        return new Result(model, losses);
    }

    /** As if the sequence spent equally long in each state. */
    private void countEvenly(int[] symbols) {
        for (int t = 0, before = 0; t < symbols.length; t++) {
            int state = t * states / symbols.length;
            emissions[state * Hmm.SYMBOLS + symbols[t]]++;
            transitions[before * states + state]++;
            if (state > before && state + 1 < states) {
                transitions[before * states + state + 1] += FIRST_SKIPS;
            }
            before = state;
        }
    }

    /** Returns the log likelihood. The backward variables are divided by the forward scales, so products are posteriors. */
    private double count(Hmm model, int[] symbols) {
        Hmm.Forward forward = model.forward(symbols);
        double[] backward = new double[states];
        double[] ahead = new double[states];
        Arrays.fill(backward, 1);
        for (int t = symbols.length - 1; t >= 0; t--) {
            for (int state = 0; state < states; state++) {
                double share = forward.shares()[t * states + state];
                emissions[state * Hmm.SYMBOLS + symbols[t]] += share * backward[state];
                // A state whose share has all but underflowed counts for nothing, and its backward variable could
                // overflow.
                ahead[state] = share < Double.MIN_NORMAL
                        ? 0
                        : model.emissions()[state * Hmm.SYMBOLS + symbols[t]] * backward[state] / forward.scales()[t];
            }
            for (int from = 0; t > 0 && from < states; from++) {
                backward[from] = 0;
                for (int to = from; to < states; to++) {
                    double onward = model.transitions()[from * states + to] * ahead[to];
                    transitions[from * states + to] += forward.shares()[(t - 1) * states + from] * onward;
                    backward[from] += onward;
                }
                backward[from] = Math.min(backward[from], Double.MAX_VALUE);
            }
        }
        return forward.logLikelihood();
    }

    private Hmm estimate() {
        float[] moves = new float[transitions.length];
        float[] symbols = new float[emissions.length];
        for (int state = 0; state < states; state++) {
            normalise(transitions, state * states + state, (state + 1) * states, moves);
            normalise(emissions, state * Hmm.SYMBOLS, (state + 1) * Hmm.SYMBOLS, symbols);
        }
        return new Hmm(states, moves, symbols);
    }

    private static void normalise(double[] counts, int from, int to, float[] shares) {
        double total = Arrays.stream(counts, from, to).sum() + PRIOR_COUNT * (to - from);
        for (int i = from; i < to; i++) {
            shares[i] = (float) ((counts[i] + PRIOR_COUNT) / total);
        }
    }
}
