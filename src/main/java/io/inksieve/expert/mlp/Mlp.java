package io.inksieve.expert.mlp;

import io.inksieve.expert.Expert;

/** A trained three-layer network. */
public final class Mlp implements Expert {
    private final Activation activation;
    private final MlpLayout layout;
    private final float[] padded;

    /** Copies {@code weights}, which are in the compact form of {@link MlpLayout}. */
    public Mlp(Activation activation, int inputs, int hidden, int classes, float[] weights) {
        this.activation = activation;
        layout = MlpLayout.tight(inputs, hidden, classes);
        if (inputs < 1
                || hidden < 1
                || classes < 1
                || weights.length != (inputs + 1L) * hidden + (hidden + 1L) * classes) {
            throw new IllegalArgumentException(weights.length + " weights do not fit the network " + this);
        }
        padded = new float[layout.paddedSize()];
        layout.pad(weights, padded, 0);
    }

    public Activation activation() {
        return activation;
    }

    public int hidden() {
        return layout.hidden();
    }

    @Override
    public MlpType type() {
        return MlpType.INSTANCE;
    }

    @Override
    public int inputs() {
        return layout.inputs();
    }

    @Override
    public int classes() {
        return layout.classes();
    }

    @Override
    public int size() {
        return layout.compactSize();
    }

    /** A copy of the weights, in compact form. */
    public float[] weights() {
        return layout.compact(padded, 0);
    }

    /** Buffers for running this network on up to {@code capacity} samples at a time. */
    public ForwardPass pass(int capacity) {
        return new ForwardPass(activation, layout, padded, capacity);
    }

    @Override
    public float[] score(float[] views, int count) {
        ForwardPass pass = pass(count);
        for (int i = 0; i < count; i++) {
            System.arraycopy(views, i * inputs(), pass.inputs(), i * layout.inputRows(), inputs());
        }
        pass.run(count);
        float[] scores = new float[count * classes()];
        pass.copyOutputs(count, scores, 0);
        return scores;
    }

    @Override
    public String toString() {
        return inputs() + "-" + hidden() + "-" + classes();
    }
}
