package io.inksieve.device;

import io.inksieve.math.Exp;
import java.util.Arrays;

/**
 * The loss of connectionist temporal classification: minus the logarithm of the probability of all alignments that give a
 * transcript. An alignment has a class for each frame, and gives what is left when repeats are merged and blanks dropped.
 * It walks through the <em>states</em>: the transcript's symbols, with a blank before, between and after them.
 * Counterpart: {@code kernels/cnn_ctc.cu}.
 */
public final class CtcLoss {
    /** The least share of a state that can be reached, so that none underflows. Only a loss of over 640 is lowered by it. */
    private static final double FLOOR = 1e-280;

    private final int frames;
    private final int classes;

    /** The blank is the last of the {@code classes}. */
    public CtcLoss(int frames, int classes) {
        this.frames = frames;
        this.classes = classes;
    }

    /** Whether any alignment gives the transcript. Equal neighbours need a blank between them. */
    public static boolean fits(int[] transcript, int frames) {
        int needed = transcript.length;
        for (int i = 1; i < transcript.length; i++) {
            needed += transcript[i] == transcript[i - 1] ? 1 : 0;
        }
        return needed <= frames;
    }

    /**
     * Returns one image's loss, and replaces its logits, which lie by frame and class, by the loss's gradient. Both are zero
     * for a transcript that does not fit.
     */
    public double differentiate(float[] logits, int from, int[] transcript) {
        if (!fits(transcript, frames)) {
            Arrays.fill(logits, from, from + frames * classes, 0);
            return 0;
        }
        int states = 2 * transcript.length + 1;
        // Row t + 1 has the forward probabilities after frame t, scaled to a sum of 1.
        double[][] forward = new double[frames + 1][states];
        forward[0][0] = 1;
        double loss = 0;
        for (int t = 0; t < frames; t++) {
            Exp.softmax(logits, from + t * classes, classes);
            loss -= StrictMath.log(advance(forward[t], forward[t + 1], transcript, logits, from + t * classes));
        }
        double[] occupancy = new double[states];
        double ended = forward[frames][states - 1] + (states > 1 ? forward[frames][states - 2] : 0);
        for (int state = Math.max(0, states - 2); state < states; state++) {
            occupancy[state] = forward[frames][state] / ended;
        }
        for (int t = frames - 1; t >= 0; t--) {
            for (int state = 0; state < states; state++) {
                logits[from + t * classes + symbol(transcript, state)] -= (float) occupancy[state];
            }
            retreat(occupancy, forward[t], transcript);
        }
        return loss - StrictMath.log(ended);
    }

    /** Returns the sum by which it has divided {@code after}. */
    private double advance(double[] before, double[] after, int[] transcript, float[] probabilities, int from) {
        double sum = 0;
        for (int state = 0; state < after.length; state++) {
            after[state] = arriving(before, transcript, state) * probabilities[from + symbol(transcript, state)];
            sum += after[state];
        }
        for (int state = 0; state < after.length; state++) {
            after[state] = after[state] == 0 ? 0 : Math.max(FLOOR, after[state] / sum);
        }
        return sum;
    }

    /** Hands each state's share of the alignments back to the states that lead to it, as much as each brought. */
    private static void retreat(double[] occupancy, double[] before, int[] transcript) {
        for (int state = 0; state < occupancy.length; state++) {
            if (occupancy[state] != 0) {
                double share = occupancy[state] / arriving(before, transcript, state);
                occupancy[state] = 0;
                for (int source = firstSource(transcript, state); source <= state; source++) {
                    occupancy[source] += share * before[source];
                }
            }
        }
    }

    private static double arriving(double[] before, int[] transcript, int state) {
        double sum = 0;
        for (int source = firstSource(transcript, state); source <= state; source++) {
            sum += before[source];
        }
        return sum;
    }

    /** The blank between two symbols may be skipped if they differ. */
    private static int firstSource(int[] transcript, int state) {
        boolean skips = state % 2 == 1 && state > 1 && transcript[state / 2] != transcript[state / 2 - 1];
        return Math.max(0, state - (skips ? 2 : 1));
    }

    private int symbol(int[] transcript, int state) {
        return state % 2 == 0 ? classes - 1 : transcript[state / 2];
    }
}
