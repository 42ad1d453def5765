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
    private static final int NARROWEST_CELL = 24;
    private static final int WIDEST_CELL = 40;

    /** Writing that fills this share of the picture's height is read as it is. Smaller writing is cut out, to fill the usual share. */
    private static final double LEAST_FILL = 0.42;

    private static final double USUAL_FILL = 0.68;

    /** Dark ink is far more common, so light ink must be evident. */
    private static final double LIGHT_INK_SKEWNESS = 0.8;

    /** In the picture's own pixels. */
    public record Region(double left, double top, double width, double height) {}

    /** Thread-safe. */
    public static Strip of(BufferedImage picture) {
        return of(picture, 0);
    }

    /** Of a picture that is a comb of so many cells, or with 0 of any picture. */
    public static Strip of(BufferedImage picture, int cells) {
        FloatImage grey = darkOnLight(Channels.of(picture).get(0));
        double scale = (double) picture.getWidth() / grey.width();
        TextLine line = TextLine.smallerThan(LEAST_FILL, grey).orElse(null);
        if (line == null) {
            return of(grey, cells, new Region(0, 0, picture.getWidth(), picture.getHeight()));
        }
        int rows = (int) Math.ceil(line.height() / USUAL_FILL);
        int margin = rows / 3;
        int left = cells > 0 ? 0 : Math.max(0, line.left() - margin);
        int columns = (cells > 0 ? grey.width() : Math.min(grey.width(), line.right() + margin)) - left;
        FloatImage band = FloatImage.blank(columns, rows);
        for (int x = 0; x < columns; x++) {
            double top = line.middle() + line.slope() * (left + x) - rows / 2.0;
            for (int y = 0; y < rows; y++) {
                band.values()[y * columns + x] =
                        grey.interpolated(left + x, Math.max(0, Math.min(grey.height() - 1, top + y)));
            }
        }
        double rise = Math.abs(line.slope()) * columns;
        double top = Math.max(0, line.middle() + line.slope() * (left + columns / 2.0) - (rows + rise) / 2);
        return of(
                band,
                cells,
                new Region(
                        scale * left,
                        scale * top,
                        scale * columns,
                        scale * Math.min(rows + rise, grey.height() - top)));
    }

    private static Strip of(FloatImage band, int cells, Region region) {
        int width = (int) Math.round((double) HEIGHT * band.width() / band.height());
        if (cells > 0) {
            width = Math.max(cells * NARROWEST_CELL, Math.min(cells * WIDEST_CELL, width));
        }
        width = Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width));
        return new Strip(StripInk.of(width, Resampler.of(band, width, HEIGHT).values()), region);
    }

    /** Strokes are few and far from their surroundings, so the third moment of the fine detail has their sign. */
    private static FloatImage darkOnLight(FloatImage picture) {
        int rows = Math.min(picture.height(), picture.width() > 2 * picture.height() ? HEIGHT : 3 * HEIGHT);
        int columns = Math.max(1, Math.min(MOST_WIDTH, picture.width() * rows / picture.height()));
        FloatImage fine = Resampler.of(picture, columns, rows);
        FloatImage coarse = Resampler.of(Resampler.of(fine, Math.max(1, 6 * columns / rows), 6), columns, rows);
        double squares = 1e-9;
        double cubes = 0;
        for (int i = 0; i < fine.values().length; i++) {
            float detail = fine.values()[i] - coarse.values()[i];
            squares += detail * detail;
            cubes += detail * detail * detail;
        }
        double skewness = cubes / squares / Math.sqrt(squares / fine.values().length);
        return skewness > LIGHT_INK_SKEWNESS ? picture.inverted() : picture;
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
