package io.inksieve.device.cuda;

import io.inksieve.device.cuda.MatrixProduct.Matrices;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.math.MathKernels;

/** The weights and activations of networks that are padded to one shape, and their forward pass. */
final class BatchedMlp {
    final MlpLayout layout;
    final int count;

    /** 1 or 0, as the kernels take it. */
    final int sigmoid;

    /** Each network's hidden units. */
    final Buffer sizes;

    final Buffer weights;
    final Matrices inputs;
    final Matrices hidden;
    final Matrices logits;
    private final Gpu gpu;
    private final int capacity;

    /**
     * Room for the weights of networks of these hidden {@code sizes}, each reading up to {@code capacity} samples at once.
     *
     * @param activations {@link #activationWords} for each sample of each network
     */
    BatchedMlp(
            Gpu gpu,
            ResourceScope scope,
            Activation activation,
            MlpLayout layout,
            int[] sizes,
            int capacity,
            Buffer activations) {
        this.gpu = gpu;
        this.layout = layout;
        count = sizes.length;
        this.sizes = gpu.memory().upload(scope, sizes);
        this.capacity = capacity;
        sigmoid = activation == Activation.SIGMOID ? 1 : 0;
        weights = gpu.memory().allocate(scope, weightCount());
        long samples = (long) count * capacity;
        inputs = rows(activations, layout.inputRows());
        hidden = rows(inputs.first().plus(samples * inputs.width()), layout.hiddenWidth());
        logits = rows(hidden.first().plus(samples * hidden.width()), layout.outputWidth());
    }

    static long activationWords(MlpLayout layout) {
        return (long) layout.inputRows() + layout.hiddenWidth() + layout.outputWidth();
    }

    /** Every width is a multiple of 16, as tensor cores want; there is room for {@code mostInputs}. */
    static MlpLayout layout(int inputs, int mostInputs, int hidden, int classes) {
        return new MlpLayout(inputs, hidden, classes, MathKernels.padded(mostInputs + 1));
    }

    long weightCount() {
        return (long) count * layout.paddedSize();
    }

    /** A new matrix for each network, with a row of {@code width} zeros a sample. */
    Matrices rows(ResourceScope scope, int width) {
        return rows(gpu.memory().zeros(scope, (long) count * capacity * width), width);
    }

    private Matrices rows(Buffer buffer, int width) {
        return new Matrices(buffer, width, (long) capacity * width, false);
    }

    /** The first layer's part of a buffer that is laid out like the weights. */
    Matrices firstLayer(Buffer buffer) {
        return new Matrices(buffer, layout.hiddenWidth(), layout.paddedSize(), false);
    }

    Matrices secondLayer(Buffer buffer) {
        return new Matrices(buffer.plus(layout.outputOffset()), layout.outputWidth(), layout.paddedSize(), false);
    }

    /** Queues three launches, from inputs to logits. Several networks must be run at their full capacity. */
    void forward(int samples) {
        int width = layout.hiddenWidth();
        multiplyInputs(samples);
        gpu.launch(Kernel.ACTIVATE)
                .with(hidden.first())
                .withLong(hiddenQuads(samples))
                .with(width)
                .with(sizes)
                .with(sigmoid)
                .threads(hiddenQuads(samples), count);
        gpu.product().multiply(samples, layout.outputWidth(), width, hidden, secondLayer(weights), logits, count);
    }

    /** Queues the first layer's product. */
    void multiplyInputs(int samples) {
        gpu.product()
                .multiply(
                        samples, layout.hiddenWidth(), layout.inputRows(), inputs, firstLayer(weights), hidden, count);
    }

    /** Of each network. */
    private long hiddenQuads(int samples) {
        return (long) samples * layout.hiddenWidth() / 4;
    }
}
