package io.inksieve.experiment.analysis;

/** Moves points in the plane until their distances match given ones, the short ones above all. */
final class SammonMapping {
    private static final int MOST_STEPS = 2000;
    /** A gain in stress that no plot would show. */
    private static final double SETTLED = 1e-12;

    private SammonMapping() {}

    /** A layout with no more stress than {@code start}. */
    static double[][] of(double[][] distances, double[][] start) {
        double[][] points = start;
        double stress = stress(distances, points);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[][] moved = new double[points.length][];
            for (int i = 0; i < points.length; i++) {
                moved[i] = moved(i, distances[i], points);
            }
            double lower = stress(distances, moved);
            if (lower > stress - SETTLED) {
                break;
            }
            points = moved;
            stress = lower;
        }
        return points;
    }

    /** The sum of (d - drawn)^2 / d over the sum of d, for all pairs whose distance d is not 0. */
    static double stress(double[][] distances, double[][] points) {
        double misfit = 0;
        double total = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                if (distances[i][j] > 0) {
                    double gap = distances[i][j] - apart(points[i], points[j]);
                    misfit += gap * gap / distances[i][j];
                    total += distances[i][j];
                }
            }
        }
        return total == 0 ? 0 : misfit / total;
    }

    static double apart(double[] one, double[] other) {
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        return Math.sqrt(x * x + y * y);
    }

    /**
     * Each other point would have this one at the right distance from itself. Going half way to the mean of those
     * places, weighted by 1 / d, minimises a bound on the stress, so there is no step size to tune.
     */
    private static double[] moved(int i, double[] distances, double[][] points) {
        double x = 0;
        double y = 0;
        double weights = 0;
        for (int j = 0; j < points.length; j++) {
            if (distances[j] > 0) {
                double drawn = apart(points[i], points[j]);
                // Points that coincide and should not may part in any direction.
                x += points[j][0] / distances[j]
                        + (drawn > 0 ? (points[i][0] - points[j][0]) / drawn : Integer.signum(i - j));
                y += points[j][1] / distances[j] + (drawn > 0 ? (points[i][1] - points[j][1]) / drawn : 0);
                weights += 1 / distances[j];
            }
        }
        return weights == 0
                ? points[i]
                : new double[] {(points[i][0] + x / weights) / 2, (points[i][1] + y / weights) / 2};
    }
}
