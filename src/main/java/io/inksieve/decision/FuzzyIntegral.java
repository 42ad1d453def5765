package io.inksieve.decision;

/**
 * Sugeno's fuzzy integral (Cho, equation 9). A class gets the highest confidence that a group of experts both reaches
 * and is important enough to vouch for. CUDA counterpart: {@code fuzzy_integral} in {@code kernels/combine.cuh}.
 *
 * @param densities each expert's importance alone
 * @param lambda makes a group's importance {@code g(A) + g(B) + lambda g(A) g(B)}, and that of all experts 1
 */
public record FuzzyIntegral(float[] densities, float lambda) implements Combiner {
    private static final int HALVINGS = 200;
    private static final double LARGEST_LAMBDA = 1e12;

    /** Finds lambda by bisection: the importance of all experts rises with it. */
    public static FuzzyIntegral of(float[] densities) {
        if (densities.length == 1) {
            return new FuzzyIntegral(new float[] {1}, 0);
        }
        double low = -1;
        double high = LARGEST_LAMBDA;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double whole = 0;
            for (float density : densities) {
                whole += density + middle * whole * density;
            }
            if (whole < 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new FuzzyIntegral(densities, (float) high);
    }

    @Override
    public String kind() {
        return "fuzzy";
    }

    @Override
    public boolean fits(int experts, int classes) {
        return densities.length == experts;
    }

    @Override
    public void combine(float[] scores, int experts, int classes, float[] combined) {
        for (int c = 0; c < classes; c++) {
            combined[c] = 0;
            for (int e = 0; e < experts; e++) {
                float level = scores[e * classes + c];
                float importance = 0;
                for (int other = 0; other < experts; other++) {
                    if (scores[other * classes + c] >= level) {
                        importance += densities[other] * (1 + lambda * importance);
                    }
                }
                combined[c] = Math.max(combined[c], Math.min(level, importance));
            }
        }
    }
}
