package io.inksieve.pdf;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Writes PDF files as scanners do. */
public final class Pdfs {
    private Pdfs() {}

    /** Fills a document. */
    public interface Content {
        void addTo(PDDocument document) throws IOException;
    }

    public static Path write(Path file, Content content) {
        try (PDDocument document = new PDDocument()) {
            content.addTo(document);
            document.save(file.toFile(), CompressParameters.NO_COMPRESSION);
            return file;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** A page for each picture, without loss, at a point a pixel. */
    public static Path ofScans(Path file, BufferedImage... pages) {
        return write(file, document -> {
            for (BufferedImage page : pages) {
                addScan(document, image(document, "rgb", page));
            }
        });
    }

    public static PDPage addScan(PDDocument document, PDImageXObject image) throws IOException {
        return addPage(document, image, image.getWidth() + " 0 0 " + image.getHeight() + " 0 0 cm /I Do");
    }

    /** A page of the image's size, whose {@code commands} know it as {@code /I} and Helvetica as {@code /F}. */
    static PDPage addPage(PDDocument document, PDImageXObject image, String commands) throws IOException {
        PDPage page = new PDPage(new PDRectangle(image.getWidth(), image.getHeight()));
        page.setResources(new PDResources());
        page.getResources().put(COSName.getPDFName("I"), image);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.SUBTYPE, COSName.TYPE1);
        font.setName(COSName.BASE_FONT, "Helvetica");
        COSDictionary fonts = new COSDictionary();
        fonts.setItem("F", font);
        page.getResources().getCOSObject().setItem(COSName.FONT, fonts);
        page.setContents(stream(document, commands.getBytes(StandardCharsets.ISO_8859_1)));
        document.addPage(page);
        return page;
    }

    static PDStream stream(PDDocument document, byte[] content) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE);
    }

    static PDImageXObject image(PDDocument document, String kind, BufferedImage picture) throws IOException {
        return switch (kind) {
            case "jpeg" -> JPEGFactory.createFromImage(document, as(BufferedImage.TYPE_INT_RGB, picture));
            case "grey-jpeg" -> JPEGFactory.createFromImage(document, as(BufferedImage.TYPE_BYTE_GRAY, picture));
            case "rgb" -> LosslessFactory.createFromImage(document, as(BufferedImage.TYPE_INT_RGB, picture));
            case "grey" -> LosslessFactory.createFromImage(document, as(BufferedImage.TYPE_BYTE_GRAY, picture));
            case "16-bit" -> LosslessFactory.createFromImage(document, as(BufferedImage.TYPE_USHORT_GRAY, picture));
            case "1-bit" -> LosslessFactory.createFromImage(document, as(BufferedImage.TYPE_BYTE_BINARY, picture));
            case "ccitt" -> CCITTFactory.createFromImage(document, as(BufferedImage.TYPE_BYTE_BINARY, picture));
            case "jbig2" -> jbig2(image(document, "ccitt", picture));
            case "stencil" -> {
                PDImageXObject image = image(document, "ccitt", picture);
                image.getCOSObject().removeItem(COSName.COLORSPACE);
                image.setStencil(true);
                yield image;
            }
            case "masked" -> {
                PDImageXObject black = image(
                        document,
                        "rgb",
                        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB));
                black.getCOSObject().setItem(COSName.MASK, image(document, "stencil", picture));
                yield black;
            }
            default -> throw new IllegalArgumentException(kind);
        };
    }

    static BufferedImage as(int type, BufferedImage picture) {
        BufferedImage copy = new BufferedImage(picture.getWidth(), picture.getHeight(), type);
        Graphics2D pen = copy.createGraphics();
        pen.drawImage(picture, 0, 0, null);
        pen.dispose();
        return copy;
    }

    static byte[] raw(COSStream stream) throws IOException {
        try (InputStream in = stream.createRawInputStream()) {
            return in.readAllBytes();
        }
    }

    static void setRaw(COSStream stream, byte[] data) throws IOException {
        try (OutputStream out = stream.createRawOutputStream()) {
            out.write(data);
        }
    }

    /** A page information segment, and one generic region whose MMR coding is that of a Group 4 fax. */
    private static PDImageXObject jbig2(PDImageXObject fax) throws IOException {
        byte[] coded = raw(fax.getCOSObject());
        ByteBuffer data = ByteBuffer.allocate(11 + 19 + 11 + 18 + coded.length);
        data.putInt(0).put(new byte[] {48, 0, 1}).putInt(19);
        data.putInt(fax.getWidth()).putInt(fax.getHeight()).put(new byte[11]);
        data.putInt(1).put(new byte[] {38, 0, 1}).putInt(18 + coded.length);
        data.putInt(fax.getWidth())
                .putInt(fax.getHeight())
                .put(new byte[9])
                .put((byte) 1)
                .put(coded);
        setRaw(fax.getCOSObject(), data.array());
        fax.getCOSObject().setItem(COSName.FILTER, COSName.JBIG2_DECODE);
        fax.getCOSObject().removeItem(COSName.DECODE_PARMS);
        return fax;
    }
}
