package io.inksieve.device.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import io.inksieve.math.MathKernels.Adam;

/** A trainable tensor with Adam's two moments, which DJL's own optimiser would keep out of a checkpoint's reach. */
public record Parameter(NDArray value, NDArray mean, NDArray square) {
    public static Parameter of(NDArray value) {
        Parameter parameter = new Parameter(value, value.zerosLike(), value.zerosLike());
        value.setRequiresGradient(true);
        return parameter;
    }

    /** The step of {@link io.inksieve.math.MathKernels#adam}, after which the gradient is cleared. */
    public void step(float rate, float keep) {
        try (NDArray gradient = value.getGradient()) {
            // DJL shrinks the weights by its first rate times the decay, and steps by its second.
            JniUtils.adamUpdate(
                    (PtNDArray) value,
                    (PtNDArray) gradient,
                    (PtNDArray) mean,
                    (PtNDArray) square,
                    1,
                    rate,
                    1 - keep,
                    1,
                    -1,
                    Adam.MEAN_DECAY,
                    Adam.SQUARE_DECAY,
                    Adam.EPSILON,
                    true);
        }
        JniUtils.zeroGrad((PtNDArray) value);
    }
}
