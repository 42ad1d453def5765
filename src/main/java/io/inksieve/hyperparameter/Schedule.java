package io.inksieve.hyperparameter;

/** How the learning rate moves during training. */
public enum Schedule {
    CONSTANT,
    /** Up in a line over the first 2% of the steps, and down to zero along half a cosine. */
    COSINE;

    private static final double WARM_UP = 0.02;

    /** The share of the peak rate at a step, counted from 0. */
    public double share(int step, int steps) {
        if (this == CONSTANT) {
            return 1;
        }
        return Math.min(1, (step + 1) / (WARM_UP * steps)) * (1 + StrictMath.cos(Math.PI * step / steps)) / 2;
    }
}
