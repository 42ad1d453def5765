package io.inksieve.device.cuda;

import io.inksieve.device.cuda.MatrixProduct.Matrices;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;

/**
 * One step of a whole group: ten launches, however many networks there are. The step count and the learning rates are
 * on the device, so every step is the very same launches, and can be replayed from a graph.
 */
final class TrainingStep {
    /** The running loss of each place in each network's batch. */
    final Buffer losses;

    private final Gpu gpu;
    private final MlpHyperparameters hyperparameters;
    private final BatchedMlp networks;
    private final Buffer descriptors;
    private final Buffer labels;
    private final Buffer step;
    private final Buffer learningRates;
    private final Buffer gradients;
    private final Buffer firstMoments;
    private final Buffer secondMoments;
    /** RPROP's, which keeps its sums and signs in place of the moments. */
    private final Buffer stepSizes;

    private final Matrices outputErrors;
    private final Matrices hiddenErrors;

    TrainingStep(
            Gpu gpu, ResourceScope scope, MlpHyperparameters hyperparameters, BatchedMlp networks, Buffer descriptors) {
        this.gpu = gpu;
        this.hyperparameters = hyperparameters;
        this.networks = networks;
        this.descriptors = descriptors;
        Memory memory = gpu.memory();
        losses = memory.zeros(scope, samples());
        labels = memory.allocate(scope, samples());
        step = memory.zeros(scope, 1);
        learningRates = memory.upload(scope, hyperparameters.learningRates());
        gradients = memory.allocate(scope, networks.weightCount());
        firstMoments = memory.zeros(scope, networks.weightCount());
        secondMoments = memory.zeros(scope, networks.weightCount());
        stepSizes = hyperparameters.optimiser() instanceof Optimiser.Rprop
                ? memory.zeros(scope, networks.weightCount())
                : Buffer.NULL;
        outputErrors = networks.rows(scope, networks.layout.outputWidth());
        hiddenErrors = networks.rows(scope, networks.layout.hiddenWidth());
    }

    /** In one batch of all networks. */
    int samples() {
        return networks.count * hyperparameters.batch();
    }

    /**
     * Draws the first weights, then runs each product once on zeros. cuBLAS picks and loads a kernel the first time it
     * meets a shape, and that must not happen inside a capture.
     */
    void prepare() {
        MlpLayout layout = networks.layout;
        gpu.launch(Kernel.FIRST_WEIGHTS)
                .with(descriptors)
                .with(layout.inputRows(), layout.hiddenWidth())
                .with(networks.sizes)
                .with(layout.outputWidth(), layout.classes())
                .with(networks.weights)
                .threads(layout.paddedSize(), networks.count);
        networks.forward(hyperparameters.batch());
        backThroughOutputs();
        backToInputs();
    }

    void queue() {
        MlpLayout layout = networks.layout;
        int batch = hyperparameters.batch();
        gpu.launch(Kernel.GATHER_BATCH)
                .with(descriptors, step)
                .with(hyperparameters.samples(), batch, layout.inputRows())
                .with(networks.inputs.first(), labels)
                .threads(32L * batch, networks.count);
        networks.forward(batch);
        gpu.launch(Kernel.OUTPUT_LOSS)
                .with(networks.logits.first(), labels)
                .with(samples(), batch, layout.classes(), layout.outputWidth(), networks.sigmoid)
                .withFloat(hyperparameters.smoothing())
                .with(outputErrors.first(), losses)
                .threads((long) BatchedMlp.OUTPUT_TEAM * samples(), 1);
        backThroughOutputs();
        gpu.launch(Kernel.ACTIVATION_SLOPE)
                .with(networks.hidden.first(), hiddenErrors.first())
                .withLong(networks.hiddenQuads(batch))
                .with(layout.hiddenWidth())
                .with(networks.sizes)
                .with(networks.sigmoid)
                .with(step)
                .threads(networks.hiddenQuads(batch), networks.count);
        backToInputs();
        update();
    }

    private void update() {
        if (hyperparameters.optimiser() instanceof Optimiser.Rprop rprop) {
            gpu.launch(Kernel.RPROP_STEP)
                    .with(networks.weights, gradients, firstMoments, secondMoments, stepSizes)
                    .withLong(networks.weightCount())
                    .withFloat(rprop.rate())
                    .withFloat(hyperparameters.l2Penalty())
                    .with(hyperparameters.stepsPerEpoch())
                    .with(step)
                    .threads(networks.weightCount(), 1);
            return;
        }
        Kernels.Launch update = hyperparameters.optimiser() instanceof Optimiser.Sgd sgd
                ? gpu.launch(Kernel.SGD_STEP)
                        .with(networks.weights, gradients, firstMoments)
                        .withFloat(sgd.momentum())
                : gpu.launch(Kernel.ADAM_STEP).with(networks.weights, gradients, firstMoments, secondMoments);
        update.withLong(networks.weightCount() / 4).with(learningRates, step).threads(networks.weightCount() / 4, 1);
    }

    private void backThroughOutputs() {
        int width = networks.layout.hiddenWidth();
        int outputs = networks.layout.outputWidth();
        int batch = hyperparameters.batch();
        Matrices hidden = networks.hidden.transpose();
        gpu.product()
                .multiply(width, outputs, batch, hidden, outputErrors, networks.secondLayer(gradients), networks.count);
        Matrices weights = networks.secondLayer(networks.weights).transpose();
        gpu.product().multiply(batch, width, outputs, outputErrors, weights, hiddenErrors, networks.count);
    }

    private void backToInputs() {
        MlpLayout layout = networks.layout;
        Matrices inputs = networks.inputs.transpose();
        Matrices result = networks.firstLayer(gradients);
        gpu.product()
                .multiply(
                        layout.inputRows(),
                        layout.hiddenWidth(),
                        hyperparameters.batch(),
                        inputs,
                        hiddenErrors,
                        result,
                        networks.count);
    }
}
