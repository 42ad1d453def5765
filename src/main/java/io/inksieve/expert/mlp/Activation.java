package io.inksieve.expert.mlp;

/** A network's kind of unit, which also settles its output layer and its loss. */
public enum Activation {
    /** Sigmoid hidden and output units, trained on squared error, as in the thesis. */
    SIGMOID,
    /** Rectified hidden units and a softmax output, trained on cross-entropy. */
    RELU
}
