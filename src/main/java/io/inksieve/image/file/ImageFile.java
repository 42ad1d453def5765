package io.inksieve.image.file;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/**
 * An open image file, decoded by whichever ImageIO plug-in the class path has for its content. Every failure is a
 * {@link BadInputException}. Not thread-safe.
 */
public final class ImageFile implements AutoCloseable {
    /** Above the largest phone sensors. */
    static final long MAX_PIXELS = 250_000_000;
    /** Decoders hold whole rows, however few pixels are kept. This is the most that a JPEG can have. */
    static final int MAX_SIDE = 65_535;

    static final int MAX_PAGES = 100_000;
    /** A larger page is subsampled. At this size a ballpoint's stroke in a photo is still several pixels wide. */
    static final int KEPT_PIXELS = 1 << 22;

    private static final long HEAP_A_THREAD = 96 << 20;
    /** Held by the one thread that may take more than its share of the heap. */
    private static final Object LARGE_DECODING = new Object();
    /** The JPEG decoder only warns of missing data, and paints it grey. */
    private static final Pattern LOST_DATA =
            Pattern.compile("(?i)truncated|premature end|bad huffman code|instead of RST");

    private final Path file;
    private final Format format;
    private final ChannelInput input;
    private final ImageReader decoder;
    private final List<String> warnings = new ArrayList<>();
    private List<Page> pages = List.of();

    private ImageFile(Path file, Format format, ImageReader decoder) throws IOException {
        this.file = file;
        this.format = format;
        this.decoder = decoder;
        input = new ChannelInput(file);
        decoder.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    }

    /** Finds the format and the pages, and decodes nothing yet. */
    public static ImageFile open(Path file) {
        Format format = format(file)
                .orElseThrow(() -> new BadInputException(
                        file + ": not an image; PNG, JPEG, TIFF, BMP, GIF, WebP and PNM files are read"));
        Iterator<ImageReader> decoders = ImageIO.getImageReadersByFormatName(format.name());
        if (!decoders.hasNext()) {
            throw new BadInputException(file + ": " + format.withoutDecoder());
        }
        try {
            return new ImageFile(file, format, decoders.next()).withPages();
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    /** Whether {@code file} starts as a picture does, even one in a format that is not read. */
    public static boolean isImage(Path file) {
        return format(file).filter(format -> format != Format.PDF).isPresent();
    }

    /** How many of {@code threads} can each decode and scan a large photo at once in this heap. */
    public static int affordable(int threads) {
        return (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_A_THREAD));
    }

    /** At least one. */
    public int pages() {
        return pages.size();
    }

    /** Page {@code number}, from 0, upright and of about {@link #KEPT_PIXELS} at most. */
    public BufferedImage page(int number) {
        Page page = pages.get(number);
        try {
            return page.finish().apply(decode(page));
        } catch (IOException | RuntimeException fault) {
            // Decoders meet damage with unchecked exceptions of every kind.
            throw refusal(fault);
        } catch (OutOfMemoryError full) {
            throw heapTooSmall();
        }
    }

    @Override
    public void close() {
        decoder.dispose();
        try {
            input.close();
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    private static Optional<Format> format(Path file) {
        try {
            BasicFileAttributes kind = Files.readAttributes(file, BasicFileAttributes.class);
            if (!kind.isRegularFile()) {
                throw new IOException(kind.isDirectory() ? "this is a folder, not a file" : "not a regular file");
            }
            try (InputStream in = Files.newInputStream(file)) {
                return Format.of(in.readNBytes(Format.HEAD_BYTES));
            }
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    private ImageFile withPages() {
        try {
            pages = ImageMetadata.pages(format, input);
            decoder.setInput(input, false, true);
            return this;
        } catch (IOException | RuntimeException fault) {
            close();
            throw refusal(fault);
        }
    }

    private BufferedImage decode(Page page) throws IOException {
        int index = page.index();
        long width = decoder.getWidth(index);
        long height = decoder.getHeight(index);
        if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
            throw new BadInputException(file + ": it has " + width + "x" + height + " pixels; the limits are "
                    + MAX_PIXELS + " in all and " + MAX_SIDE + " a side");
        }
        int step = (int) Math.ceil(Math.sqrt((double) (width * height) / KEPT_PIXELS));
        ImageReadParam settings = decoder.getDefaultReadParam();
        if (step > 1) {
            settings.setSourceSubsampling(step, step, 0, 0);
        }
        long heap = width * height * page.heapPerPixel();
        if (heap > Runtime.getRuntime().maxMemory()) {
            throw heapTooSmall();
        } else if (heap < HEAP_A_THREAD / 2) {
            return read(index, settings);
        }
        synchronized (LARGE_DECODING) {
            return read(index, settings);
        }
    }

    private BufferedImage read(int index, ImageReadParam settings) throws IOException {
        warnings.clear();
        BufferedImage image = decoder.read(index, settings);
        if (warnings.stream().anyMatch(LOST_DATA.asPredicate())) {
            throw new IIOException("part of the picture is missing");
        }
        return image;
    }

    private BadInputException heapTooSmall() {
        return new BadInputException(file + ": decoding it needs more memory than Java has free; raise its -Xmx");
    }

    private BadInputException refusal(Exception fault) {
        if (fault instanceof BadInputException ours) {
            return ours;
        }
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof EOFException cut) {
            return IoErrors.unreadable(file, cut);
        } else if (fault.getClass() == IOException.class) {
            return IoErrors.unreadable(file, (IOException) fault);
        }
        String detail = root instanceof IOException known
                ? ": " + IoErrors.cause(known).replaceAll("\\s+", " ").strip()
                : "";
        String hint = decoder.getClass().getModule().equals(ImageIO.class.getModule()) ? format.afterJdkFailure() : "";
        return new BadInputException(
                file + ": the " + format + " file is damaged or of an unknown kind" + detail + hint, fault);
    }
}
