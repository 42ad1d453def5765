package io.inksieve.image.scan;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a picture that uses only the low bits of its samples, and so looks black: 8, 10 or 12 bits stored in 16, or a
 * mask of 0 and 1.
 */
final class BitDepth {
    private static final int[] USUAL_DEPTHS = {1, 8, 10, 12, 16};

    /** With fewer bits unused, the picture is merely dark, and its ink is found as it is. */
    private static final int LEAST_UNUSED_BITS = 4;

    /** Neighbouring pixels correlate by 0 in sensor noise, and by 0.25 in a line that is one pixel wide. */
    private static final double LEAST_CORRELATION = 0.15;

    /** Red, green, blue and opacity. */
    private static final int CHANNELS = 4;

    private static final int OPACITY = 3;

    private final BufferedImage image;

    /** Whether the raster holds whole numbers, one for each channel. */
    private final boolean direct;

    private final int storedBits;

    private BitDepth(BufferedImage image) {
        this.image = image;
        ColorModel model = image.getColorModel();
        int space = model.getColorSpace().getType();
        direct = model instanceof ComponentColorModel
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && model.getTransferType() != DataBuffer.TYPE_FLOAT
                && model.getTransferType() != DataBuffer.TYPE_DOUBLE;
        storedBits = direct ? model.getComponentSize(0) : Byte.SIZE;
    }

    /** A copy of such a picture over the full range, or else the picture itself. Noise on black is not amplified. */
    static BufferedImage stretched(BufferedImage image) {
        BitDepth depth = new BitDepth(image);
        int white = depth.white(0, OPACITY);
        return white > 0 && depth.neighbourCorrelation() > LEAST_CORRELATION ? depth.scaled(white) : image;
    }

    /** The top of the least depth that holds these channels, or 0 if they need the stored one. */
    private int white(int fromChannel, int toChannel) {
        int limit = whites().max().orElse(0);
        int most = 0;
        for (int y = 0; y < image.getHeight() && most <= limit; y++) {
            int[] row = row(y);
            for (int pixel = 0; pixel < row.length; pixel += CHANNELS) {
                for (int c = fromChannel; c < toChannel; c++) {
                    most = Math.max(most, row[pixel + c]);
                }
            }
        }
        int brightest = most;
        return whites().filter(white -> white >= brightest).findFirst().orElse(0);
    }

    private IntStream whites() {
        return IntStream.of(USUAL_DEPTHS)
                .filter(bits -> bits + LEAST_UNUSED_BITS <= storedBits)
                .map(bits -> (1 << bits) - 1);
    }

    /** Of each pixel with the eight around it, from their semivariance; 0 for a plain picture. */
    private double neighbourCorrelation() {
        double sum = 0;
        double squares = 0;
        double differences = 0;
        long pairs = 0;
        double[] above = {};
        for (int y = 0; y < image.getHeight(); y++) {
            int[] row = row(y);
            double[] levels = new double[image.getWidth()];
            Arrays.setAll(levels, x -> (double) row[CHANNELS * x] + row[CHANNELS * x + 1] + row[CHANNELS * x + 2]);
            for (int x = 0; x < levels.length; x++) {
                sum += levels[x];
                squares += levels[x] * levels[x];
                if (x > 0) {
                    differences += Math.pow(levels[x] - levels[x - 1], 2);
                    pairs++;
                }
                for (int other = Math.max(0, x - 1); other < Math.min(above.length, x + 2); other++) {
                    differences += Math.pow(levels[x] - above[other], 2);
                    pairs++;
                }
            }
            above = levels;
        }
        double count = (double) image.getWidth() * image.getHeight();
        double variance = squares / count - Math.pow(sum / count, 2);
        return differences > 0 ? 1 - differences / (2 * variance * (double) pairs) : 0;
    }

    /** Opacity has a depth of its own: some programs widen it and leave the colours as they are. */
    private BufferedImage scaled(int white) {
        int narrowOpaque = white(OPACITY, CHANNELS);
        long opaque = narrowOpaque > 0 ? narrowOpaque : storedWhite();
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < image.getHeight(); y++) {
            int[] row = row(y);
            Arrays.setAll(row, i -> (int) (row[i] * 255L / (i % CHANNELS == OPACITY ? opaque : white)));
            copy.getRaster().setPixels(0, y, image.getWidth(), 1, row);
        }
        return copy;
    }

    private int storedWhite() {
        return (int) Math.min(Integer.MAX_VALUE, (1L << storedBits) - 1);
    }

    /** The samples as stored, with no conversion of colour, {@link #CHANNELS} a pixel. */
    private int[] row(int y) {
        int width = image.getWidth();
        int[] row = new int[CHANNELS * width];
        if (!direct) {
            int[] argb = image.getRGB(0, y, width, 1, null, 0, width);
            Arrays.setAll(row, i -> Integer.rotateLeft(argb[i / CHANNELS], Byte.SIZE * (i % CHANNELS + 2)) & 0xFF);
            return row;
        }
        ColorModel model = image.getColorModel();
        int[] samples = new int[width];
        for (int c = 0; c < CHANNELS; c++) {
            if (c == OPACITY && !model.hasAlpha()) {
                Arrays.fill(samples, storedWhite());
            } else {
                int colours = model.getNumColorComponents();
                image.getRaster().getSamples(0, y, width, 1, c == OPACITY ? colours : c % colours, samples);
            }
            for (int x = 0; x < width; x++) {
                row[CHANNELS * x + c] = Math.max(0, samples[x]);
            }
        }
        return row;
    }
}
