package io.inksieve.cli;

import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code read} takes each image for: a character, a whole number or a form.
 *
 * @param <T> an image as the model takes it, which is small enough for a batch to be kept
 */
interface ReadSubject<T> {
    /**
     * One line of the output, less the keys that say where the image is.
     *
     * @param glyph what {@code --glyphs} saves; it may be null without that option
     */
    record Line(
            Map<String, @Nullable Object> keys, @Nullable Images glyph) {}

    /** Thread-safe. */
    T of(BufferedImage picture);

    /** Of one image of a data file. */
    default T ofRow(Images row) {
        BufferedImage picture = new BufferedImage(row.width(), row.height(), BufferedImage.TYPE_BYTE_GRAY);
        int[] greys = IntStream.range(0, row.area())
                .map(i -> 255 - (row.pixels()[i] & 0xFF))
                .toArray();
        picture.getRaster().setPixels(0, 0, row.width(), row.height(), greys);
        return of(picture);
    }

    /** How many images to prepare for each thread before they are read and printed; by default a batch of the predictor's. */
    default int batch() {
        return 128;
    }

    /** For each, its lines. */
    List<List<Line>> read(List<T> batch, Workers workers);
}
