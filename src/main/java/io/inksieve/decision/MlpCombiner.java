package io.inksieve.decision;

import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.Standardiser;

/**
 * A network that reads all experts' confidences, scaled as features are (Cruz, section 5.1). CUDA counterpart:
 * {@code gather_scores} in {@code kernels/gather.cu}.
 */
public record MlpCombiner(Standardiser standardiser, Mlp network) implements Combiner {
    @Override
    public String kind() {
        return "mlp";
    }

    @Override
    public boolean fits(int experts, int classes) {
        return network.inputs() == (long) experts * classes
                && network.classes() == classes
                && standardiser.fits(network.inputs());
    }

    @Override
    public void combine(float[] scores, int experts, int classes, float[] combined) {
        System.arraycopy(network.score(standardiser.appliedTo(scores), 1), 0, combined, 0, classes);
    }
}
