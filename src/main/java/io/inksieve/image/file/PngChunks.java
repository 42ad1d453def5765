package io.inksieve.image.file;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;

/** Does for a PNG file what the JDK's decoder leaves out: checksums, orientation, and one kind of transparency. */
final class PngChunks {
    private static final int SIGNATURE = 8;
    /** Where the header chunk has the bits of a sample, and after them the colour type. */
    private static final int DEPTH = 24;

    private static final int GREY = 0;
    private static final int NO_KEY = -1;

    private PngChunks() {}

    static Page page(ImageInputStream in) throws IOException {
        in.seek(DEPTH);
        int depth = in.readUnsignedByte();
        boolean packedGrey = in.readUnsignedByte() == GREY && depth > 0 && depth < Byte.SIZE;
        Orientation orientation = Orientation.UPRIGHT;
        int key = NO_KEY;
        for (long chunk = SIGNATURE; ; ) {
            in.setByteOrder(ByteOrder.BIG_ENDIAN);
            in.seek(chunk);
            long length = in.readUnsignedInt();
            String kind = ImageMetadata.text(in, Integer.BYTES);
            if (kind.equals("IEND")) {
                return page(key, orientation);
            } else if (kind.equals("eXIf")) {
                orientation = ImageMetadata.exif(in);
            } else if (kind.equals("tRNS") && packedGrey) {
                key = in.readUnsignedShort() * 255 / ((1 << depth) - 1);
            } else if (Character.isUpperCase(kind.charAt(0))) {
                // A capital marks the chunks that the pixels depend on.
                in.seek(chunk + Integer.BYTES);
                requireChecksum(in, Integer.BYTES + length);
            }
            chunk += length + 3 * Integer.BYTES;
        }
    }

    private static Page page(int key, Orientation orientation) {
        return new Page(0, orientation, 0, image -> key == NO_KEY ? image : keyed(image, key));
    }

    /** The JDK widens grey of under 8 bits, but not the value that stands for transparent, and so never finds it. */
    private static BufferedImage keyed(BufferedImage image, int key) {
        WritableRaster raster = image.getRaster();
        for (int y = 0; y < raster.getHeight() && raster.getNumBands() == 2; y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                if (raster.getSample(x, y, 0) == key) {
                    raster.setSample(x, y, 1, 0);
                }
            }
        }
        return image;
    }

    private static void requireChecksum(ImageInputStream in, long length) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] block = new byte[(int) Math.min(length, 1 << 13)];
        for (long left = length; left > 0; left -= block.length) {
            int count = (int) Math.min(left, block.length);
            in.readFully(block, 0, count);
            checksum.update(block, 0, count);
        }
        if (in.readUnsignedInt() != checksum.getValue()) {
            throw new IIOException("a checksum does not match");
        }
    }
}
