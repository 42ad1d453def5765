package io.inksieve.train.calibration;

import io.inksieve.expert.Calibration;

/** Platt scaling: the logistic curve through margins that best predicts which predictions were right. */
public final class PlattScaling {
    /** A weak pull towards slope 1 and intercept 0, which settles the fit when no prediction or every one is wrong. */
    private static final double PRIOR = 0.25;

    private static final double LEAST_SLOPE = 0.01;
    private static final int MAX_STEPS = 100;

    private final float[] margins;
    private final boolean[] right;

    private PlattScaling(float[] margins, boolean[] right) {
        this.margins = margins;
        this.right = right;
    }

    public static Calibration of(float[] margins, boolean[] right) {
        PlattScaling fit = new PlattScaling(margins, right);
        double[] free = fit.minimise(0, true);
        double[] best = free[0] >= LEAST_SLOPE ? free : fit.minimise(LEAST_SLOPE, false);
        return new Calibration((float) best[0], (float) best[1]);
    }

    /** Newton's method with step halving; returns slope and intercept. */
    private double[] minimise(double firstSlope, boolean slopeMoves) {
        double slope = firstSlope;
        double intercept = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double bySlope = PRIOR * (slope - 1);
            double byIntercept = PRIOR * intercept;
            double slopeCurve = PRIOR;
            double mixedCurve = 0;
            double interceptCurve = PRIOR;
            for (int i = 0; i < margins.length; i++) {
                double p = Calibration.probability(slope * margins[i] + intercept);
                double residual = p - (right[i] ? 1 : 0);
                bySlope += residual * margins[i];
                byIntercept += residual;
                slopeCurve += p * (1 - p) * margins[i] * margins[i];
                mixedCurve += p * (1 - p) * margins[i];
                interceptCurve += p * (1 - p);
            }
            double determinant = slopeCurve * interceptCurve - mixedCurve * mixedCurve;
            double slopeStep = slopeMoves ? (interceptCurve * bySlope - mixedCurve * byIntercept) / determinant : 0;
            double interceptStep = (byIntercept - mixedCurve * slopeStep) / interceptCurve;
            double before = cost(slope, intercept);
            double length = 1;
            while (length > 1e-6 && cost(slope - length * slopeStep, intercept - length * interceptStep) > before) {
                length /= 2;
            }
            slope -= length * slopeStep;
            intercept -= length * interceptStep;
            if (length * (Math.abs(slopeStep) + Math.abs(interceptStep)) < 1e-6) {
                break;
            }
        }
        return new double[] {slope, intercept};
    }

    private double cost(double slope, double intercept) {
        double cost = PRIOR / 2 * ((slope - 1) * (slope - 1) + intercept * intercept);
        for (int i = 0; i < margins.length; i++) {
            double against = (right[i] ? -1 : 1) * (slope * margins[i] + intercept);
            cost += Math.max(against, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(against)));
        }
        return cost;
    }
}
