package io.inksieve.data.format;

import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A {@code .npy} file, or one array in an open {@code .npz} archive, read as images or as labels. */
record NpyArray(
        Path file, @Nullable ZipFile archive, @Nullable ZipEntry entry) {
    private static final int BLOCK = 1 << 13;

    NpyArray(Path file) {
        this(file, null, null);
    }

    Images images() {
        return images(header().shape());
    }

    /** The first pass finds the scale, and proves the header true before any memory is spent on its word. */
    Images images(int[] shape) {
        int[] sides = sides(shape);
        long size = (long) shape[0] * sides[0] * sides[1];
        Limits.requireHeap(file, size);
        double[] most = {0};
        forEach((index, value) -> {
            if (!(value >= 0 && value <= PixelNormaliser.WHITE)) {
                throw bad("it holds " + value + ", but a pixel is a number from 0 to 255, or from 0 to 1");
            }
            most[0] = value > most[0] ? value : most[0];
        });
        int factor = most[0] <= PixelNormaliser.UNIT ? PixelNormaliser.WHITE : 1;
        byte[] pixels = Limits.allocate(file, size);
        forEach((index, value) -> pixels[index] = (byte) Math.min(PixelNormaliser.WHITE, Math.round(value * factor)));
        return PixelNormaliser.upright(file, new Images(sides[1], sides[0], pixels));
    }

    /** A whole number for each of {@code count} images, or a one-hot row. */
    Labels labels(int count) {
        int[] shape = header().shape();
        int width = shape.length == 2 ? shape[1] : 1;
        if (shape.length > 2 || shape[0] != count || width > Limits.CLASSES) {
            throw bad("its shape " + Arrays.toString(shape) + " is not that of labels for " + count + " images");
        }
        int[] values = new int[count];
        int[] ones = new int[count];
        forEach((index, value) -> {
            if (value != (int) value || (width > 1 && value != 0 && value != 1)) {
                throw bad("it holds " + value + ", but a label is a whole number or a one-hot row");
            } else if (width == 1 || value == 1) {
                values[index / width] = width == 1 ? (int) value : index % width;
                ones[index / width]++;
            }
        });
        Labels labels = new Labels(file);
        for (int i = 0; i < count; i++) {
            if (ones[i] != 1) {
                throw bad("row " + i + " has " + ones[i] + " ones, and so is not one-hot");
            }
            labels.add(String.valueOf(values[i]));
        }
        return labels;
    }

    /** Height and width. Keras puts an axis for the one channel last, and PyTorch first. */
    private int[] sides(int[] shape) {
        int[] sides = Arrays.stream(shape).skip(1).filter(extent -> extent > 1).toArray();
        if (sides.length == 1) {
            sides = new int[] {PixelNormaliser.side(sides[0]), PixelNormaliser.side(sides[0])};
        }
        if (sides.length != 2 || sides[0] == 0 || Math.max(sides[0], sides[1]) > Limits.SIDE) {
            throw bad("its shape " + Arrays.toString(shape) + " is not that of grey images of up to " + Limits.SIDE
                    + " pixels a side, such as [60000, 28, 28]");
        }
        return sides;
    }

    NpyHeader header() {
        try (DataInputStream in = new DataInputStream(open())) {
            return NpyHeader.read(in);
        } catch (IOException fault) {
            throw bad(IoErrors.cause(fault));
        }
    }

    /** {@link ZipFile} leaves the checksum to its caller. */
    private void forEach(Visitor visitor) {
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(open(), checksum))) {
            NpyHeader header = NpyHeader.read(in);
            ByteBuffer block = ByteBuffer.allocate(BLOCK * header.valueBytes()).order(header.order());
            for (int done = 0, size = header.size(); done < size; ) {
                int count = Math.min(BLOCK, size - done);
                in.readFully(block.clear().array(), 0, count * header.valueBytes());
                for (int end = done + count; done < end; done++) {
                    visitor.visit(header.rowMajor(done), header.next(block));
                }
            }
            if (in.read() >= 0 || (entry != null && checksum.getValue() != entry.getCrc())) {
                throw bad("it is damaged: its length or its checksum does not match");
            }
        } catch (IOException fault) {
            throw bad(IoErrors.cause(fault));
        }
    }

    private InputStream open() throws IOException {
        return archive == null ? Files.newInputStream(file) : archive.getInputStream(entry);
    }

    private BadInputException bad(String problem) {
        return new BadInputException(file + ": " + (entry == null ? "" : entry.getName() + ": ") + problem);
    }

    private interface Visitor {
        void visit(int index, double value);
    }
}
