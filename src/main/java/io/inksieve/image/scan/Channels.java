package io.inksieve.image.scan;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.List;

/** A picture's colour channels from 0 to 1, opaque and no larger than finding one character needs. */
final class Channels {
    /** A ballpoint line in a whole phone photo is still a pixel or two wide at this size. */
    private static final int LONGEST_SIDE = 800;

    /** Channels that differ by less than this everywhere are grey. */
    private static final float COLOURLESS = 0.08f;

    private static final float[] LUMA = {0.299f, 0.587f, 0.114f};

    private Channels() {}

    /** Brightness first; then, for a picture with colour in it, red, green and blue. */
    static List<FloatImage> of(BufferedImage image) {
        List<FloatImage> rgba = shrink(BitDepth.stretched(image));
        List<FloatImage> rgb = rgba.subList(0, 3);
        flatten(rgb, rgba.get(3));
        FloatImage brightness = FloatImage.blank(rgb.get(0).width(), rgb.get(0).height());
        float spread = 0;
        for (int i = 0; i < brightness.values().length; i++) {
            for (int c = 0; c < 3; c++) {
                brightness.values()[i] += LUMA[c] * rgb.get(c).values()[i];
            }
            for (int c = 0; c < 3; c++) {
                spread = Math.max(
                        spread, Math.abs(rgb.get(c).values()[i] - brightness.values()[i]));
            }
        }
        return spread < COLOURLESS ? List.of(brightness) : List.of(brightness, rgb.get(0), rgb.get(1), rgb.get(2));
    }

    /** Averages square blocks. Colours come out multiplied by their opacity, which is the fourth channel. */
    private static List<FloatImage> shrink(BufferedImage image) {
        int block = (Math.max(image.getWidth(), image.getHeight()) + LONGEST_SIDE - 1) / LONGEST_SIDE;
        int width = (image.getWidth() + block - 1) / block;
        int height = (image.getHeight() + block - 1) / block;
        float[][] sums = new float[4][width * height];
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            readRow(image, y, row);
            int rows = Math.min(block, image.getHeight() - y / block * block);
            for (int column = 0; column < width; column++) {
                int end = Math.min(row.length, (column + 1) * block);
                float share = 1 / (255f * rows * (end - column * block));
                for (int x = column * block, at = y / block * width + column; x < end; x++) {
                    float weight = (row[x] >>> 24) * share;
                    for (int c = 0; c < 3; c++) {
                        sums[c][at] += weight * (row[x] >> (16 - 8 * c) & 0xFF) * (1f / 255);
                    }
                    sums[3][at] += weight;
                }
            }
        }
        return Arrays.stream(sums)
                .map(values -> new FloatImage(width, height, values))
                .toList();
    }

    /** As ARGB. Java takes grey files for linear light and would brighten them, so their samples are read as stored. */
    private static void readRow(BufferedImage image, int y, int[] row) {
        ColorModel model = image.getColorModel();
        int type = model.getTransferType();
        if (!(model instanceof ComponentColorModel)
                || model.getColorSpace().getType() != ColorSpace.TYPE_GRAY
                || (type != DataBuffer.TYPE_BYTE && type != DataBuffer.TYPE_USHORT)) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            return;
        }
        image.getRaster().getSamples(0, y, row.length, 1, 0, row);
        int white = (1 << model.getComponentSize(0)) - 1;
        for (int x = 0; x < row.length; x++) {
            int alpha = model.hasAlpha()
                    ? image.getRaster().getSample(x, y, 1) * 255 / ((1 << model.getComponentSize(1)) - 1)
                    : 255;
            row[x] = alpha << 24 | Math.min(255, row[x] * 255 / white) * 0x010101;
        }
    }

    /**
     * Puts paper behind what is transparent. If most is, the opaque part is ink and the paper must contrast with it;
     * otherwise the opaque part is mostly paper, and is continued.
     */
    private static void flatten(List<FloatImage> rgb, FloatImage opacity) {
        double opaque = opacity.sum();
        int count = opacity.values().length;
        double light = 0;
        for (int c = 0; c < 3; c++) {
            light += LUMA[c] * rgb.get(c).sum();
        }
        for (FloatImage channel : rgb) {
            float[] values = channel.values();
            float paper = opaque > 0.6 * count ? typicalOpaque(values, opacity) : light > opaque / 2 ? 0 : 1;
            for (int i = 0; i < count; i++) {
                values[i] += (1 - Math.min(1, opacity.values()[i])) * paper;
            }
        }
    }

    /** The median colour, with each pixel counting by its opacity. */
    private static float typicalOpaque(float[] premultiplied, FloatImage opacity) {
        double[] histogram = new double[256];
        for (int i = 0; i < premultiplied.length; i++) {
            float weight = opacity.values()[i];
            if (weight > 0) {
                histogram[Math.min(255, Math.round(255 * premultiplied[i] / weight))] += weight;
            }
        }
        int level = 0;
        for (double left = opacity.sum() / 2; level < 255 && left > histogram[level]; level++) {
            left -= histogram[level];
        }
        return level / 255f;
    }
}
