package io.inksieve.data.format;

import io.inksieve.image.Images;
import java.nio.file.Path;
import java.util.Locale;

/** Turns freshly read arrays into upright white ink on black. It works in place, as EMNIST's largest set is 550 MB. */
final class PixelNormaliser {
    /** The most that a value on the scale from 0 to 1 can be, after the rounding errors of resampling. */
    static final double UNIT = 1.001;

    /** A value this low shows that the scale is from -1 to 1. */
    static final double SIGNED = -0.5;

    static final int WHITE = 255;

    /** A smaller image is too much border for its border to be paper. */
    private static final int LEAST_SIDE = 4;

    private PixelNormaliser() {}

    static Images upright(Path file, Images stored) {
        whitenInk(stored);
        return isEmnist(file) ? transposed(stored) : stored;
    }

    /** For pictures, which are upright already. */
    static Images inked(Images stored) {
        whitenInk(stored);
        return stored;
    }

    static boolean isEmnist(Path file) {
        return DirectoryListing.name(file).toLowerCase(Locale.ROOT).startsWith("emnist");
    }

    /** The side of a square image of {@code pixels} pixels, or 0 if there is none. */
    static int side(int pixels) {
        int side = (int) Math.round(Math.sqrt(pixels));
        return side * side == pixels && side >= LEAST_SIDE ? side : 0;
    }

    /** One decision for the whole file, because a single bold or tightly cropped character can fill its border. */
    private static void whitenInk(Images images) {
        int paper = Math.min(images.width(), images.height()) < LEAST_SIDE ? 0 : medianOfBorders(images);
        if (paper > WHITE / 2) {
            byte[] pixels = images.pixels();
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = (byte) (Math.max(0, paper - (pixels[i] & 0xFF)) * WHITE / paper);
            }
        }
    }

    private static int medianOfBorders(Images images) {
        long[] histogram = new long[WHITE + 1];
        long total = 0;
        for (int row = 0; row < images.count() * images.height(); row++) {
            int y = row % images.height();
            int step = y == 0 || y == images.height() - 1 ? 1 : images.width() - 1;
            for (int x = 0; x < images.width(); x += step, total++) {
                histogram[images.pixels()[row * images.width() + x] & 0xFF]++;
            }
        }
        int level = 0;
        for (long below = histogram[0]; 2 * below < total; below += histogram[level]) {
            level++;
        }
        return level;
    }

    /** EMNIST stores its images column by column. */
    private static Images transposed(Images stored) {
        byte[] pixels = stored.pixels();
        byte[] one = new byte[stored.area()];
        for (int start = 0; start < pixels.length; start += one.length) {
            System.arraycopy(pixels, start, one, 0, one.length);
            for (int row = 0; row < stored.height(); row++) {
                for (int column = 0; column < stored.width(); column++) {
                    pixels[start + column * stored.height() + row] = one[row * stored.width() + column];
                }
            }
        }
        return new Images(stored.height(), stored.width(), pixels);
    }
}
