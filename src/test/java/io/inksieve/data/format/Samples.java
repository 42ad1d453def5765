package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.image.file.Pictures;
import io.inksieve.image.scan.Scan;
import io.inksieve.system.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.jspecify.annotations.Nullable;

/** Drawn digits as files and archives. */
final class Samples {
    static final Images DIGITS = DrawnDigits.draw(20, 1).images();

    private Samples() {}

    static byte[] scan(int digit) {
        return png(Pictures.scan(DIGITS, digit));
    }

    static byte[] png(BufferedImage picture) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, "png", bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Each sample as its class, its writer and its pixels. */
    static List<String> of(DataSet data) {
        return IntStream.range(0, data.size())
                .mapToObj(i -> data.classes().get(data.labels()[i]) + " "
                        + data.metadata().get(i).writer() + " "
                        + Arrays.hashCode(data.images().select(new int[] {i}).pixels()))
                .toList();
    }

    static String scanned(String label, @Nullable String writer, int digit) {
        return label + " " + writer + " "
                + Arrays.hashCode(Scan.of(Pictures.scan(DIGITS, digit)).image().pixels());
    }

    static Path write(Path folder, Map<String, byte[]> files) {
        files.forEach((name, content) -> AtomicFile.write(folder.resolve(name), content));
        return folder;
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] tar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setSize(file.getValue().length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
