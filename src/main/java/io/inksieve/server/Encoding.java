package io.inksieve.server;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures as the bytes of a file. Nothing passes through the temporary folder, as it would by ImageIO's default. */
final class Encoding {
    private Encoding() {}

    static byte[] png(BufferedImage picture) {
        return encoded(picture, "png");
    }

    /** A JPEG of at most {@code side} pixels in width and height. */
    static byte[] jpeg(BufferedImage picture, int side) {
        double scale = Math.min(1, (double) side / Math.max(picture.getWidth(), picture.getHeight()));
        return encoded(
                onWhite(picture, (int) Math.ceil(picture.getWidth() * scale), (int)
                        Math.ceil(picture.getHeight() * scale)),
                "jpeg");
    }

    static BufferedImage onWhite(BufferedImage picture, int width, int height) {
        BufferedImage opaque = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = opaque.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(picture, 0, 0, width, height, Color.WHITE, null);
        pen.dispose();
        return opaque;
    }

    private static byte[] encoded(BufferedImage picture, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            // PNG has no CMYK or floating-point pixels.
            if (!ImageIO.write(picture, format, out)) {
                ImageIO.write(onWhite(picture, picture.getWidth(), picture.getHeight()), format, out);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }
}
