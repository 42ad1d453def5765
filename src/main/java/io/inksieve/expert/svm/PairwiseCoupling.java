package io.inksieve.expert.svm;

import java.util.Arrays;

/**
 * Turns the probabilities within each pair of classes into one for each class, by the second method of Wu, Lin and Weng
 * (2004): minimise the sum of {@code (r[b][a] p[a] - r[a][b] p[b])^2} with the p adding up to 1. It stops where LIBSVM
 * does, so that the two agree. One instance serves one thread.
 */
public final class PairwiseCoupling {
    public static final double LEAST = 1e-7;
    public static final double TOLERANCE = 0.005;
    public static final int MOST_SWEEPS = 100;

    private final int[] present;
    private final double[][] pairwise;
    private final double[][] quadratic;

    /** Classes that are not {@code present} get nothing. */
    PairwiseCoupling(int[] present, int classes) {
        this.present = present;
        pairwise = new double[classes][classes];
        quadratic = new double[present.length][present.length];
    }

    /** The probability of {@code a}, given that the class is {@code a} or {@code b}. */
    void set(int a, int b, double probability) {
        pairwise[a][b] = Math.max(LEAST, Math.min(1 - LEAST, probability));
        pairwise[b][a] = 1 - pairwise[a][b];
    }

    void solve(float[] scores, int at) {
        double[] shares = present.length == 2
                ? new double[] {pairwise[present[0]][present[1]], pairwise[present[1]][present[0]]}
                : minimise();
        for (int i = 0; i < present.length; i++) {
            scores[at + present[i]] = (float) Math.max(0, Math.min(1, shares[i]));
        }
    }

    /** At the minimum every entry of Q p is the same. Each sweep makes that so for one class after another. */
    private double[] minimise() {
        int count = present.length;
        fillQuadratic();
        double[] shares = new double[count];
        Arrays.fill(shares, 1.0 / count);
        double[] slopes = new double[count];
        Arrays.setAll(slopes, i -> dot(quadratic[i], shares));
        for (int sweep = 0; sweep < Math.max(MOST_SWEEPS, count) && !isLevel(slopes, shares); sweep++) {
            for (int i = 0; i < count; i++) {
                double step = (dot(slopes, shares) - slopes[i]) / quadratic[i][i];
                double shrink = 1 / (1 + step);
                shares[i] += step;
                for (int j = 0; j < count; j++) {
                    shares[j] *= shrink;
                    slopes[j] = (slopes[j] + step * quadratic[i][j]) * shrink;
                }
            }
        }
        return shares;
    }

    private void fillQuadratic() {
        for (int i = 0; i < present.length; i++) {
            double diagonal = 0;
            for (int j = 0; j < present.length; j++) {
                double against = pairwise[present[j]][present[i]];
                quadratic[i][j] = -against * pairwise[present[i]][present[j]];
                diagonal += against * against;
            }
            quadratic[i][i] = diagonal;
        }
    }

    private static boolean isLevel(double[] slopes, double[] shares) {
        double mean = dot(slopes, shares);
        return Arrays.stream(slopes).allMatch(slope -> Math.abs(slope - mean) < TOLERANCE / shares.length);
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
