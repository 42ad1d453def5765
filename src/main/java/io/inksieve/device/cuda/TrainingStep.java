package io.inksieve.device.cuda;

import io.inksieve.device.cuda.MatrixProduct.Matrices;
import io.inksieve.device.cuda.TiledProduct.Tile;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;

/**
 * One step of a whole group: six launches with cuBLAS and three without, however many networks there are. The step count
 * and the learning rates are on the device, so every step is the very same launches, and can be replayed from a graph.
 */
final class TrainingStep {
    private static final Tile FORWARD = new Tile(Kernel.GATHER_AND_MULTIPLY, 32, 64);
    private static final Tile GRADIENT = new Tile(Kernel.MULTIPLY_AND_UPDATE, 32, 32);

    /** {@code OptimiserKind} of {@code kernels/optimiser.cuh}. */
    private static final int ADAM = 0;

    private static final int SGD = 1;
    private static final int RPROP = 2;

    /** The running loss of each place in each network's batch. */
    final Buffer losses;

    private final Gpu gpu;
    private final MlpHyperparameters hyperparameters;
    private final BatchedMlp networks;
    private final MlpLayout layout;
    private final int batch;
    private final Buffer descriptors;
    private final Buffer labels;
    private final Buffer step;
    private final Buffer learningRates;

    /** cuBLAS's; our own product never stores them. */
    private final Buffer gradients;

    private final Buffer firstMoments;
    private final Buffer secondMoments;
    /** RPROP's, which keeps its sums and signs in place of the moments. */
    private final Buffer stepSizes;

    private final Matrices outputErrors;
    private final Matrices hiddenErrors;

    /** The {@code networks}' activations must be zeros. */
    TrainingStep(
            Gpu gpu, ResourceScope scope, MlpHyperparameters hyperparameters, BatchedMlp networks, Buffer descriptors) {
        this.gpu = gpu;
        this.hyperparameters = hyperparameters;
        this.networks = networks;
        this.descriptors = descriptors;
        layout = networks.layout;
        batch = hyperparameters.batch();
        Memory memory = gpu.memory();
        losses = memory.zeros(scope, samples());
        labels = memory.allocate(scope, samples());
        step = memory.zeros(scope, 1);
        learningRates = memory.upload(scope, hyperparameters.learningRates());
        gradients = gpu.hasOwnProduct() ? Buffer.NULL : memory.allocate(scope, networks.weightCount());
        firstMoments = memory.zeros(scope, networks.weightCount());
        secondMoments = memory.zeros(scope, networks.weightCount());
        stepSizes = hyperparameters.optimiser() instanceof Optimiser.Rprop
                ? memory.zeros(scope, networks.weightCount())
                : Buffer.NULL;
        // The logits become their errors in place.
        outputErrors = networks.logits;
        hiddenErrors = networks.rows(scope, layout.hiddenWidth());
    }

    /** In one batch of all networks. */
    int samples() {
        return networks.count * batch;
    }

    /**
     * Draws the first weights, then runs each of cuBLAS's products once on zeros. It picks and loads a kernel the first
     * time it meets a shape, and that must not happen inside a capture.
     */
    void prepare() {
        gpu.launch(Kernel.FIRST_WEIGHTS)
                .with(descriptors)
                .with(layout.inputRows(), layout.hiddenWidth())
                .with(networks.sizes)
                .with(layout.outputWidth(), layout.classes())
                .with(networks.weights)
                .threads(layout.paddedSize(), networks.count);
        if (!gpu.hasOwnProduct()) {
            networks.multiplyInputs(batch);
            multiplyGradients();
        }
    }

    void queue() {
        if (gpu.hasOwnProduct()) {
            gatherAndMultiply();
            backpropagate();
            multiplyAndUpdate();
        } else {
            gathering(Kernel.GATHER_BATCH).threads(32L * batch, networks.count);
            networks.multiplyInputs(batch);
            backpropagate();
            multiplyGradients();
            long quads = networks.weightCount() / 4;
            withOptimiser(gpu.launch(Kernel.UPDATE_WEIGHTS).with(gradients).withLong(quads))
                    .threads(quads, 1);
        }
    }

    private Kernels.Launch gathering(Kernel kernel) {
        return gpu.launch(kernel)
                .with(descriptors, step)
                .with(hyperparameters.samples(), batch, layout.inputRows())
                .with(networks.inputs.first(), labels);
    }

    private void gatherAndMultiply() {
        gathering(FORWARD.kernel())
                .with(networks.weights)
                .withLong(layout.paddedSize())
                .with(layout.hiddenWidth())
                .with(networks.hidden.first())
                .blocks(FORWARD.blocks(batch, layout.hiddenWidth()), networks.count);
    }

    private void backpropagate() {
        gpu.launch(Kernel.BACKPROPAGATE)
                .with(networks.hidden.first())
                .with(layout.hiddenWidth())
                .with(networks.sizes, networks.secondLayer(networks.weights).first())
                .withLong(layout.paddedSize())
                .with(layout.outputWidth(), layout.classes(), networks.sigmoid)
                .with(labels)
                .with(batch)
                .withFloat(hyperparameters.smoothing())
                .with(outputErrors.first(), hiddenErrors.first(), losses, step)
                .threads((long) Kernel.BACKPROPAGATE.blockX * batch, networks.count);
    }

    private void multiplyGradients() {
        multiplyGradient(networks.inputs, hiddenErrors, networks.firstLayer(gradients));
        multiplyGradient(networks.hidden, outputErrors, networks.secondLayer(gradients));
    }

    private void multiplyGradient(Matrices values, Matrices errors, Matrices result) {
        gpu.product()
                .multiply(values.width(), errors.width(), batch, values.transpose(), errors, result, networks.count);
    }

    private void multiplyAndUpdate() {
        int tiles = GRADIENT.blocks(layout.inputRows(), layout.hiddenWidth())
                + GRADIENT.blocks(layout.hiddenWidth(), layout.outputWidth());
        withOptimiser(gpu.launch(GRADIENT.kernel())
                        .with(descriptors)
                        .with(batch)
                        .with(networks.inputs.first(), networks.hidden.first())
                        .with(hiddenErrors.first(), outputErrors.first())
                        .with(layout.inputRows(), layout.hiddenWidth(), layout.outputWidth()))
                .blocks(tiles, networks.count);
    }

    /** Appends the fields of {@code Optimiser} in {@code kernels/optimiser.cuh}. */
    private Kernels.Launch withOptimiser(Kernels.Launch launch) {
        int kind = ADAM;
        float constant = 0;
        float l2Penalty = 0;
        if (hyperparameters.optimiser() instanceof Optimiser.Sgd sgd) {
            kind = SGD;
            constant = sgd.momentum();
        } else if (hyperparameters.optimiser() instanceof Optimiser.Rprop rprop) {
            kind = RPROP;
            constant = rprop.rate();
            l2Penalty = hyperparameters.l2Penalty();
        }
        return launch.with(kind)
                .with(networks.weights, firstMoments, secondMoments, stepSizes)
                .withFloat(constant)
                .withFloat(l2Penalty)
                .with(hyperparameters.stepsPerEpoch())
                .with(learningRates, step);
    }
}
