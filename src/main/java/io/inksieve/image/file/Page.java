package io.inksieve.image.file;

import java.awt.image.BufferedImage;
import java.util.function.UnaryOperator;

/**
 * One picture in a file.
 *
 * @param index what its decoder calls it
 * @param correction does to the stored pixels what their decoder leaves out
 * @param heapPerPixel the bytes that its decoder holds for each stored pixel however it subsamples, if they are many
 */
record Page(int index, Orientation orientation, int heapPerPixel, UnaryOperator<BufferedImage> correction) {
    Page(int index, Orientation orientation, int heapPerPixel) {
        this(index, orientation, heapPerPixel, UnaryOperator.identity());
    }

    Page(int index, Orientation orientation) {
        this(index, orientation, 0);
    }
}
