package io.inksieve.device;

import io.inksieve.expert.cnn.Axis;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.image.Glyph;
import io.inksieve.math.MathKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * A CNN's layers with all their sizes, as both devices train them. The input has one map, of any height and width.
 *
 * @param layers the last is the output layer
 */
public record CnnArchitecture(List<Layer> layers) {

    /**
     * The activations of one sample.
     *
     * @param storedMaps how many maps a {@link CnnState} has room for. A convolution's are padded to a multiple of 16,
     *     because other counts have made PyTorch return NaN. An added map has a gain of 0, so it never learns.
     */
    public record Volume(int height, int width, int maps, int storedMaps) {
        public int area() {
            return height * width;
        }
    }

    public sealed interface Layer {
        Volume input();

        Volume output();
    }

    public enum Kind {
        /** Followed by batch normalisation and ReLU. */
        CONVOLUTION,
        /** Likewise, and its kernel covers the input. */
        DENSE,
        /** Its kernel covers the input, or one column of it for each frame. Followed by biases and the softmax. */
        OUTPUT
    }

    /** Kernels lie by output map, row, column and input map. */
    public record Weighted(Volume input, Kind kind, Axis rows, Axis columns, int maps) implements Layer {
        @Override
        public Volume output() {
            return new Volume(
                    rows.positions(input.height()),
                    columns.positions(input.width()),
                    maps,
                    kind == Kind.CONVOLUTION ? MathKernels.padded(maps) : maps);
        }

        /** Positions in the kernel. */
        public int taps() {
            return rows.size() * columns.size();
        }

        /** The stored weights of one output map. */
        public int fanIn() {
            return taps() * input.storedMaps();
        }
    }

    /** The largest of each window. Rows and columns that do not fill one are dropped. */
    public record Pool(Volume input, int height, int width) implements Layer {
        @Override
        public Volume output() {
            return new Volume(
                    Axis.tiled(height).positions(input.height()),
                    Axis.tiled(width).positions(input.width()),
                    input.maps(),
                    input.storedMaps());
        }
    }

    /** In training, silences whole maps. */
    public record Dropout(Volume input, float rate) implements Layer {
        @Override
        public Volume output() {
            return input;
        }
    }

    public CnnArchitecture {
        layers = List.copyOf(layers);
    }

    public static Builder on(int height, int width) {
        return new Builder(new Volume(height, width, 1, 1));
    }

    /** What a config's layers make of the glyph. */
    public static CnnArchitecture of(List<CnnLayerConfig> configs, int classes) {
        Builder builder = on(Glyph.SIDE, Glyph.SIDE);
        for (CnnLayerConfig config : configs) {
            if (config instanceof CnnLayerConfig.Conv conv) {
                Axis axis = new Axis(conv.size(), conv.stride(), 1, conv.border());
                builder.convolution(axis, axis, conv.maps());
            } else if (config instanceof CnnLayerConfig.Dense dense) {
                builder.dense(dense.units());
            } else if (config instanceof CnnLayerConfig.Dropout dropout) {
                builder.dropout(dropout.rate());
            } else {
                builder.pool(2, 2);
            }
        }
        return builder.output(classes);
    }

    public Volume input() {
        return layers.get(0).input();
    }

    public int classes() {
        return layers.get(layers.size() - 1).output().maps();
    }

    /** How many sets of classes come out for one image. */
    public int frames() {
        return layers.get(layers.size() - 1).output().width();
    }

    public List<Weighted> weighted() {
        return layers.stream()
                .filter(Weighted.class::isInstance)
                .map(Weighted.class::cast)
                .toList();
    }

    /** Appends layers. One that does not fit its input gives an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final List<Layer> layers = new ArrayList<>();
        private Volume volume;

        private Builder(Volume input) {
            volume = input;
        }

        public Builder convolution(Axis rows, Axis columns, int maps) {
            return add(new Weighted(volume, Kind.CONVOLUTION, rows, columns, maps));
        }

        public Builder dense(int units) {
            return covering(Kind.DENSE, units);
        }

        public Builder pool(int height, int width) {
            return add(new Pool(volume, height, width));
        }

        public Builder dropout(float rate) {
            return add(new Dropout(volume, rate));
        }

        public CnnArchitecture output(int classes) {
            return new CnnArchitecture(covering(Kind.OUTPUT, classes).layers);
        }

        /** Ends with classes for each column that is left, from its whole height. CTC's blank is the last of them. */
        public CnnArchitecture frames(int classes) {
            return new CnnArchitecture(
                    add(new Weighted(volume, Kind.OUTPUT, Axis.whole(volume.height()), Axis.whole(1), classes)).layers);
        }

        private Builder covering(Kind kind, int units) {
            return add(new Weighted(volume, kind, Axis.whole(volume.height()), Axis.whole(volume.width()), units));
        }

        private Builder add(Layer layer) {
            volume = layer.output();
            layers.add(layer);
            return this;
        }
    }
}
