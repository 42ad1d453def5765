package io.inksieve.expert.ctc;

import io.inksieve.codec.Decoder;
import io.inksieve.codec.Encoder;
import io.inksieve.expert.cnn.CnnLayer.Scratch;
import io.inksieve.expert.cnn.Filters;
import io.inksieve.image.Images;
import io.inksieve.math.Exp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A trained convolutional network that reads a strip of any width as a row of frames, with batch normalisation folded into
 * its weights. Each frame gives a probability to every symbol and, last, to the blank of connectionist temporal
 * classification (CTC). It is immutable, and any number of threads may use it.
 */
public final class CtcNetwork {
    private static final int MOST_PIXELS = 256;
    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private final int height;
    private final List<CtcLayer> layers;
    private final int classes;
    private final int frameWidth;

    /** The layers must end in a convolution, and leave one row of strips that are {@code height} pixels high. */
    public CtcNetwork(int height, List<CtcLayer> layers) {
        this.height = height;
        this.layers = List.copyOf(layers);
        int rows = height;
        int maps = 1;
        int stride = 1;
        for (CtcLayer layer : layers) {
            rows = layer.rows().positions(rows);
            maps = layer.maps(maps);
            stride = Math.min(stride * layer.columns().stride(), MOST_PIXELS + 1);
        }
        if (rows != 1 || layers.isEmpty() || !(layers.get(layers.size() - 1) instanceof CtcLayer.Convolution)) {
            throw new IllegalArgumentException("a network for strips does not end in one row of frames");
        }
        if (height < 1 || height > MOST_PIXELS || stride > MOST_PIXELS) {
            throw new IllegalArgumentException(
                    "a network's frames must be 1 to " + MOST_PIXELS + " pixels high and wide");
        }
        classes = maps;
        frameWidth = stride;
    }

    public static CtcNetwork read(Decoder in) {
        return new CtcNetwork(in.integer(), in.list(() -> CtcLayer.read(in)));
    }

    public void write(Encoder out) {
        out.integer(height).list(layers, layer -> layer.write(out));
    }

    public List<CtcLayer> layers() {
        return layers;
    }

    /** Of the strips that it reads, in pixels. */
    public int height() {
        return height;
    }

    /** The symbols and the blank. */
    public int classes() {
        return classes;
    }

    /** The number of weights. */
    public int size() {
        return layers.stream().mapToInt(CtcLayer::weightCount).sum();
    }

    /** Pixels from one frame to the next. */
    public int frameWidth() {
        return frameWidth;
    }

    /** The width that gives one frame. A narrower strip is filled up with paper. */
    public int leastWidth() {
        int width = 1;
        for (int i = layers.size() - 1; i >= 0; i--) {
            width = layers.get(i).columns().length(width);
        }
        return width;
    }

    /** The natural logarithms of one strip's probabilities, by frame and class. */
    public float[] logProbabilities(Images strips, int index) {
        float[] scores = run(layers, strips, index);
        for (int from = 0; from < scores.length; from += classes) {
            Exp.logSoftmax(scores, from, classes);
        }
        return scores;
    }

    /** The sums of a convolution before its ReLU, by strip, position and map. */
    public float[] preActivations(int layer, Images strips) {
        List<CtcLayer> some = new ArrayList<>(layers.subList(0, layer));
        some.add(new CtcLayer.Convolution(
                ((CtcLayer.Convolution) layers.get(layer)).filters().withoutRelu()));
        float[] first = run(some, strips, 0);
        float[] all = Arrays.copyOf(first, Math.multiplyExact(first.length, strips.count()));
        for (int i = 1; i < strips.count(); i++) {
            System.arraycopy(run(some, strips, i), 0, all, i * first.length, first.length);
        }
        return all;
    }

    /** The values come out without the padding that layers work with. */
    private float[] run(List<CtcLayer> some, Images strips, int index) {
        if (strips.height() != height) {
            throw new IllegalArgumentException("a strip is " + strips.height() + " pixels high, not " + height);
        }
        Scratch scratch = SCRATCH.get();
        int rows = height;
        int columns = Math.max(strips.width(), leastWidth());
        int maps = 1;
        float[] values = scratch.next(rows * columns);
        for (int y = 0; y < rows; y++) {
            strips.copyShades(index * strips.area() + y * strips.width(), strips.width(), values, y * columns);
            Arrays.fill(values, y * columns + strips.width(), (y + 1) * columns, 0);
        }
        for (CtcLayer layer : some) {
            values = layer.apply(values, rows, columns, maps, scratch);
            rows = layer.rows().positions(rows);
            columns = layer.columns().positions(columns);
            maps = layer.maps(maps);
        }
        float[] result = new float[rows * columns * maps];
        for (int i = 0; i < rows * columns; i++) {
            System.arraycopy(values, i * Filters.pitch(maps), result, i * maps, maps);
        }
        return result;
    }

    @Override
    public String toString() {
        return "ctc network of " + layers.size() + " layers";
    }
}
