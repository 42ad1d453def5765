package io.inksieve.hyperparameter;

import io.inksieve.expert.cnn.CnnLayer.Maps;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.Optional;

/** One layer of a CNN, as a config describes it. */
public sealed interface CnnLayerConfig {
    /** The layer's weights, if it has any. */
    default Optional<Convolution.Shape> shape(Maps input) {
        return Optional.empty();
    }

    default Maps output(Maps input) {
        return shape(input).map(shape -> shape.output(input)).orElse(input);
    }

    @Tag(name = "conv", doc = "A convolution, batch normalisation and ReLU.")
    record Conv(
            @Setting(
                    doc = "Output channels. They are padded to a multiple of 16, so other numbers waste time.",
                    min = 2,
                    max = 1024)
            int maps,

            @Setting(doc = "Side of the kernel.", or = "3", min = 1, max = 15)
            int size,

            @Setting(doc = "Step between kernels.", or = "1", min = 1, max = 8)
            int stride,

            @Setting(doc = "Whether a border of zeros lets the kernel reach the edge.", or = "true")
            boolean padded)
            implements CnnLayerConfig {
        public int border() {
            return padded ? (size - 1) / 2 : 0;
        }

        @Override
        public Optional<Convolution.Shape> shape(Maps input) {
            return Optional.of(new Convolution.Shape(size, stride, border(), input.count(), maps, true));
        }
    }

    @Tag(name = "dense", doc = "A fully connected layer, batch normalisation and ReLU.")
    record Dense(
            @Setting(doc = "Units.", min = 2, max = 8192) int units) implements CnnLayerConfig {
        @Override
        public Optional<Convolution.Shape> shape(Maps input) {
            return Optional.of(new Convolution.Shape(input.side(), 1, 0, input.count(), units, true));
        }
    }

    @Tag(name = "pool", doc = "The largest of each 2x2 values.")
    record Pool() implements CnnLayerConfig {
        @Override
        public Maps output(Maps input) {
            return new MaxPool().output(input);
        }
    }

    @Tag(name = "dropout", doc = "In training, sets whole maps or units to zero at random.")
    record Dropout(
            @Setting(doc = "Share that is set to zero.", min = 0, max = 0.9)
            float rate) implements CnnLayerConfig {}
}
