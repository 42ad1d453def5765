package io.inksieve.expert.mlp;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;

/** A network's activations for a batch. Recognition and CPU training share it. One instance serves one thread. */
public final class ForwardPass {
    private final MathKernels kernels = MathKernels.best();
    private final Activation activation;
    private final MlpLayout layout;
    private final float[] weights;
    private final MatrixView inputs;
    private final MatrixView hidden;
    private final float[] outputs;

    /** Reads the padded {@code weights} in place, so a trainer may change them between runs. */
    public ForwardPass(Activation activation, MlpLayout layout, float[] weights, int capacity) {
        this.activation = activation;
        this.layout = layout;
        this.weights = weights;
        inputs = MatrixView.rows(new float[capacity * layout.inputRows()], layout.inputRows());
        hidden = MatrixView.rows(new float[capacity * layout.hiddenWidth()], layout.hiddenWidth());
        outputs = new float[capacity * layout.outputWidth()];
        for (int i = 0; i < capacity; i++) {
            inputs.values()[i * layout.inputRows() + layout.inputs()] = 1;
        }
    }

    public MlpLayout layout() {
        return layout;
    }

    /** For the caller to fill: the first {@code inputs} values of each row of {@code inputRows}. */
    public float[] inputs() {
        return inputs.values();
    }

    public float[] hidden() {
        return hidden.values();
    }

    public float[] outputs() {
        return outputs;
    }

    public void run(int count) {
        int width = layout.hiddenWidth();
        float[] units = hidden.values();
        kernels.multiply(count, width, layout.inputRows(), inputs, weights, 0, units, 0);
        if (activation == Activation.RELU) {
            kernels.relu(units, count * width);
        } else {
            kernels.sigmoid(units, count * width);
        }
        for (int i = 0; i < count; i++) {
            units[i * width + layout.hidden()] = 1;
        }
        // The product stops at the constant unit, so whatever the padding holds is never read.
        kernels.multiply(
                count, layout.outputWidth(), layout.hidden() + 1, hidden, weights, layout.outputOffset(), outputs, 0);
        if (activation == Activation.RELU) {
            softmax(count);
        } else {
            kernels.sigmoid(outputs, count * layout.outputWidth());
        }
    }

    /** Writes the outputs without their padding. */
    public void copyOutputs(int count, float[] scores, int at) {
        for (int i = 0; i < count; i++) {
            System.arraycopy(outputs, i * layout.outputWidth(), scores, at + i * layout.classes(), layout.classes());
        }
    }

    private void softmax(int count) {
        int width = layout.outputWidth();
        int classes = layout.classes();
        for (int row = 0; row < count * width; row += width) {
            float top = outputs[row];
            for (int i = row + 1; i < row + classes; i++) {
                top = Math.max(top, outputs[i]);
            }
            for (int i = row; i < row + classes; i++) {
                outputs[i] -= top;
            }
        }
        kernels.exp(outputs, count * width);
        for (int row = 0; row < count * width; row += width) {
            float sum = 0;
            for (int i = row; i < row + classes; i++) {
                sum += outputs[i];
            }
            float share = 1 / sum;
            for (int i = row; i < row + classes; i++) {
                outputs[i] *= share;
            }
        }
    }
}
