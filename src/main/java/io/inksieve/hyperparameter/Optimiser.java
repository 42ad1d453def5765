package io.inksieve.hyperparameter;

import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;

/** How gradients become changes of weights. Gradients are means over a batch. */
public sealed interface Optimiser {
    /** The peak learning rate. */
    float rate();

    @Tag(name = "adam", doc = "Adam, with decay rates 0.9 and 0.999.")
    record Adam(
            @Setting(doc = "Peak learning rate.", or = "0.003", min = 0)
            float rate) implements Optimiser {}

    @Tag(name = "sgd", doc = "Gradient descent with momentum.")
    record Sgd(
            @Setting(doc = "Peak learning rate.", or = "0.2", min = 0)
            float rate,

            @Setting(doc = "Share of the last step that is repeated.", or = "0.9", min = 0, max = 0.999)
            float momentum)
            implements Optimiser {}

    @Tag(
            name = "rprop",
            doc =
                    "Resilient backpropagation (iRPROP-): one change an epoch, by the signs of the whole gradient. `batch` then only affects speed and `min-steps`, which counts batches; `schedule` is unused.")
    record Rprop(
            @Setting(doc = "Each weight's first step.", or = "0.01", min = 0, max = 1)
            float rate) implements Optimiser {}
}
