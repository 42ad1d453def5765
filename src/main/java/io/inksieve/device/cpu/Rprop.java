package io.inksieve.device.cpu;

import java.util.Arrays;

/**
 * Igel and Hüsken's iRPROP-, with Riedmiller's factors. Each weight moves against the sign of its gradient over a whole
 * epoch, by a step that grows while the sign holds. When the sign turns, the step shrinks and the weight rests for an
 * epoch. CUDA counterpart: {@code kernels/optimiser.cuh}.
 */
final class Rprop {
    private static final float GROWTH = 1.2f;
    private static final float SHRINKAGE = 0.5f;
    private static final float LEAST_STEP = 1e-6f;
    /** Inputs are standardised, so the customary 50 would saturate a unit at a stroke. */
    private static final float MOST_STEP = 0.1f;

    private final float[] sums;
    private final float[] signs;
    private final float[] steps;

    Rprop(int size, float firstStep) {
        sums = new float[size];
        signs = new float[size];
        steps = new float[size];
        Arrays.fill(steps, firstStep);
    }

    void add(float[] gradients) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += gradients[i];
        }
    }

    /** Ends an epoch. {@code l2Penalty} times each weight is added to its summed gradient. */
    void move(float[] weights, float l2Penalty) {
        for (int i = 0; i < sums.length; i++) {
            float sign = Math.signum(sums[i] + l2Penalty * weights[i]);
            if (sign * signs[i] < 0) {
                steps[i] = Math.max(LEAST_STEP, steps[i] * SHRINKAGE);
                sign = 0;
            } else if (sign * signs[i] > 0) {
                steps[i] = Math.min(MOST_STEP, steps[i] * GROWTH);
            }
            weights[i] -= sign * steps[i];
            signs[i] = sign;
            sums[i] = 0;
        }
    }
}
