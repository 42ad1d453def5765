package io.inksieve.expert.cnn;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.Arrays;

/**
 * A convolution, as a product of patches and weights. A dense layer is one whose kernel covers its whole input. Weights
 * lie by kernel row, kernel column, input map and output map, followed by the biases.
 */
public final class Convolution implements CnnLayer {
    /** Patches gathered at a time; they stay in the cache until the product has read them. */
    private static final int BAND = 32;

    private final Shape shape;
    private final float[] padded;

    /** {@code border} rows and columns of zeros are added on each side of the input. */
    public record Shape(int size, int stride, int border, int inputs, int outputs, boolean relu) {
        private static final int MOST_MAPS = 8192;

        public Shape {
            if (size < 1 || size > Maps.GLYPH.side() || stride < 1 || border < 0 || 2L * border >= size) {
                throw new IllegalArgumentException("no convolution has size " + size + " and border " + border);
            }
            if (inputs < 1 || inputs > MOST_MAPS || outputs < 2 || outputs > MOST_MAPS) {
                throw new IllegalArgumentException("no convolution takes " + inputs + " maps to " + outputs);
            }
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

    public Convolution(Shape shape, float[] weights) {
        this.shape = shape;
        if (weights.length != (shape.fanIn() + 1L) * shape.outputs()) {
            throw new IllegalArgumentException(weights.length + " weights do not fit a convolution");
        }
        padded = new float[depth() * width()];
        for (int row = 0; row <= shape.fanIn(); row++) {
            System.arraycopy(weights, row * shape.outputs(), padded, paddedRow(row) * width(), shape.outputs());
        }
    }

    public Shape shape() {
        return shape;
    }

    /** A copy of the weights. */
    public float[] weights() {
        float[] weights = new float[weightCount()];
        for (int row = 0; row <= shape.fanIn(); row++) {
            System.arraycopy(padded, paddedRow(row) * width(), weights, row * shape.outputs(), shape.outputs());
        }
        return weights;
    }

    @Override
    public Maps output(Maps input) {
        return shape.output(input);
    }

    @Override
    public int weightCount() {
        return (shape.fanIn() + 1) * shape.outputs();
    }

    @Override
    public float[] apply(float[] values, Maps input, int glyphs, Scratch scratch) {
        MathKernels kernels = MathKernels.best();
        int side = output(input).side();
        int positions = glyphs * side * side;
        int depth = depth();
        float[] result = scratch.next(positions * width());
        MatrixView patches = MatrixView.rows(scratch.patches(BAND * depth), depth);
        for (int first = 0; first < positions; first += BAND) {
            int count = Math.min(BAND, positions - first);
            for (int i = 0; i < count; i++) {
                int position = first + i;
                int top = position / side % side * shape.stride() - shape.border();
                int left = position % side * shape.stride() - shape.border();
                copyPatch(values, input, position / (side * side), top, left, patches.values(), i * depth);
            }
            kernels.multiply(count, width(), depth, patches, padded, 0, result, first * width());
        }
        if (shape.relu()) {
            kernels.relu(result, positions * width());
        }
        return result;
    }

    /** Each row of a patch is one run of the input. A constant 1 follows them, for the bias. */
    private void copyPatch(float[] values, Maps input, int glyph, int top, int left, float[] patch, int at) {
        int pitch = input.pitch();
        int size = shape.size();
        int from = Math.max(0, -left);
        int to = Math.min(size, input.side() - left);
        if (from > 0 || to < size || top < 0 || top + size > input.side()) {
            Arrays.fill(patch, at, at + size * size * pitch, 0);
        }
        for (int y = Math.max(0, -top); y < Math.min(size, input.side() - top); y++) {
            int source = ((glyph * input.side() + top + y) * input.side() + left + from) * pitch;
            System.arraycopy(values, source, patch, at + (y * size + from) * pitch, (to - from) * pitch);
        }
        patch[at + size * size * pitch] = 1;
    }

    private int inputPitch() {
        return new Maps(1, shape.inputs()).pitch();
    }

    private int paddedRow(int row) {
        return row / shape.inputs() * inputPitch() + row % shape.inputs();
    }

    private int depth() {
        return shape.size() * shape.size() * inputPitch() + 1;
    }

    private int width() {
        return MathKernels.padded(shape.outputs());
    }
}
