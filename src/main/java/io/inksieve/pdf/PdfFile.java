package io.inksieve.pdf;

import io.inksieve.image.file.ChannelInput;
import io.inksieve.image.file.ImageFile;
import io.inksieve.image.file.PageDecoder;
import io.inksieve.image.file.PageSize;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.DefaultResourceCache;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;

/** An open PDF. Objects are parsed when a page needs them, and no picture is kept. Not thread-safe. */
final class PdfFile implements PageDecoder {
    /** PDFBox keeps every stream that it has decrypted, so an encrypted file is opened anew after so many bytes. */
    private static final long MAX_DECRYPTED = 16 << 20;

    private final Path file;
    private final int pages;
    private Parsed parsed;

    private PdfFile(Path file, Parsed parsed) {
        this.file = file;
        this.parsed = parsed;
        pages = parsed.document().getNumberOfPages();
    }

    /** What is done with a page. */
    interface Work<T> {
        T on(PDDocument document, PDPage page) throws IOException;
    }

    private record Parsed(PdfInput input, PDDocument document, PageRenderer renderer) {}

    static PdfFile open(Path file) {
        PdfBoxSetup.apply();
        return new PdfFile(file, parse(file));
    }

    @Override
    public int pages() {
        return pages;
    }

    @Override
    public PageSize size(int number) {
        return withPage(number, (document, page) -> PageGeometry.of(page).size());
    }

    @Override
    public BufferedImage page(int number) {
        if (parsed.document().isEncrypted() && parsed.input().bytesRead() > MAX_DECRYPTED) {
            Parsed fresh = parse(file);
            close();
            parsed = fresh;
        }
        return withPage(number, (document, page) -> {
            Optional<BufferedImage> scan = PageContent.of(page).scan();
            return scan.isPresent() ? scan.get() : parsed.renderer().render(number);
        });
    }

    /** Whatever goes wrong in {@code work} is a {@link BadInputException} that names the page. */
    <T> T withPage(int number, Work<T> work) {
        try {
            PDPage page = parsed.document().getPage(number);
            // PDFBox puts a page with nothing but a type in place of one that it cannot parse.
            if (page.getCOSObject().size() <= 1) {
                throw new Refusal("it is missing from the file");
            }
            return work.on(parsed.document(), page);
        } catch (IOException | RuntimeException | StackOverflowError fault) {
            String reason = fault instanceof Refusal ? fault.getMessage() : "it is damaged" + detail(fault);
            throw new BadInputException(file + ": page " + (number + 1) + " is not read: " + reason, fault);
        }
    }

    @Override
    public void close() {
        try {
            parsed.document().close();
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
    }

    private static Parsed parse(Path file) {
        ChannelInput channel;
        try {
            channel = new ChannelInput(file);
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
        try {
            PdfInput input = new PdfInput(channel);
            input.requireEnd();
            PDDocument document = new CheckedParser(input).parse();
            document.setResourceCache(new DefaultResourceCache() {
                @Override
                public void put(COSObject key, PDXObject picture) {
                    // A scan is used once, and would stay with its decoded pixels.
                }
            });
            requirePages(document);
            return new Parsed(input, document, new PageRenderer(document));
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError | NoClassDefFoundError fault) {
            IOUtils.closeQuietly(channel);
            throw new BadInputException(file + ": " + reason(fault), fault);
        }
    }

    private static void requirePages(PDDocument document) throws IOException {
        int declared = document.getNumberOfPages();
        if (declared > ImageFile.MAX_PAGES) {
            throw new Refusal("it has over " + ImageFile.MAX_PAGES + " pages, which is the limit");
        }
        long found =
                StreamSupport.stream(document.getPages().spliterator(), false).count();
        if (found != declared) {
            throw new IOException("it should have " + declared + " pages, but has " + found);
        } else if (found == 0) {
            throw new Refusal("the PDF file has no pages");
        }
    }

    private static String reason(Throwable fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof Refusal) {
            return message;
        } else if (fault instanceof EOFException cut) {
            return IoErrors.cause(cut);
        } else if (fault instanceof InvalidPasswordException) {
            return "the PDF file is encrypted; save a copy without its password";
        } else if (message.contains("bouncycastle") || message.contains("security handler")) {
            return "the PDF file is encrypted with a certificate or a plug-in; save a copy without that";
        }
        return "the PDF file is damaged" + detail(fault);
    }

    /** Only the messages of I/O exceptions are written for people. They may quote the file's bytes. */
    private static String detail(Throwable fault) {
        if (!(fault instanceof IOException known)) {
            return "";
        }
        return String.format(
                Locale.ROOT,
                ": %.160s",
                IoErrors.cause(known).replaceAll("[^!-~]+", " ").strip());
    }
}
