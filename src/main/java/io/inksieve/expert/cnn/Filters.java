package io.inksieve.expert.cnn;

import io.inksieve.expert.cnn.CnnLayer.Scratch;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a convolution, applied to maps of any height and width as a product of patches and weights or, where
 * that suits, by {@link Winograd}. Weights lie by kernel row, kernel column, input map and output map, followed by the
 * biases.
 */
public final class Filters {
    /** Patches gathered at a time: whole tiles of the product, which stay in the cache until it has read them. */
    private static final int BAND = 24;

    /**
     * The JIT turns a copy of a constant length up to this into plain moves. So the short runs of a single map are copied
     * with an excess, which the next run overwrites.
     */
    private static final int SHORT_RUN = 8;

    private final Shape shape;
    private final float[] padded;

    /** Made at first use, since most images never reach a cascade's CNNs. Threads that race make equal ones. */
    private volatile @Nullable Winograd winograd;

    public record Shape(Axis rows, Axis columns, int inputs, int outputs, boolean relu) {
        private static final int MOST_MAPS = 8192;

        public Shape {
            checkMaps(inputs, outputs);
        }

        static void checkMaps(int inputs, int outputs) {
            if (inputs < 1 || inputs > MOST_MAPS || outputs < 2 || outputs > MOST_MAPS) {
                throw new IllegalArgumentException("no convolution takes " + inputs + " maps to " + outputs);
            }
        }

        public int fanIn() {
            return rows.size() * columns.size() * inputs;
        }
    }

    public Filters(Shape shape, float[] weights) {
        this.shape = shape;
        if (weights.length != (shape.fanIn() + 1L) * shape.outputs()) {
            throw new IllegalArgumentException(weights.length + " weights do not fit a convolution");
        }
        padded = new float[depth() * outputPitch()];
        for (int row = 0; row <= shape.fanIn(); row++) {
            System.arraycopy(weights, row * shape.outputs(), padded, paddedRow(row) * outputPitch(), shape.outputs());
        }
    }

    /** Floats from one position to the next. Products come out padded; the image itself is not. */
    public static int pitch(int maps) {
        return maps == 1 ? 1 : MathKernels.padded(maps);
    }

    public Shape shape() {
        return shape;
    }

    /** A copy of the weights. */
    public float[] weights() {
        float[] weights = new float[weightCount()];
        for (int row = 0; row <= shape.fanIn(); row++) {
            System.arraycopy(padded, paddedRow(row) * outputPitch(), weights, row * shape.outputs(), shape.outputs());
        }
        return weights;
    }

    public int weightCount() {
        return (shape.fanIn() + 1) * shape.outputs();
    }

    /** The same weights, giving their sums as they are. */
    public Filters withoutRelu() {
        return new Filters(new Shape(shape.rows(), shape.columns(), shape.inputs(), shape.outputs(), false), weights());
    }

    /** Values lie by image, row, column and map, at their {@link #pitch}. Returns one of {@code scratch}'s arrays. */
    public float[] apply(float[] values, int height, int width, int images, Scratch scratch) {
        int rows = shape.rows().positions(height);
        int columns = shape.columns().positions(width);
        boolean tiled = Winograd.suits(shape, rows);
        int excess = tiled ? Winograd.inWholeTiles(columns) - columns : 0;
        int borderedHeight = height + 2 * shape.rows().padding();
        int borderedWidth = width + 2 * shape.columns().padding() + excess;
        // A single map is copied even if it needs no border, to have room for the excess of its short runs.
        float[] bordered = borderedHeight == height && borderedWidth == width && shape.inputs() > 1
                ? values
                : withBorder(values, height, width, borderedWidth, images, scratch);
        float[] result = scratch.next(images * rows * (columns + excess) * outputPitch());
        int run = columns * outputPitch();
        if (tiled) {
            winograd().apply(bordered, rows, columns + excess, images, result, scratch);
            for (int row = 1; excess > 0 && row < images * rows; row++) {
                System.arraycopy(result, row * (run + excess * outputPitch()), result, row * run, run);
            }
        } else {
            multiplyPatches(bordered, borderedHeight, borderedWidth, rows, columns, images, result, scratch);
        }
        if (shape.relu()) {
            MathKernels.best().relu(result, images * rows * run);
        }
        return result;
    }

    private Winograd winograd() {
        Winograd known = winograd;
        if (known == null) {
            known = new Winograd(shape.inputs(), outputPitch(), padded);
            winograd = known;
        }
        return known;
    }

    private float[] withBorder(float[] values, int height, int width, int borderedWidth, int images, Scratch scratch) {
        int top = shape.rows().padding();
        int left = shape.columns().padding();
        int pitch = inputPitch();
        int run = width * pitch;
        int size = images * (height + 2 * top) * borderedWidth * pitch;
        float[] bordered = scratch.bordered(size + SHORT_RUN);
        int written = 0;
        for (int image = 0; image < images; image++) {
            for (int y = 0; y < height; y++) {
                int at = ((image * (height + 2 * top) + top + y) * borderedWidth + left) * pitch;
                Arrays.fill(bordered, written, at, 0);
                System.arraycopy(values, (image * height + y) * run, bordered, at, run);
                written = at + run;
            }
        }
        Arrays.fill(bordered, written, size, 0);
        return bordered;
    }

    private void multiplyPatches(
            float[] bordered,
            int height,
            int width,
            int rows,
            int columns,
            int images,
            float[] result,
            Scratch scratch) {
        int depth = depth();
        int pitch = inputPitch();
        int outputs = outputPitch();
        int down = shape.rows().dilation() * width * pitch;
        MatrixView patches = MatrixView.rows(scratch.patches(BAND * depth + SHORT_RUN), depth);
        int done = 0;
        int gathered = 0;
        for (int row = 0; row < images * rows; row++) {
            int start = (row / rows * height + row % rows * shape.rows().stride()) * width;
            for (int x = 0; x < columns; x++) {
                int corner = (start + x * shape.columns().stride()) * pitch;
                copyPatch(bordered, corner, down, pitch, patches.values(), gathered * depth);
                gathered++;
                if (gathered == BAND || done + gathered == images * rows * columns) {
                    MathKernels.best().multiply(gathered, outputs, depth, patches, padded, 0, result, done * outputs);
                    done += gathered;
                    gathered = 0;
                }
            }
        }
    }

    /** Unless it is dilated, each row of a patch is one run of the input. A constant 1 follows them, for the bias. */
    private void copyPatch(float[] bordered, int corner, int down, int pitch, float[] patch, int at) {
        int rows = shape.rows().size();
        int run = shape.columns().size() * pitch;
        int dilation = shape.columns().dilation();
        for (int y = 0; y < rows; y++) {
            if (dilation > 1) {
                for (int x = 0; x < run; x += pitch) {
                    System.arraycopy(bordered, corner + y * down + x * dilation, patch, at + y * run + x, pitch);
                }
            } else if (run <= SHORT_RUN) {
                System.arraycopy(bordered, corner + y * down, patch, at + y * run, SHORT_RUN);
            } else {
                System.arraycopy(bordered, corner + y * down, patch, at + y * run, run);
            }
        }
        patch[at + rows * run] = 1;
    }

    private int inputPitch() {
        return pitch(shape.inputs());
    }

    private int outputPitch() {
        return pitch(shape.outputs());
    }

    private int paddedRow(int row) {
        return row / shape.inputs() * inputPitch() + row % shape.inputs();
    }

    private int depth() {
        return shape.rows().size() * shape.columns().size() * inputPitch() + 1;
    }
}
