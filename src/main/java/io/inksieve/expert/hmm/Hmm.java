package io.inksieve.expert.hmm;

/**
 * A left-right hidden Markov model of a sequence of Freeman directions. It starts in its first state, may end in any, and
 * never goes back.
 *
 * @param transitions from the row's state to the column's; those under the diagonal are not read
 * @param emissions by state and then symbol
 */
public record Hmm(int states, float[] transitions, float[] emissions) {
    public static final int SYMBOLS = 8;

    public Hmm {
        if (states < 1 || transitions.length != (long) states * states || emissions.length != (long) states * SYMBOLS) {
            throw new IllegalArgumentException("an HMM's probabilities do not fit its states");
        }
        // No sequence is then impossible, so no scale is 0.
        for (int i = 0; i < emissions.length; i++) {
            int state = i / SYMBOLS;
            if (!(emissions[i] > 0 && emissions[i] <= 1 && transitions[state * states + state] > 0)) {
                throw new IllegalArgumentException("an HMM has an impossible symbol");
            }
        }
        for (float transition : transitions) {
            if (!(transition >= 0 && transition <= 1)) {
                throw new IllegalArgumentException("an HMM has a transition that is no probability");
            }
        }
    }

    /**
     * The forward variables (Cho, equations 12 and 13). Each step's are scaled to add up to 1, since the true ones would
     * underflow within a few hundred symbols.
     *
     * @param shares by step and then state
     * @param scales what each step was divided by
     */
    public record Forward(double[] shares, double[] scales) {
        private static final double TINY = 1e-150;

        /** Of the whole sequence (equation 14). Logarithms are slow, so one is taken only when the product gets tiny. */
        public double logLikelihood() {
            double log = 0;
            double product = 1;
            for (double scale : scales) {
                product *= scale;
                if (product < TINY) {
                    log += StrictMath.log(product);
                    product = 1;
                }
            }
            return log + StrictMath.log(product);
        }
    }

    public Forward forward(int[] symbols) {
        double[] shares = new double[symbols.length * states];
        double[] scales = new double[symbols.length];
        for (int t = 0; t < symbols.length; t++) {
            int now = t * states;
            for (int to = 0; to < states; to++) {
                double arriving = t == 0 && to == 0 ? 1 : 0;
                for (int from = 0; t > 0 && from <= to; from++) {
                    arriving += shares[now - states + from] * transitions[from * states + to];
                }
                shares[now + to] = arriving * emissions[to * SYMBOLS + symbols[t]];
                scales[t] += shares[now + to];
            }
            for (int state = 0; state < states; state++) {
                shares[now + state] /= scales[t];
            }
        }
        return new Forward(shares, scales);
    }
}
