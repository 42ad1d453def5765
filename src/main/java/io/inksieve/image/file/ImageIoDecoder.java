package io.inksieve.image.file;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/** Decodes a file with whichever ImageIO plug-in the class path has for its format. */
final class ImageIoDecoder implements PageDecoder {
    private final Path file;
    private final Format format;
    private final ChannelInput input;
    private final ImageReader decoder;
    private List<Page> pages = List.of();

    private ImageIoDecoder(Path file, Format format, ImageReader decoder) throws IOException {
        this.file = file;
        this.format = format;
        this.decoder = decoder;
        input = new ChannelInput(file);
    }

    static ImageIoDecoder open(Path file, Format format) {
        Iterator<ImageReader> decoders = ImageIO.getImageReadersByFormatName(format.name());
        if (!decoders.hasNext()) {
            throw new BadInputException(file + ": " + format.withoutDecoder());
        }
        try {
            return new ImageIoDecoder(file, format, decoders.next()).withPages();
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    @Override
    public int pages() {
        return pages.size();
    }

    @Override
    public PageSize size(int number) {
        Page page = pages.get(number);
        try {
            return page.orientation().size(decoder.getWidth(page.index()), decoder.getHeight(page.index()));
        } catch (IOException | RuntimeException fault) {
            throw refusal(fault);
        }
    }

    @Override
    public BufferedImage page(int number) {
        Page page = pages.get(number);
        try {
            BufferedImage stored = BoundedDecoding.read(decoder, page.index(), page.heapPerPixel());
            return page.orientation().apply(page.correction().apply(stored));
        } catch (IOException | RuntimeException fault) {
            // Decoders meet damage with unchecked exceptions of every kind.
            throw refusal(fault);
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

    private ImageIoDecoder withPages() {
        try {
            pages = ImageMetadata.pages(format, input);
            decoder.setInput(input, false, true);
            return this;
        } catch (IOException | RuntimeException fault) {
            close();
            throw refusal(fault);
        }
    }

    private BadInputException refusal(Exception fault) {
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
