package io.inksieve.metrics;

import org.apache.commons.math3.distribution.BetaDistribution;

/** The two-sided 95% Clopper-Pearson interval of a share. */
public record ClopperPearson(double low, double high) {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-12;

    public static ClopperPearson of(int part, int whole) {
        return new ClopperPearson(lower(part, whole), 1 - lower(whole - part, whole));
    }

    private static double lower(int part, int whole) {
        return part == 0
                ? 0
                : new BetaDistribution(part, whole - part + 1, ACCURACY).inverseCumulativeProbability(TAIL);
    }
}
