package io.inksieve.expert;

/**
 * Turns a stage's margin into the probability that its label is right, by a logistic curve.
 *
 * @param slope positive, so that a larger margin is never less sure
 */
public record Calibration(float slope, float intercept) {
    public Calibration {
        if (!(slope > 0) || !Float.isFinite(slope) || !Float.isFinite(intercept)) {
            throw new IllegalArgumentException("no calibration has slope " + slope + " and intercept " + intercept);
        }
    }

    public float logOdds(float margin) {
        return slope * margin + intercept;
    }

    public static double probability(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }
}
