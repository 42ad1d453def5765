package io.inksieve.image.file;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;

/**
 * Takes a picture's samples row by row, and keeps only the mean of each square of {@code step} pixels a side. Each row
 * starts on a byte. What comes after the last row is ignored.
 */
public final class BlockAverage extends OutputStream {
    private static final int WHITE = 0xFF;
    private static final int RGB_BITS = 24;

    private final int width;
    private final int height;
    private final int step;
    private final int bits;
    private final int[] palette;
    private final int channels;
    private final byte[] row;
    /** For each column and channel, the darkness of the rows that are not yet averaged. Paper adds nothing. */
    private final int[] sums;

    private final BufferedImage image;
    private final byte[] means;
    private int filled;
    private int rows;
    private int written;

    private BlockAverage(int width, int height, int step, int bits, int[] palette) {
        this.width = width;
        this.height = height;
        this.step = step;
        this.bits = bits;
        this.palette = palette;
        boolean grey =
                bits != RGB_BITS && Arrays.stream(palette).allMatch(c -> (c & 0xFFFFFF) == (c & WHITE) * 0x010101);
        channels = grey ? 1 : 3;
        row = new byte[(width * bits + 7) / Byte.SIZE];
        sums = new int[(width + Byte.SIZE) * channels];
        image = new BufferedImage(
                (width + step - 1) / step,
                (height + step - 1) / step,
                grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR);
        means = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    /** For pixels of 1, 2, 4 or 8 bits, whose RGB colours are the 2, 4, 16 or 256 of {@code palette}. */
    public static BlockAverage ofPalette(int width, int height, int step, int[] palette) {
        return new BlockAverage(width, height, step, Integer.numberOfTrailingZeros(palette.length), palette);
    }

    /** For pixels of a red, a green and a blue byte. */
    public static BlockAverage ofRgb(int width, int height, int step) {
        return new BlockAverage(width, height, step, RGB_BITS, new int[0]);
    }

    /** Whether {@link #of} takes pictures of this type: opaque, with a palette or of 8-bit grey. */
    static boolean accepts(ImageTypeSpecifier type) {
        ColorModel colours = type.getColorModel();
        int bits = colours.getPixelSize();
        return type.getNumBands() == 1
                && type.getSampleModel().getDataType() == DataBuffer.TYPE_BYTE
                && type.getSampleModel().getSampleSize(0) == bits
                && colours.getTransparency() == Transparency.OPAQUE
                && (colours instanceof IndexColorModel
                        ? Byte.SIZE % bits == 0
                        : bits == Byte.SIZE && colours.getColorSpace().getType() == ColorSpace.TYPE_GRAY);
    }

    static BufferedImage of(BufferedImage whole, int step) {
        ColorModel colours = whole.getColorModel();
        int[] palette = IntStream.range(0, 1 << colours.getPixelSize())
                .map(value -> colours instanceof IndexColorModel ? colours.getRGB(value) : value * 0x010101)
                .toArray();
        BlockAverage average = ofPalette(whole.getWidth(), whole.getHeight(), step, palette);
        byte[] samples = ((DataBufferByte) whole.getRaster().getDataBuffer()).getData();
        average.write(samples, 0, samples.length);
        return average.image();
    }

    /** Grey if the palette is. It is complete once every row has been written. */
    public BufferedImage image() {
        return image;
    }

    @Override
    public void write(int sample) {
        write(new byte[] {(byte) sample}, 0, 1);
    }

    @Override
    public void write(byte[] samples, int offset, int length) {
        for (int done = 0; done < length && rows < height; ) {
            int count = Math.min(length - done, row.length - filled);
            System.arraycopy(samples, offset + done, row, filled, count);
            done += count;
            filled += count;
            if (filled == row.length) {
                filled = 0;
                addRow();
                if (++rows % step == 0 || rows == height) {
                    averageRows((rows - 1) % step + 1);
                }
            }
        }
    }

    private void addRow() {
        if (bits == RGB_BITS) {
            for (int i = 0; i < row.length; i++) {
                sums[i] += ~row[i] & WHITE;
            }
        } else if (bits == Byte.SIZE && channels == 1) {
            for (int x = 0; x < row.length; x++) {
                sums[x] += ~palette[row[x] & 0xFF] & WHITE;
            }
        } else {
            addPackedRow();
        }
    }

    private void addPackedRow() {
        int last = palette.length - 1;
        int perByte = Byte.SIZE / bits;
        int paper = isWhite(palette[0]) ? 0 : isWhite(palette[last]) ? 0xFF : -1;
        for (int i = 0; i < row.length; i++) {
            int packed = row[i] & 0xFF;
            if (packed == paper) {
                continue;
            }
            int at = i * perByte * channels;
            for (int shift = Byte.SIZE - bits; shift >= 0; shift -= bits) {
                int darkness = ~palette[(packed >> shift) & last];
                for (int channel = channels - 1; channel >= 0; channel--) {
                    sums[at++] += (darkness >> (Byte.SIZE * channel)) & WHITE;
                }
            }
        }
    }

    private static boolean isWhite(int rgb) {
        return (rgb & 0xFFFFFF) == 0xFFFFFF;
    }

    /** The image stores blue first. */
    private void averageRows(int count) {
        float share = 1f / (count * step);
        for (int channel = 0; channel < channels; channel++) {
            int at = written + channels - 1 - channel;
            for (int left = 0; left < width; left += step, at += channels) {
                int columns = Math.min(step, width - left);
                int sum = 0;
                for (int x = left; x < left + columns; x++) {
                    sum += sums[x * channels + channel];
                }
                means[at] = (byte) ~(int) (sum * (columns == step ? share : 1f / (count * columns)) + 0.5f);
            }
        }
        written += image.getWidth() * channels;
        Arrays.fill(sums, 0);
    }
}
