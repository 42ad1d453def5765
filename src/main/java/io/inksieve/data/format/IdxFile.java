package io.inksieve.data.format;

import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/**
 * One IDX file of unsigned bytes: two zero bytes, the type, the number of dimensions, each dimension as a big-endian
 * integer, then the values. Labels have one dimension and images three; a label counts as an image of one pixel.
 */
record IdxFile(Path path, int dimensions, int count, int height, int width) {
    private static final int UNSIGNED_BYTE = 0x08;
    private static final int LAST_TYPE = 0x0E;
    /** Up to this size, which MNIST is within, a header is believed. Above it the values are counted first. */
    private static final int TRUSTED_BYTES = 48 << 20;

    /** Reads the header alone. */
    static IdxFile ofLabels(Path path) {
        return reading(path, in -> header(path, in, 1));
    }

    /** Reads the header alone. */
    static IdxFile ofImages(Path path) {
        return reading(path, in -> header(path, in, 3));
    }

    Images images() {
        AreaAverage average = AreaAverage.of(width, height);
        return PixelNormaliser.upright(
                path, average.factor() == 1 ? new Images(width, height, values()) : averaged(average));
    }

    /** Only one image is ever held at its full size. */
    private Images averaged(AreaAverage average) {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        Limits.requireHeap(path, (long) count * average.smallWidth() * average.smallHeight());
        reading(
                path,
                in -> pass(
                        in,
                        Limits.allocate(path, (long) width * height),
                        image -> pixels.writeBytes(average.of(image))));
        return new Images(average.smallWidth(), average.smallHeight(), pixels.toByteArray());
    }

    byte[] values() {
        Limits.requireHeap(path, size());
        if (size() > TRUSTED_BYTES) {
            reading(path, in -> pass(in, new byte[1 << 16], block -> {}));
        }
        return reading(path, in -> pass(in, Limits.allocate(path, size()), all -> {}));
    }

    private long size() {
        return (long) count * height * width;
    }

    /** Runs all values through {@code buffer}, and on to the end of the file, where gzip checks its CRC. */
    private byte[] pass(DataInputStream in, byte[] buffer, Consumer<byte[]> filled) throws IOException {
        in.skipNBytes(Integer.BYTES * (1L + dimensions));
        for (long done = 0; done < size(); ) {
            int wanted = (int) Math.min(buffer.length, size() - done);
            int got = in.readNBytes(buffer, 0, wanted);
            done += got;
            if (got < wanted) {
                throw bad(path, "the file is cut short: it holds " + done / height / width + " of " + content());
            }
            filled.accept(buffer);
        }
        if (in.read() >= 0) {
            throw bad(path, "the file is damaged: it goes on after the " + content() + " that its header gives");
        }
        return buffer;
    }

    private String content() {
        return count + (dimensions == 1 ? " labels" : " images");
    }

    private static IdxFile header(Path path, DataInputStream in, int dimensions) throws IOException {
        int magic = in.readInt();
        int type = magic >>> 8;
        int found = magic & 0xFF;
        if (type < UNSIGNED_BYTE || type > LAST_TYPE) {
            throw bad(path, "not an IDX file" + (magic >>> 24 == '<' ? "; it looks like a web page" : ""));
        } else if (type != UNSIGNED_BYTE) {
            throw bad(path, "its values are not unsigned bytes, the only IDX type that is read");
        } else if (found != dimensions) {
            String kind = dimensions == 1 ? "labels have 1 dimension" : "images have 3 dimensions";
            throw bad(path, "IDX " + kind + ", but this file has " + found);
        }
        int count = dimension(path, in, "samples", Limits.SAMPLES);
        int height = dimensions == 1 ? 1 : dimension(path, in, "rows an image", Limits.SIDE);
        int width = dimensions == 1 ? 1 : dimension(path, in, "columns an image", Limits.SIDE);
        IdxFile file = new IdxFile(path, dimensions, count, height, width);
        if (file.size() > Limits.BYTES) {
            throw bad(path, "its header gives " + file.size() + " pixels; the limit is " + Limits.BYTES);
        }
        return file;
    }

    private static int dimension(Path path, DataInputStream in, String what, int limit) throws IOException {
        long size = Integer.toUnsignedLong(in.readInt());
        if (size < 1 || size > limit) {
            throw bad(path, "its header gives " + size + " " + what + "; from 1 to " + limit + " are allowed");
        }
        return (int) size;
    }

    private static <T> T reading(Path path, Reader<T> reader) {
        try (InputStream raw = Files.newInputStream(path);
                DataInputStream in = new DataInputStream(Gzip.unpacked(raw))) {
            return reader.read(in);
        } catch (ZipException fault) {
            throw new BadInputException(path + ": its gzip data is damaged: " + IoErrors.cause(fault), fault);
        } catch (IOException fault) {
            throw IoErrors.unreadable(path, fault);
        }
    }

    private static BadInputException bad(Path path, String problem) {
        return new BadInputException(path + ": " + problem);
    }

    private interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }
}
