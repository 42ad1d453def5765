package io.inksieve.data.synthetic;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import java.util.List;

/** More training images, made from some of a data set's own. They are 28x28, and the same on every JVM. */
public final class SyntheticSamples {
    /** The class of outliers. No file or folder can give a class this name. */
    public static final String OUTLIER = "\0outlier";

    private SyntheticSamples() {}

    /** Copies of images among {@code sources}, in another pen or style. */
    public static DataSet restyled(DataSet data, int[] sources, int count, RandomStream random) {
        int[] labels = new int[count];
        byte[] pixels = new byte[Math.multiplyExact(count, Canvas.SIDE * Canvas.SIDE)];
        for (int i = 0; i < count; i++) {
            int source = sources[random.fork(i / sources.length).permuted(i % sources.length, sources.length)];
            labels[i] = data.labels()[source];
            Canvas canvas = Canvas.of(data.images(), source);
            StyleAugmenter.apply(canvas, data.classes().get(labels[i]), new WriterStyle(random, i));
            copy(canvas, pixels, i);
        }
        return new DataSet(new Images(Canvas.SIDE, Canvas.SIDE, pixels), labels, data.classes());
    }

    /** Symbols, blots and scribbles, and touching pairs and fragments of the images among {@code sources}. */
    public static DataSet outliers(DataSet data, int[] sources, int count, RandomStream random) {
        byte[] pixels = new byte[Math.multiplyExact(count, Canvas.SIDE * Canvas.SIDE)];
        for (int i = 0; i < count; i++) {
            copy(new Outliers(new WriterStyle(random, i), data.images(), sources).draw(), pixels, i);
        }
        return new DataSet(new Images(Canvas.SIDE, Canvas.SIDE, pixels), new int[count], List.of(OUTLIER));
    }

    private static void copy(Canvas canvas, byte[] pixels, int index) {
        System.arraycopy(canvas.pixels(), 0, pixels, index * canvas.pixels().length, canvas.pixels().length);
    }
}
