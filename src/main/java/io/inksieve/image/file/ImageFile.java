package io.inksieve.image.file;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * An open image or PDF file, whose format is told by its content. Every failure is a {@link BadInputException}, and one
 * of a page leaves the other pages readable. Not thread-safe: each thread opens the file for itself.
 */
public final class ImageFile implements AutoCloseable {
    public static final int MAX_PAGES = 100_000;

    private final Path file;
    private final PageDecoder decoder;

    private ImageFile(Path file, PageDecoder decoder) {
        this.file = file;
        this.decoder = decoder;
    }

    /** Finds the format and the pages, and decodes nothing yet. */
    public static ImageFile open(Path file) {
        Format format = format(file)
                .orElseThrow(() -> new BadInputException(
                        file + ": not an image; PNG, JPEG, TIFF, BMP, GIF, WebP, PNM and PDF files are read"));
        if (format != Format.PDF) {
            return new ImageFile(file, ImageIoDecoder.open(file, format));
        }
        PdfProvider provider = ServiceLoader.load(PdfProvider.class, ImageFile.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + ": " + format.withoutDecoder()));
        return new ImageFile(file, provider.open(file));
    }

    /** Whether {@code file} starts as a picture or a PDF does, even one in a format that is not read. */
    public static boolean isImage(Path file) {
        return format(file).isPresent();
    }

    /** Whether {@code file} starts as a PDF does. */
    public static boolean isPdf(Path file) {
        return format(file).equals(Optional.of(Format.PDF));
    }

    /** How many of {@code threads} can each decode and scan a large photo at once in this heap. */
    public static int affordable(int threads) {
        return (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / BoundedDecoding.HEAP_A_THREAD));
    }

    /** At least one. */
    public int pages() {
        return decoder.pages();
    }

    /** The size of page {@code number}, from 0, before {@link #page} reduces or renders it. */
    public PageSize size(int number) {
        return decoder.size(Objects.checkIndex(number, pages()));
    }

    /** Page {@code number}, from 0, upright and of about {@link BoundedDecoding#KEPT_PIXELS} at most. */
    public BufferedImage page(int number) {
        try {
            return decoder.page(Objects.checkIndex(number, pages()));
        } catch (OutOfMemoryError full) {
            throw new BadInputException(file + ": " + BoundedDecoding.HEAP_TOO_SMALL);
        }
    }

    @Override
    public void close() {
        decoder.close();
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
}
