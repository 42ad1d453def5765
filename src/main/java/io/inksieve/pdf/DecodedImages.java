package io.inksieve.pdf;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * Stands in for an image and its mask with their plain pixels from {@link PdfImage}, so that PDFBox draws only what has
 * been checked and reduced.
 *
 * @param toPixels where the image's unit square is drawn
 */
record DecodedImages(AffineTransform toPixels) {
    /** {@code fill} is what a stencil paints with. */
    PDImageXObject of(PDImageXObject image, PDColor fill) throws IOException {
        PDImageXObject plain;
        if (image.isStencil()) {
            BufferedImage colour = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR);
            colour.setRGB(0, 0, fill.isPattern() ? 0 : fill.toRGB());
            plain = masked(plain(colour), decode(image), true);
        } else {
            BufferedImage pixels = decode(image);
            plain = plain(pixels);
            PDImageXObject soft = image.getSoftMask();
            PDImageXObject mask = soft == null ? image.getMask() : soft;
            if (mask != null) {
                masked(plain, decode(mask), soft == null);
            } else if (pixels.getColorModel().hasAlpha()) {
                BufferedImage opacity =
                        new BufferedImage(pixels.getWidth(), pixels.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
                opacity.setData(pixels.getAlphaRaster());
                masked(plain, opacity, false);
            } else if (isLost(image, COSName.MASK) || isLost(image, COSName.SMASK)) {
                throw new Refusal(PdfImage.INCOMPLETE);
            }
        }
        plain.getCOSObject().setItem(COSName.OC, image.getCOSObject().getItem(COSName.OC));
        return plain;
    }

    private static boolean isLost(PDImageXObject image, COSName key) {
        return image.getCOSObject().getItem(key) instanceof COSObject reference && reference.getObject() == null;
    }

    /** Leaves under two pixels for each one drawn, so that interpolation skips none. */
    private BufferedImage decode(PDImageXObject image) throws IOException {
        COSDictionary entries = image.getCOSObject();
        double across =
                entries.getInt(COSName.WIDTH) / Math.max(1, Math.hypot(toPixels.getScaleX(), toPixels.getShearY()));
        double down =
                entries.getInt(COSName.HEIGHT) / Math.max(1, Math.hypot(toPixels.getShearX(), toPixels.getScaleY()));
        return PdfImage.decode(image, (int) Math.min(across, down));
    }

    private static PDImageXObject masked(PDImageXObject image, BufferedImage mask, boolean blackIsOpaque)
            throws IOException {
        PDImageXObject opacity = plain(mask);
        if (blackIsOpaque) {
            opacity.setDecode(new COSArray(List.of(COSInteger.ONE, COSInteger.ZERO)));
        }
        image.getCOSObject().setItem(COSName.SMASK, opacity);
        return image;
    }

    private static PDImageXObject plain(BufferedImage pixels) throws IOException {
        boolean grey = pixels.getType() == BufferedImage.TYPE_BYTE_GRAY;
        int width = pixels.getWidth();
        COSStream stream = new COSStream();
        try (OutputStream out = stream.createRawOutputStream()) {
            byte[] row = new byte[grey ? width : 3 * width];
            int[] colours = new int[width];
            for (int y = 0; y < pixels.getHeight(); y++) {
                if (grey || pixels.getType() == BufferedImage.TYPE_3BYTE_BGR) {
                    pixels.getRaster().getDataElements(0, y, width, 1, row);
                } else {
                    pixels.getRGB(0, y, width, 1, colours, 0, width);
                    for (int i = 0; i < row.length; i++) {
                        row[i] = (byte) (colours[i / 3] >> (Byte.SIZE * (2 - i % 3)));
                    }
                }
                out.write(row);
            }
        }
        PDImageXObject image = new PDImageXObject(new PDStream(stream), null);
        image.setWidth(width);
        image.setHeight(pixels.getHeight());
        image.setBitsPerComponent(Byte.SIZE);
        image.setColorSpace(grey ? PDDeviceGray.INSTANCE : PDDeviceRGB.INSTANCE);
        image.setInterpolate(true);
        return image;
    }
}
