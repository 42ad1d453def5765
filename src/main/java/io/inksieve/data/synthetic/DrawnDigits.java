package io.inksieve.data.synthetic;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Draws digits that look like MNIST's from stroke templates, the same to the byte on every JVM. Thread-safe. */
public final class DrawnDigits {
    static final List<String> CLASSES =
            IntStream.range(0, 10).mapToObj(String::valueOf).toList();

    private DrawnDigits() {}

    /** 28x28 digits, 0 to 9 in turn. A larger {@code count} from the same seed begins with the same digits. */
    public static DataSet draw(int count, long seed) {
        return draw(count, RandomStream.of(seed, "drawn digits"), Templates::of);
    }

    /** Likewise, in the forms of quick writers outside North America. */
    public static DataSet cursive(int count, long seed) {
        return draw(count, RandomStream.of(seed, "cursive digits"), Templates::cursive);
    }

    private static DataSet draw(int count, RandomStream random, IntFunction<List<List<Stroke>>> styles) {
        int area = StrokeRasteriser.SIDE * StrokeRasteriser.SIDE;
        byte[] pixels = new byte[Math.multiplyExact(count, area)];
        int[] labels = new int[count];
        for (int i = 0; i < count; i++) {
            labels[i] = i % CLASSES.size();
            WriterStyle writerStyle = new WriterStyle(random, i);
            writerStyle.rasteriser().draw(writerStyle.write(styles.apply(labels[i])), pixels, i * area);
        }
        return new DataSet(new Images(StrokeRasteriser.SIDE, StrokeRasteriser.SIDE, pixels), labels, CLASSES);
    }
}
