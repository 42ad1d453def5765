package io.inksieve.expert.cnn;

/** {@link Filters} that are square, on square maps. A dense layer is one whose kernel covers its whole input. */
public final class Convolution implements CnnLayer {
    private final Shape shape;
    private final Filters filters;

    /** {@code border} rows and columns of zeros are added on each side of the input. */
    public record Shape(int size, int stride, int border, int inputs, int outputs, boolean relu) {
        public Shape {
            if (size < 1 || size > Maps.GLYPH.side() || stride < 1 || border < 0 || 2L * border >= size) {
                throw new IllegalArgumentException("no convolution has size " + size + " and border " + border);
            }
            Filters.Shape.checkMaps(inputs, outputs);
        }

        public Maps output(Maps input) {
            if (input.count() != inputs || input.side() + 2 * border < size) {
                throw new IllegalArgumentException("a kernel of " + size + " does not fit maps of " + input.side());
            }
            return new Maps((input.side() + 2 * border - size) / stride + 1, outputs);
        }

        public int fanIn() {
            return size * size * inputs;
        }
    }

    /** The weights lie as those of {@link Filters} do. */
    public Convolution(Shape shape, float[] weights) {
        this.shape = shape;
        Axis axis = new Axis(shape.size(), shape.stride(), 1, shape.border());
        filters = new Filters(new Filters.Shape(axis, axis, shape.inputs(), shape.outputs(), shape.relu()), weights);
    }

    public Shape shape() {
        return shape;
    }

    public Filters filters() {
        return filters;
    }

    /** A copy of the weights. */
    public float[] weights() {
        return filters.weights();
    }

    @Override
    public Maps output(Maps input) {
        return shape.output(input);
    }

    @Override
    public int weightCount() {
        return filters.weightCount();
    }

    @Override
    public float[] apply(float[] values, Maps input, int glyphs, Scratch scratch) {
        return filters.apply(values, input.side(), input.side(), glyphs, scratch);
    }
}
