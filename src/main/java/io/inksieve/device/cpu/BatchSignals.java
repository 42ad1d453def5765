package io.inksieve.device.cpu;

import io.inksieve.expert.mlp.MlpLayout;

/** What the weights' gradients are made from, a row for each sample: each layer's inputs, and the errors of its sums. */
record BatchSignals(float[] inputs, float[] hiddenErrors, float[] hidden, float[] outputErrors) {
    static BatchSignals of(MlpLayout layout, int samples) {
        return new BatchSignals(
                new float[samples * layout.inputRows()],
                new float[samples * layout.hiddenWidth()],
                new float[samples * layout.hiddenWidth()],
                new float[samples * layout.outputWidth()]);
    }

    /** Copies the first {@code count} samples into a larger batch, where they start at sample {@code at}. */
    void copyTo(BatchSignals whole, MlpLayout layout, int at, int count) {
        int width = layout.hiddenWidth();
        System.arraycopy(inputs, 0, whole.inputs, at * layout.inputRows(), count * layout.inputRows());
        System.arraycopy(hiddenErrors, 0, whole.hiddenErrors, at * width, count * width);
        System.arraycopy(hidden, 0, whole.hidden, at * width, count * width);
        System.arraycopy(outputErrors, 0, whole.outputErrors, at * layout.outputWidth(), count * layout.outputWidth());
    }
}
