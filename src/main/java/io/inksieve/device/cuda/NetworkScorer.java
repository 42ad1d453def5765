package io.inksieve.device.cuda;

import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.MlpLayout;

/**
 * A trained MLP on the device, from its inputs to its confidences. Networks that run one after another may share their
 * activations. Those begin with the inputs, so networks with equally many can also share one gathering of them.
 */
final class NetworkScorer {
    /** Threads that share one sample's outputs in {@code kernels/mlp.cu}. */
    private static final int OUTPUT_TEAM = 16;

    private final Gpu gpu;
    private final BatchedMlp network;

    /** {@code activations} has {@link #activationWords} for each of {@code capacity} samples. */
    NetworkScorer(Gpu gpu, ResourceScope scope, Mlp mlp, int capacity, Buffer activations) {
        this.gpu = gpu;
        network = new BatchedMlp(
                gpu, scope, mlp.activation(), layout(mlp), new int[] {mlp.hidden()}, capacity, activations);
        float[] padded = new float[network.layout.paddedSize()];
        network.layout.pad(mlp.weights(), padded, 0);
        gpu.memory().write(network.weights, padded);
    }

    static long activationWords(Mlp mlp) {
        return BatchedMlp.activationWords(layout(mlp));
    }

    private static MlpLayout layout(Mlp mlp) {
        return BatchedMlp.layout(mlp.inputs(), mlp.inputs(), mlp.hidden(), mlp.classes());
    }

    /** For the caller to fill. */
    MatrixProduct.Matrices inputs() {
        return network.inputs;
    }

    /** Queues four launches, which leave each class's confidences in a row, the rows {@code stride} words apart. */
    void score(int count, Buffer scores, int stride) {
        network.forward(count);
        gpu.launch(Kernel.OUTPUT_SCORES)
                .with(network.logits.first())
                .with(count, network.layout.classes(), network.layout.outputWidth(), network.sigmoid)
                .with(scores)
                .with(stride)
                .threads((long) OUTPUT_TEAM * count, 1);
    }
}
