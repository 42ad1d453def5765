package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.image.Images;
import io.inksieve.system.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Writes data sets as IDX files, for tests to read. */
public final class IdxFiles {
    private IdxFiles() {}

    /**
     * Writes {@code PREFIX-images-idx3-ubyte} and its labels, where the prefix is {@code train} or {@code t10k}, and
     * {@code mapping.txt} unless the classes are named 0, 1, 2 and so on.
     */
    public static void write(Path folder, String prefix, DataSet data) {
        Images images = data.images();
        byte[] labels = new byte[data.size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = (byte) data.labels()[i];
        }
        AtomicFile.write(
                folder.resolve(prefix + "-images-idx3-ubyte"),
                idx(images.pixels(), data.size(), images.height(), images.width()));
        AtomicFile.write(folder.resolve(prefix + "-labels-idx1-ubyte"), idx(labels, labels.length));
        List<String> classes = data.classes();
        if (IntStream.range(0, classes.size()).anyMatch(i -> !classes.get(i).equals(String.valueOf(i)))) {
            AtomicFile.write(
                    folder.resolve("mapping.txt"),
                    IntStream.range(0, classes.size())
                            .mapToObj(i -> i + " " + classes.get(i) + "\n")
                            .collect(Collectors.joining()));
        }
    }

    /** A header that gives {@code dimensions}, true or not, and then {@code values}. */
    public static byte[] idx(byte[] values, int... dimensions) {
        ByteBuffer file = ByteBuffer.allocate(4 + 4 * dimensions.length + values.length);
        file.putInt(0x0800 + dimensions.length);
        for (int dimension : dimensions) {
            file.putInt(dimension);
        }
        return file.put(values).array();
    }

    public static byte[] gzip(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return packed.toByteArray();
    }
}
