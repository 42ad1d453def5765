package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Small data sets for the device tests. */
public final class Pictures {
    private Pictures() {}

    /** Drawn digits, labelled in turn with so many classes. */
    public static DataSet digits(int count, int classes) {
        return labelled(DrawnDigits.draw(count, 7).images(), classes);
    }

    /** Images at the edges of what normalisation and the feature sets meet. The first is blank. */
    static DataSet awkward(int width, int height) {
        Random noise = new Random(1);
        List<IntBinaryOperator> inks = List.of(
                (x, y) -> 0,
                (x, y) -> 255,
                (x, y) -> x == 0 && y == 0 ? 255 : 0,
                (x, y) -> x == width - 1 && y == height - 1 ? 1 : 0,
                (x, y) -> y == height / 2 ? 200 : 0,
                (x, y) -> x == width / 2 ? 200 : 0,
                (x, y) -> x == y ? 255 : 0,
                (x, y) -> x % Math.max(1, width - 1) == 0 || y % Math.max(1, height - 1) == 0 ? 255 : 0,
                (x, y) -> (x + y) % 2 * 255,
                (x, y) -> (4 * x / width + 4 * y / height) % 2 * 255,
                (x, y) -> noise.nextInt(256));
        int area = width * height;
        byte[] pixels = new byte[inks.size() * area];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) inks.get(i / area).applyAsInt(i % width, i % area / width);
        }
        return labelled(new Images(width, height, pixels), 3);
    }

    private static DataSet labelled(Images images, int classes) {
        return new DataSet(
                images,
                IntStream.range(0, images.count()).map(i -> i % classes).toArray(),
                IntStream.range(0, classes).mapToObj(String::valueOf).toList());
    }
}
