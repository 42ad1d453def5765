package io.inksieve.image.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.stream.ImageInputStream;

/** Walks the structure around a file's pixels for what ImageIO's decoders ignore: orientation, checksums, the end. */
final class ImageMetadata {
    private static final String EXIF = "Exif\0\0";
    private static final int RIFF_HEADER = 12;
    private static final int MARKER = 0xFF;
    private static final int APP1 = 0xE1;
    private static final int START_OF_SCAN = 0xDA;
    /** Measured: the plug-in keeps every block of the frame as objects. */
    private static final int LOSSY_WEBP_HEAP = 40;

    private ImageMetadata() {}

    /** Only TIFF has pages: the further frames of a GIF or WebP are an animation, and those of a JPEG previews. */
    static List<Page> pages(Format format, ImageInputStream in) throws IOException {
        try {
            return switch (format) {
                case TIFF -> TiffDirectories.pages(in);
                case JPEG -> single(jpeg(in));
                case PNG -> List.of(PngChunks.page(in));
                case WEBP -> List.of(webp(in));
                default -> single(Orientation.UPRIGHT);
            };
        } finally {
            in.setByteOrder(ByteOrder.BIG_ENDIAN);
            in.seek(0);
        }
    }

    private static List<Page> single(Orientation orientation) {
        return List.of(new Page(0, orientation));
    }

    private static Orientation jpeg(ImageInputStream in) throws IOException {
        in.seek(Short.BYTES);
        while (in.readUnsignedByte() == MARKER) {
            int kind = in.readUnsignedByte();
            while (kind == MARKER) {
                kind = in.readUnsignedByte();
            }
            long end = in.getStreamPosition() + in.readUnsignedShort();
            if (kind == START_OF_SCAN) {
                break;
            } else if (kind == APP1 && text(in, EXIF.length()).equals(EXIF)) {
                return TiffDirectories.orientation(in);
            }
            in.seek(end);
        }
        return Orientation.UPRIGHT;
    }

    private static Page webp(ImageInputStream in) throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        in.seek(Integer.BYTES);
        long end = in.readUnsignedInt() + Long.BYTES;
        if (end > in.length()) {
            throw new EOFException();
        }
        int heapPerPixel = 0;
        for (long chunk = RIFF_HEADER; chunk + Long.BYTES <= end; ) {
            in.seek(chunk);
            String kind = text(in, Integer.BYTES);
            long length = in.readUnsignedInt();
            if (kind.equals("EXIF")) {
                return new Page(0, exif(in), heapPerPixel);
            } else if (kind.equals("VP8 ")) {
                heapPerPixel = LOSSY_WEBP_HEAP;
            }
            chunk += Long.BYTES + length + length % 2;
        }
        return new Page(0, Orientation.UPRIGHT, heapPerPixel);
    }

    /** Some writers keep the prefix that the block has in a JPEG. */
    static Orientation exif(ImageInputStream in) throws IOException {
        long start = in.getStreamPosition();
        if (!text(in, EXIF.length()).equals(EXIF)) {
            in.seek(start);
        }
        return TiffDirectories.orientation(in);
    }

    static String text(ImageInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
