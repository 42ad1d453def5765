package io.inksieve.data.strings;

import io.inksieve.image.Images;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One labelled image, measured so that it can be written anywhere at any size and slant.
 *
 * @param slant how far the ink leans to the right for each pixel of height
 * @param left and {@code right} bound the ink as it would be if it stood upright
 * @param line its {@link CentreLine}, or empty
 */
record CharacterShape(
        Images images,
        int index,
        int peak,
        float top,
        float height,
        float slant,
        float left,
        float right,
        float[] line) {
    /** Only a part of the measured slant is taken for the writer's: a 7 leans by its very shape. */
    private static final float WRITERS_SHARE = 0.6f;

    static CharacterShape of(Images images, int index, boolean traced) {
        int peak = 1;
        for (int i = 0; i < images.area(); i++) {
            peak = Math.max(peak, images.pixels()[index * images.area() + i] & 0xFF);
        }
        int threshold = peak / 3;
        int width = images.width();
        int[] inked = IntStream.range(0, images.area())
                .filter(i -> (images.pixels()[index * images.area() + i] & 0xFF) > threshold)
                .toArray();
        int firstRow = inked[0] / width;
        int rows = inked[inked.length - 1] / width - firstRow + 1;
        float top = firstRow - 0.5f;
        float slant = WRITERS_SHARE * slant(inked, width);
        float left = Float.MAX_VALUE;
        float right = -Float.MAX_VALUE;
        for (int pixel : inked) {
            int row = pixel / width;
            float x = pixel % width + slant * (row - top);
            left = Math.min(left, x - 0.5f);
            right = Math.max(right, x + 0.5f);
        }
        return new CharacterShape(
                images,
                index,
                peak,
                top,
                rows,
                slant,
                left,
                right,
                traced ? CentreLine.of(images, index, peak, rows) : new float[0]);
    }

    private static float slant(int[] inked, int width) {
        double meanX = IntStream.of(inked).map(pixel -> pixel % width).average().orElse(0);
        double meanY = IntStream.of(inked).map(pixel -> pixel / width).average().orElse(0);
        double across = 0;
        double down = 1;
        for (int pixel : inked) {
            int row = pixel / width;
            across -= (pixel % width - meanX) * (row - meanY);
            down += (row - meanY) * (row - meanY);
        }
        return (float) Math.max(-1, Math.min(1, across / down));
    }

    /** Bilinear, and 0 outside the image. */
    static float grey(Images images, int index, float x, float y) {
        int column = (int) (x + 1024) - 1024;
        int row = (int) (y + 1024) - 1024;
        float upper = pixel(images, index, column, row)
                + (x - column) * (pixel(images, index, column + 1, row) - pixel(images, index, column, row));
        float lower = pixel(images, index, column, row + 1)
                + (x - column) * (pixel(images, index, column + 1, row + 1) - pixel(images, index, column, row + 1));
        return upper + (y - row) * (lower - upper);
    }

    private static int pixel(Images images, int index, int x, int y) {
        return x < 0 || y < 0 || x >= images.width() || y >= images.height()
                ? 0
                : images.pixels()[(index * images.height() + y) * images.width() + x] & 0xFF;
    }

    /** Width over height. */
    float aspect() {
        return (right - left) / height;
    }

    /** The points of the middle line, in the box. */
    List<InkLayer.Point> trace(Placement box) {
        List<InkLayer.Point> points = new ArrayList<>(line.length / 2);
        for (int i = 0; i < line.length; i += 2) {
            float down = line[i + 1] - top;
            points.add(box.at((line[i] + slant * down - left) / (right - left), down / height));
        }
        return points;
    }

    /** Copies the image itself into the box, with its own strokes. */
    void stamp(InkLayer layer, Placement box, float darkness) {
        float lean = Math.abs(box.slant()) * box.height() / 2 + 2;
        int last = Math.min(layer.width - 1, (int) (box.left() + box.width() + lean));
        for (int y = Math.max(0, (int) box.top() - 1);
                y < Math.min(InkLayer.HEIGHT, box.top() + box.height() + 2);
                y++) {
            float share = (y - box.top()) / box.height();
            float start = box.at(0, share).x();
            for (int x = Math.max(0, (int) (box.left() - lean)); x <= last; x++) {
                float sourceX = left + (x - start) / box.width() * (right - left) - slant * share * height;
                layer.darken(x, y, darkness * grey(images, index, sourceX, top + share * height) / peak);
            }
        }
    }
}
