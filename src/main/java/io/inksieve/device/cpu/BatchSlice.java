package io.inksieve.device.cpu;

import io.inksieve.device.MlpGroup;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.ForwardPass;
import io.inksieve.expert.mlp.MlpLayout;
import io.inksieve.feature.Projection;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import org.jspecify.annotations.Nullable;

/** Takes some of a batch's samples forward through a network, and their errors back. No sample affects another. */
final class BatchSlice {
    /** Losses are only reported, so a confident mistake may be capped. */
    private static final float LEAST_PROBABILITY = 1e-12f;

    private final MathKernels kernels = MathKernels.best();
    private final MlpHyperparameters hyperparameters;
    private final MlpGroup.Network network;
    private final CpuTable table;
    private final Gather gather;
    private final @Nullable Projector projector;
    private final MlpLayout layout;
    private final float[] weights;
    private final ForwardPass forward;
    private final BatchSignals signals;
    private final MatrixView outputErrors;
    private final float[] outputWeightsTransposed;
    private final int[] labels;

    BatchSlice(
            MlpHyperparameters hyperparameters,
            MlpGroup.Network network,
            MlpLayout layout,
            float[] weights,
            int capacity) {
        this.hyperparameters = hyperparameters;
        this.network = network;
        this.layout = layout;
        this.weights = weights;
        table = (CpuTable) network.table();
        gather = new Gather(table, network.columns());
        Projection projection = network.projection();
        projector = projection == null ? null : new Projector(projection, capacity);
        forward = new ForwardPass(hyperparameters.activation(), layout, weights, capacity);
        outputErrors = MatrixView.rows(new float[capacity * layout.outputWidth()], layout.outputWidth());
        signals = new BatchSignals(
                forward.inputs(), new float[capacity * layout.hiddenWidth()], forward.hidden(), outputErrors.values());
        outputWeightsTransposed = new float[layout.classes() * layout.hiddenWidth()];
        labels = new int[capacity];
    }

    BatchSignals signals() {
        return signals;
    }

    /** Fills the signals for {@code count} of the rows, from {@code first}, and writes their losses from {@code at}. */
    void run(int[] rows, int first, int count, double[] losses, int at) {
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
        subtractTargets(count);
        if (hyperparameters.activation() == Activation.RELU) {
            crossEntropy(count, losses, at);
        } else {
            squaredError(count, losses, at);
            kernels.sigmoidSlope(forward.outputs(), outputErrors.values(), count * layout.outputWidth());
        }
        backpropagate(count);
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

    /** Against the label alone, without smoothing. */
    private void crossEntropy(int count, double[] losses, int at) {
        for (int i = 0; i < count; i++) {
            float right = forward.outputs()[i * layout.outputWidth() + labels[i]];
            losses[at + i] = -Math.log(right + LEAST_PROBABILITY);
        }
    }

    /** Half the squared error (equation 3.2). */
    private void squaredError(int count, double[] losses, int at) {
        float[] errors = outputErrors.values();
        for (int i = 0; i < count; i++) {
            int row = i * layout.outputWidth();
            double sum = 0;
            for (int c = row; c < row + layout.classes(); c++) {
                sum += errors[c] * errors[c];
            }
            losses[at + i] = sum * hyperparameters.batch() * hyperparameters.batch() / 2;
        }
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
        float[] hiddenErrors = signals.hiddenErrors();
        kernels.multiply(count, width, layout.classes(), outputErrors, outputWeightsTransposed, 0, hiddenErrors, 0);
        if (hyperparameters.activation() == Activation.RELU) {
            kernels.reluSlope(forward.hidden(), hiddenErrors, count * width);
        } else {
            kernels.sigmoidSlope(forward.hidden(), hiddenErrors, count * width);
        }
    }
}
