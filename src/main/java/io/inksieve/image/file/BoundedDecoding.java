package io.inksieve.image.file;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/** Decodes a picture of any size in bounded memory, or refuses it. A plain {@link IOException} names a limit. */
public final class BoundedDecoding {
    /** A larger page is reduced. At this size a ballpoint's stroke in a photo is still several pixels wide. */
    public static final int KEPT_PIXELS = 1 << 22;

    /** Above the largest phone sensors. */
    static final long MAX_PIXELS = 250_000_000;
    /** Decoders hold whole rows, however few pixels are kept. This is the most that a JPEG can have. */
    static final int MAX_SIDE = 65_535;

    static final long HEAP_A_THREAD = 96 << 20;
    static final String HEAP_TOO_SMALL = "decoding it needs more memory than Java has free; raise its -Xmx";

    /** Held by the one thread that may take more than its share of the heap. */
    private static final Object LARGE_DECODING = new Object();
    /** The JPEG decoder only warns of missing data, and paints it grey. */
    private static final Pattern LOST_DATA =
            Pattern.compile("(?i)truncated|premature end|bad huffman code|instead of RST");

    private BoundedDecoding() {}

    /** By how much each side is divided to keep about {@link #KEPT_PIXELS} at most. */
    public static int step(long width, long height) throws IOException {
        if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
            throw new IOException("it has " + width + "x" + height + " pixels; the limits are " + MAX_PIXELS
                    + " in all and " + MAX_SIDE + " a side");
        }
        return Math.max(1, (int) Math.ceil(Math.sqrt((double) (width * height) / KEPT_PIXELS)));
    }

    /**
     * Picture {@code index} of the decoder's input, reduced by {@link #step}. Scans of one channel are averaged if they
     * fit in memory, because their strokes may be one pixel wide. Of other pictures only some pixels are decoded.
     */
    public static BufferedImage read(ImageReader decoder, int index, int heapPerPixel) throws IOException {
        long width = decoder.getWidth(index);
        long height = decoder.getHeight(index);
        int step = step(width, height);
        ImageReadParam settings = decoder.getDefaultReadParam();
        if (step > 1) {
            ImageTypeSpecifier type = decoder.getImageTypes(index).next();
            if (BlockAverage.accepts(type)
                    && width * height * type.getColorModel().getPixelSize() / Byte.SIZE < HEAP_A_THREAD / 2) {
                settings.setDestinationType(type);
                return BlockAverage.of(whole(decoder, index, settings), step);
            }
            settings.setSourceSubsampling(step, step, 0, 0);
        }
        long heap = width * height * heapPerPixel;
        if (heap > Runtime.getRuntime().maxMemory()) {
            throw new IOException(HEAP_TOO_SMALL);
        } else if (heap < HEAP_A_THREAD / 2) {
            return whole(decoder, index, settings);
        }
        synchronized (LARGE_DECODING) {
            return whole(decoder, index, settings);
        }
    }

    private static BufferedImage whole(ImageReader decoder, int index, ImageReadParam settings) throws IOException {
        List<String> warnings = new ArrayList<>();
        decoder.removeAllIIOReadWarningListeners();
        decoder.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = decoder.read(index, settings);
        if (warnings.stream().anyMatch(LOST_DATA.asPredicate())) {
            throw new IIOException("part of the picture is missing");
        }
        return image;
    }
}
