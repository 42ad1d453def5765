package io.inksieve.pdf;

import io.inksieve.image.file.BlockAverage;
import io.inksieve.image.file.BoundedDecoding;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * Decodes an image of a PDF completely or not at all, reduced as image files are. The kinds that scanners write are
 * averaged as they are unpacked; PDFBox would hold them whole, and fill in what is missing.
 */
final class PdfImage {
    static final String INCOMPLETE = "part of its picture is missing";

    /** Writers pad their data, but not by more than this. */
    private static final int MAX_SURPLUS = 1 << 20;

    private static final int FAX_COLUMNS = 1728;

    private final PDImageXObject image;
    private final COSStream stream;
    private final int width;
    private final int height;
    private final int step;

    /** Each side will be divided by {@code leastStep} or more, unless it is a JPEG. */
    private PdfImage(PDImageXObject image, int leastStep) throws IOException {
        this.image = image;
        stream = image.getCOSObject();
        if (Streams.endsWith(stream, COSName.JPX_DECODE)) {
            throw new Refusal("its picture is JPEG 2000; save the PDF with JPEG pictures");
        }
        width = Streams.endsWith(stream, COSName.CCITTFAX_DECODE)
                ? Streams.parameters(stream).getInt(COSName.COLUMNS, FAX_COLUMNS)
                : image.getWidth();
        height = image.getHeight();
        if (width <= 0 || height <= 0) {
            throw new IOException("a picture has no size");
        }
        step = Math.max(leastStep, step(width, height));
    }

    /** The image without its masks; a stencil is black where it paints. */
    static BufferedImage decode(PDImageXObject image, int leastStep) throws IOException {
        PdfImage decoder = new PdfImage(image, leastStep);
        return Streams.endsWith(decoder.stream, COSName.DCT_DECODE) ? decoder.jpeg() : decoder.samples();
    }

    static int step(long width, long height) {
        try {
            return BoundedDecoding.step(width, height);
        } catch (IOException overLimit) {
            throw new Refusal("a picture is too large: " + overLimit.getMessage());
        }
    }

    private BufferedImage jpeg() throws IOException {
        ImageReader decoder = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(jpegData()))) {
            decoder.setInput(in, false, true);
            step(decoder.getWidth(0), decoder.getHeight(0));
            BufferedImage decoded = BoundedDecoding.read(decoder, 0, 0);
            boolean asInAFile = isGreyOrRgb() && !hasColourKey();
            return asInAFile ? decoded : byPdfBox();
        } finally {
            decoder.dispose();
        }
    }

    /** Some writers leave a line end before it. */
    private byte[] jpegData() throws IOException {
        byte[] data = Streams.encoded(stream);
        return data.length > 0 && data[0] == '\n' ? Arrays.copyOfRange(data, 1, data.length) : data;
    }

    private BufferedImage samples() throws IOException {
        if (Streams.endsWith(stream, COSName.JBIG2_DECODE)) {
            Jbig2Segments.requireWhole(Streams.encoded(stream));
        }
        int bits = image.getBitsPerComponent();
        int components = image.getColorSpace().getNumberOfComponents();
        if (bits <= 0) {
            throw new IOException("a picture has no depth");
        }
        long length = ((long) width * bits * components + 7) / Byte.SIZE * height;
        BlockAverage average;
        if (!hasColourKey() && components == 1 && Byte.SIZE % bits == 0) {
            average = BlockAverage.ofPalette(width, height, step, palette(bits));
        } else if (!hasColourKey() && bits == Byte.SIZE && isGreyOrRgb()) {
            average = BlockAverage.ofRgb(width, height, step);
        } else {
            requireLength(Streams.requireWhole(stream), length);
            return byPdfBox();
        }
        requireLength(Streams.unpack(stream, average, length + MAX_SURPLUS), length);
        return average.image();
    }

    private static void requireLength(long found, long needed) {
        if (found < needed) {
            throw new Refusal(INCOMPLETE);
        }
    }

    private boolean hasColourKey() {
        return image.getColorKeyMask() != null;
    }

    private boolean isGreyOrRgb() throws IOException {
        PDColorSpace space = image.getColorSpace();
        COSArray range = image.getDecode();
        return isLight(space)
                && (range == null || Arrays.equals(range.toFloatArray(), space.getDefaultDecode(Byte.SIZE)));
    }

    /** Whether samples are grey or RGB light. A profile changes too little for reading to be worth its time. */
    private static boolean isLight(PDColorSpace space) {
        return Set.of("DeviceGray", "CalGray", "DeviceRGB", "CalRGB", "ICCBased")
                        .contains(space.getName())
                && space.getNumberOfComponents() <= 3;
    }

    private int[] palette(int bits) throws IOException {
        PDColorSpace space = image.getColorSpace();
        COSArray given = image.getDecode();
        float[] range = given != null && given.size() >= 2 ? given.toFloatArray() : space.getDefaultDecode(bits);
        int[] palette = new int[1 << bits];
        for (int sample = 0; sample < palette.length; sample++) {
            float value = range[0] + sample * (range[1] - range[0]) / (palette.length - 1);
            for (float part : isLight(space) ? new float[] {value, value, value} : space.toRGB(new float[] {value})) {
                palette[sample] = (palette[sample] << Byte.SIZE) | Math.round(255 * Math.max(0, Math.min(1, part)));
            }
        }
        return palette;
    }

    /** With transparency only if it comes from a colour key. */
    private BufferedImage byPdfBox() throws IOException {
        return hasColourKey() && image.getSoftMask() == null
                ? image.getImage(null, step)
                : image.getOpaqueImage(null, step);
    }
}
