package io.inksieve.expert.ctc;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.codec.UnknownPartException;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.CnnLayer.Scratch;
import io.inksieve.expert.cnn.Filters;

/** One step of a {@link CtcNetwork}. Activations lie by row, column and then map. */
public sealed interface CtcLayer {
    Axis rows();

    Axis columns();

    /** How many maps come out; throws {@link IllegalArgumentException} if it cannot take so many. */
    int maps(int inputs);

    int weightCount();

    /** Returns one of {@code scratch}'s arrays. */
    float[] apply(float[] values, int height, int width, int maps, Scratch scratch);

    void write(Encoder out);

    static CtcLayer read(Decoder in) {
        String kind = in.text();
        return switch (kind) {
            case "convolution" ->
                new Convolution(new Filters(
                        new Filters.Shape(readAxis(in), readAxis(in), in.integer(), in.integer(), in.flag()),
                        in.reals()));
            case "max-pool" -> new MaxPool(in.integer(), in.integer());
            default -> throw new UnknownPartException("layer", kind);
        };
    }

    private static Axis readAxis(Decoder in) {
        return checked(new Axis(in.integer(), in.integer(), in.integer(), in.integer()));
    }

    /** The limits keep a damaged file from overflowing a size, or from asking for much memory. */
    private static Axis checked(Axis axis) {
        int most = 64;
        if (Math.min(axis.size(), Math.min(axis.stride(), axis.dilation())) < 1
                || Math.max(axis.size(), Math.max(axis.stride(), axis.dilation())) > most
                || axis.padding() < 0
                || 2L * axis.padding() > axis.span()) {
            throw new IllegalArgumentException("no layer has " + axis);
        }
        return axis;
    }

    record Convolution(Filters filters) implements CtcLayer {
        public Convolution {
            checked(filters.shape().rows());
            checked(filters.shape().columns());
        }

        @Override
        public Axis rows() {
            return filters.shape().rows();
        }

        @Override
        public Axis columns() {
            return filters.shape().columns();
        }

        @Override
        public int maps(int inputs) {
            if (inputs != filters.shape().inputs()) {
                throw new IllegalArgumentException(
                        "a convolution of " + filters.shape().inputs() + " maps is given " + inputs);
            }
            return filters.shape().outputs();
        }

        @Override
        public int weightCount() {
            return filters.weightCount();
        }

        @Override
        public float[] apply(float[] values, int height, int width, int maps, Scratch scratch) {
            return filters.apply(values, height, width, 1, scratch);
        }

        @Override
        public void write(Encoder out) {
            Filters.Shape shape = filters.shape();
            out.text("convolution");
            for (Axis axis : new Axis[] {rows(), columns()}) {
                out.integer(axis.size())
                        .integer(axis.stride())
                        .integer(axis.dilation())
                        .integer(axis.padding());
            }
            out.integer(shape.inputs())
                    .integer(shape.outputs())
                    .flag(shape.relu())
                    .reals(filters.weights());
        }
    }

    /** The largest of each window. Rows and columns that do not fill one are dropped. */
    record MaxPool(int windowHeight, int windowWidth) implements CtcLayer {
        public MaxPool {
            checked(Axis.tiled(windowHeight));
            checked(Axis.tiled(windowWidth));
        }

        @Override
        public Axis rows() {
            return Axis.tiled(windowHeight);
        }

        @Override
        public Axis columns() {
            return Axis.tiled(windowWidth);
        }

        @Override
        public int maps(int inputs) {
            return inputs;
        }

        @Override
        public int weightCount() {
            return 0;
        }

        @Override
        public float[] apply(float[] values, int height, int width, int maps, Scratch scratch) {
            int pitch = Filters.pitch(maps);
            int columns = width / windowWidth;
            int positions = height / windowHeight * columns;
            float[] pooled = scratch.next(positions * pitch);
            for (int position = 0; position < positions; position++) {
                int corner = position / columns * windowHeight * width + position % columns * windowWidth;
                int to = position * pitch;
                System.arraycopy(values, corner * pitch, pooled, to, pitch);
                for (int tap = 1; tap < windowHeight * windowWidth; tap++) {
                    int from = (corner + tap / windowWidth * width + tap % windowWidth) * pitch;
                    for (int map = 0; map < pitch; map++) {
                        pooled[to + map] = Math.max(pooled[to + map], values[from + map]);
                    }
                }
            }
            return pooled;
        }

        @Override
        public void write(Encoder out) {
            out.text("max-pool").integer(windowHeight).integer(windowWidth);
        }
    }
}
