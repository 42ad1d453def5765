package io.inksieve.metrics;

import java.util.function.DoublePredicate;

/**
 * Two proportions, each counted on its own sample of {@code size}. The interval is Mee's score interval, which leaves
 * out zero exactly where the pooled test for two proportions is significant, and holds up at counts near zero.
 */
public record ProportionDifference(double first, double second, int size) {
    /** Two-sided, at 95%. */
    private static final double DEVIATIONS = 1.96;

    private static final int HALVINGS = 50;

    /** The lower end of the 95% interval of {@code first - second}. */
    public double lower() {
        return boundary(-1, first - second, this::excludes);
    }

    /** The upper end of that interval. */
    public double upper() {
        return boundary(first - second, 1, difference -> !excludes(difference));
    }

    /** Whether the score test rejects this as the true difference. */
    public boolean excludes(double difference) {
        double b = likeliestSecond(difference);
        double a = b + difference;
        double variance = Math.max(0, a * (1 - a) + b * (1 - b)) / size;
        return Math.abs(first - second - difference) > DEVIATIONS * Math.sqrt(variance);
    }

    /** The likelihood is concave, so its peak is where its slope stops being positive. */
    private double likeliestSecond(double difference) {
        return boundary(
                Math.max(0, -difference),
                Math.min(1, 1 - difference),
                b -> slope(first, b + difference) + slope(second, b) > 0);
    }

    private static double slope(double seen, double truth) {
        return (seen - truth) / (truth * (1 - truth));
    }

    /** The point up to which {@code holds} is true, by bisection. */
    private static double boundary(double from, double to, DoublePredicate holds) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
