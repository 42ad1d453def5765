package io.inksieve.image.scan;

import io.inksieve.image.Images;
import java.awt.image.BufferedImage;

/**
 * The writing in a picture of a field, as a number model reads it.
 *
 * @param image one image, {@link #HEIGHT} rows high
 * @param region the part of the picture that it shows
 */
public record Strip(Images image, Region region) {
    public static final int HEIGHT = 32;

    /** Room for 40 characters that stand well apart. */
    private static final int MOST_WIDTH = 2048;

    private static final int LEAST_WIDTH = 16;

    /** In the picture's own pixels. */
    public record Region(double left, double top, double width, double height) {}

    /** Thread-safe. */
    public static Strip of(BufferedImage picture) {
        return of(picture, 0);
    }

    /** Of a picture that is a comb of so many cells, or with 0 of any picture. */
    public static Strip of(BufferedImage picture, int cells) {
        FloatImage grey = Channels.of(picture).get(0);
        int width =
                cells > 0 ? cells * HEIGHT * 7 / 8 : (int) Math.round((double) HEIGHT * grey.width() / grey.height());
        width = Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width));
        return new Strip(
                StripInk.of(width, Resampler.of(grey, width, HEIGHT).values()),
                new Region(0, 0, picture.getWidth(), picture.getHeight()));
    }

    /** The same writing, wider or narrower. */
    public Strip stretched(double factor) {
        FloatImage ink = FloatImage.blank(image.width(), HEIGHT);
        for (int i = 0; i < image.area(); i++) {
            ink.values()[i] = image.pixels()[i] & 0xFF;
        }
        int width = Math.max(LEAST_WIDTH, (int) Math.round(factor * image.width()));
        float[] values = Resampler.of(ink, width, HEIGHT).values();
        byte[] pixels = new byte[values.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) Math.round(values[i]);
        }
        return new Strip(new Images(width, HEIGHT, pixels), region);
    }
}
