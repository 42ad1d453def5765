package io.inksieve.device.cpu;

import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.ForwardPass;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.feature.Projection;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import io.inksieve.math.RandomStream;
import org.jspecify.annotations.Nullable;

/** One network in training: backpropagation, a step at a time, without allocating. CUDA counterpart: {@code kernels/backprop.cu}. */
final class MlpBackprop {
    /** Losses are only reported, so a confident mistake may be capped. */
    private static final float LEAST_PROBABILITY = 1e-12f;

    private final MathKernels kernels = MathKernels.best();
    private final MlpHyperparameters hyperparameters;
    private final int stepsPerEpoch;
    private final float[] learningRates;
    private final MlpGroup.Network network;
    private final CpuTable table;
    private final Gather gather;
    private final @Nullable Projector projector;
    private final @Nullable Rprop rprop;
    private final MlpLayout layout;
    private final ForwardPass forward;
    private final float[] weights;
    private final float[] gradients;
    private final float[] firstMoment;
    private final float[] secondMoment;
    private final MatrixView inputsTransposed;
    private final MatrixView hiddenTransposed;
    private final MatrixView outputErrors;
    private final float[] hiddenErrors;
    private final float[] outputWeightsTransposed;
    private final int[] labels;
    private final float[] losses;
    private final Shuffle shuffle;
    private double epochLoss;
    private int step;

    MlpBackprop(MlpHyperparameters hyperparameters, float[] learningRates, MlpGroup.Network network, Shuffle shuffle) {
        this.hyperparameters = hyperparameters;
        stepsPerEpoch = hyperparameters.stepsPerEpoch();
        this.learningRates = learningRates;
        this.network = network;
        table = (CpuTable) network.table();
        gather = new Gather(table, network.columns());
        Projection projection = network.projection();
        projector = projection == null ? null : new Projector(projection, hyperparameters.batch());
        layout = MlpLayout.tight(network.inputs(), network.hidden(hyperparameters), hyperparameters.classes());
        weights = new float[layout.paddedSize()];
        layout.pad(firstWeights(layout, network.weights()), weights, 0);
        gradients = new float[weights.length];
        firstMoment = new float[weights.length];
        secondMoment = new float[weights.length];
        rprop = hyperparameters.optimiser() instanceof Optimiser.Rprop first
                ? new Rprop(weights.length, first.rate())
                : null;
        forward = new ForwardPass(hyperparameters.activation(), layout, weights, hyperparameters.batch());
        inputsTransposed = MatrixView.rows(forward.inputs(), layout.inputRows()).transposed();
        hiddenTransposed =
                MatrixView.rows(forward.hidden(), layout.hiddenWidth()).transposed();
        outputErrors = MatrixView.rows(new float[hyperparameters.batch() * layout.outputWidth()], layout.outputWidth());
        hiddenErrors = new float[hyperparameters.batch() * layout.hiddenWidth()];
        outputWeightsTransposed = new float[hyperparameters.classes() * layout.hiddenWidth()];
        labels = new int[hyperparameters.batch()];
        losses = new float[hyperparameters.epochs()];
        this.shuffle = shuffle;
    }

    /** Glorot's uniform range for each layer, and biases of zero. */
    private static float[] firstWeights(MlpLayout layout, RandomStream random) {
        float[] compact = new float[layout.compactSize()];
        float range = (float) Math.sqrt(6f / (layout.inputs() + layout.hidden()));
        for (int i = 0; i < layout.inputs() * layout.hidden(); i++) {
            compact[i] = range * random.symmetric(i, 0);
        }
        range = (float) Math.sqrt(6f / (layout.hidden() + layout.classes()));
        for (int i = 0; i < layout.hidden() * layout.classes(); i++) {
            compact[(layout.inputs() + 1) * layout.hidden() + i] = range * random.symmetric(i, 1);
        }
        return compact;
    }

    int stepsTaken() {
        return step;
    }

    int inputs() {
        return layout.inputs();
    }

    /** Learns from one batch, and says whether that ended an epoch. */
    boolean step() {
        int first = step % stepsPerEpoch * hyperparameters.batch();
        int count = Math.min(hyperparameters.batch(), hyperparameters.samples() - first);
        int[] rows = shuffle.rows(step / stepsPerEpoch);
        int[] targets = network.targets();
        for (int i = 0; i < count; i++) {
            int label = table.label(rows[first + i]);
            labels[i] = targets == null ? label : targets[label];
        }
        if (projector == null) {
            gather.into(forward.inputs(), layout.inputRows(), rows, first, count);
        } else {
            gather.into(projector.columns().values(), projector.columns().rowStride(), rows, first, count);
            projector.into(forward.inputs(), layout.inputRows(), count);
        }
        forward.run(count);
        epochLoss += hyperparameters.activation() == Activation.RELU ? crossEntropy(count) : squaredError(count);
        backpropagate(count);
        float rate = learningRates[2 * step];
        float keep = learningRates[2 * step + 1];
        if (rprop != null) {
            rprop.add(gradients);
        } else if (hyperparameters.optimiser() instanceof Optimiser.Sgd sgd) {
            kernels.sgd(weights, gradients, firstMoment, sgd.momentum(), rate, keep);
        } else {
            kernels.adam(weights, gradients, firstMoment, secondMoment, rate, keep);
        }
        step++;
        if (step % stepsPerEpoch != 0) {
            return false;
        }
        if (rprop != null) {
            rprop.move(weights, hyperparameters.l2Penalty());
        }
        int epoch = step / stepsPerEpoch - 1;
        losses[epoch] = network.checked((float) (epochLoss / hyperparameters.samples()), epoch);
        epochLoss = 0;

        return true;
    }

    /** Sets the output errors to outputs minus targets, over the batch size. */
    private void subtractTargets(int count) {
        float[] outputs = forward.outputs();
        float[] errors = outputErrors.values();
        float spread = hyperparameters.smoothing() / layout.classes();
        float share = 1f / hyperparameters.batch();
        for (int i = 0; i < count; i++) {
            int row = i * layout.outputWidth();
            for (int c = row; c < row + layout.classes(); c++) {
                errors[c] = (outputs[c] - spread) * share;
            }
            int right = row + labels[i];
            errors[right] = (outputs[right] - (spread + (1 - hyperparameters.smoothing()))) * share;
        }
    }

    /** Sets the output errors. The loss returned is against the label alone, without smoothing. */
    private double crossEntropy(int count) {
        subtractTargets(count);
        double loss = 0;
        for (int i = 0; i < count; i++) {
            float right = forward.outputs()[i * layout.outputWidth() + labels[i]];
            loss -= Math.log(right + LEAST_PROBABILITY);
        }
        return loss;
    }

    /** Sets the output errors, and returns half the squared error (equation 3.2). */
    private double squaredError(int count) {
        subtractTargets(count);
        float[] errors = outputErrors.values();
        double sum = 0;
        for (int i = 0; i < count * layout.outputWidth(); i++) {
            sum += errors[i] * errors[i];
        }
        kernels.sigmoidSlope(forward.outputs(), errors, count * layout.outputWidth());
        return sum * hyperparameters.batch() * hyperparameters.batch() / 2;
    }

    private void backpropagate(int count) {
        int width = layout.hiddenWidth();
        int outputs = layout.outputWidth();
        int second = layout.outputOffset();
        for (int c = 0; c < layout.classes(); c++) {
            for (int unit = 0; unit < layout.hidden(); unit++) {
                outputWeightsTransposed[c * width + unit] = weights[second + unit * outputs + c];
            }
        }
        int units = (layout.hidden() + 4) & ~3;
        kernels.multiply(units, outputs, count, hiddenTransposed, outputErrors.values(), 0, gradients, second);
        kernels.multiply(count, width, layout.classes(), outputErrors, outputWeightsTransposed, 0, hiddenErrors, 0);
        if (hyperparameters.activation() == Activation.RELU) {
            kernels.reluSlope(forward.hidden(), hiddenErrors, count * width);
        } else {
            kernels.sigmoidSlope(forward.hidden(), hiddenErrors, count * width);
        }
        kernels.multiply(layout.inputRows(), width, count, inputsTransposed, hiddenErrors, 0, gradients, 0);
    }

    TrainedMlp result() {
        return new TrainedMlp(network.finished(hyperparameters, layout.compact(weights, 0)), losses);
    }
}
