package io.inksieve.expert.cnn;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A convolution, as a product of patches and weights or, where that suits, by {@link Winograd}. A dense layer is one whose
 * kernel covers its whole input. Weights lie by kernel row, kernel column, input map and output map, followed by the
 * biases.
 */
public final class Convolution implements CnnLayer {
    /** Patches gathered at a time: whole tiles of the product, which stay in the cache until it has read them. */
    private static final int BAND = 24;

    /**
     * The JIT turns a copy of a constant length up to this into plain moves. So the short runs of a glyph are copied with
     * an excess, which the next run overwrites.
     */
    private static final int SHORT_RUN = 8;

    private final Shape shape;
    private final float[] padded;

    /** Made at first use, since most images never reach a cascade's CNNs. Threads that race make equal ones. */
    private volatile @Nullable Winograd winograd;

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
        Maps output = output(input);
        int size = glyphs * output.side() * output.side() * width();
        // A single map is copied even if it needs no border, to have room for the excess of its short runs.
        float[] bordered =
                shape.border() == 0 && input.pitch() > 1 ? values : withBorder(values, input, glyphs, scratch);
        float[] result = scratch.next(size);
        if (Winograd.suits(shape, output)) {
            winograd().apply(bordered, output.side(), glyphs, result, scratch);
        } else {
            multiplyPatches(bordered, input.side() + 2 * shape.border(), output.side(), glyphs, result, scratch);
        }
        if (shape.relu()) {
            MathKernels.best().relu(result, size);
        }
        return result;
    }

    private Winograd winograd() {
        Winograd known = winograd;
        if (known == null) {
            known = new Winograd(shape.inputs(), width(), padded);
            winograd = known;
        }
        return known;
    }

    private float[] withBorder(float[] values, Maps input, int glyphs, Scratch scratch) {
        int side = input.side() + 2 * shape.border();
        int run = input.side() * input.pitch();
        int size = glyphs * side * side * input.pitch();
        float[] bordered = scratch.bordered(size + SHORT_RUN);
        int written = 0;
        for (int glyph = 0; glyph < glyphs; glyph++) {
            for (int y = 0; y < input.side(); y++) {
                int at = ((glyph * side + shape.border() + y) * side + shape.border()) * input.pitch();
                Arrays.fill(bordered, written, at, 0);
                System.arraycopy(values, (glyph * input.side() + y) * run, bordered, at, run);
                written = at + run;
            }
        }
        Arrays.fill(bordered, written, size, 0);
        return bordered;
    }

    private void multiplyPatches(
            float[] bordered, int inputSide, int side, int glyphs, float[] result, Scratch scratch) {
        int depth = depth();
        int pitch = inputPitch();
        MatrixView patches = MatrixView.rows(scratch.patches(BAND * depth + SHORT_RUN), depth);
        int done = 0;
        int gathered = 0;
        for (int row = 0; row < glyphs * side; row++) {
            int start = (row / side * inputSide + row % side * shape.stride()) * inputSide;
            for (int x = 0; x < side; x++) {
                int corner = (start + x * shape.stride()) * pitch;
                copyPatch(
                        bordered, corner, inputSide * pitch, shape.size() * pitch, patches.values(), gathered * depth);
                gathered++;
                if (gathered == BAND || done + gathered == glyphs * side * side) {
                    MathKernels.best().multiply(gathered, width(), depth, patches, padded, 0, result, done * width());
                    done += gathered;
                    gathered = 0;
                }
            }
        }
    }

    /** Each row of a patch is one run of the input. A constant 1 follows them, for the bias. */
    private void copyPatch(float[] bordered, int corner, int down, int run, float[] patch, int at) {
        for (int y = 0; y < shape.size(); y++) {
            if (run <= SHORT_RUN) {
                System.arraycopy(bordered, corner + y * down, patch, at + y * run, SHORT_RUN);
            } else {
                System.arraycopy(bordered, corner + y * down, patch, at + y * run, run);
            }
        }
        patch[at + shape.size() * run] = 1;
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
