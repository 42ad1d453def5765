package io.inksieve.data.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpzReadingTest {
    /** Two images of 2 rows and 3 columns. */
    private static final byte[] PIXELS = {0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, -1};

    private static final byte[] IMAGES = npy("|u1", "False", "2, 2, 3", PIXELS);
    private static final byte[] LABELS = npy("|u1", "False", "2,", new byte[] {2, 0});

    @TempDir
    Path folder;

    @Test
    void readsKerasArchiveAndLeavesItsTestPartAlone() {
        Path file = write(Map.of("x_train", IMAGES, "y_train", LABELS, "x_test", new byte[3], "y_test", LABELS));
        assertClean(folder);
        assertThatThrownBy(DataSources.at(file)::test).hasMessageEndingWith("x_test.npy: not a NumPy array");
    }

    @Test
    void readsFloatsAChannelAxisAndOneHotLabels() {
        ByteBuffer floats = ByteBuffer.allocate(4 * PIXELS.length).order(ByteOrder.LITTLE_ENDIAN);
        for (byte pixel : PIXELS) {
            floats.putFloat((pixel & 0xFF) / 255f);
        }
        byte[] oneHot = ByteBuffer.allocate(48).putLong(16, 1).putLong(24, 1).array();
        assertClean(write(Map.of(
                "x", npy("<f4", "False", "2, 2, 3, 1", floats.array()), "y", npy(">i8", "False", "2, 3", oneHot))));
    }

    @Test
    void readsFortranOrder() {
        byte[] stored = {0, 60, 30, 90, 10, 70, 40, 100, 20, 80, 50, -1};
        assertClean(write(Map.of("x_train", npy("|u1", "True", "2, 2, 3", stored), "y_train", LABELS)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |O;  2, 2, 3;          its values are not integers
            |i1; 2, 2, 3;          it holds -1.0, but a pixel is
            |u1; 3, 2, 3;          the file is cut short
            |u1; 1, 2, 3;          its length or its checksum does not match
            |u1; 1, 2, 2, 3;       is not that of grey images
            |u1; 3, 2, 2;          is not that of labels for 3 images
            |u1; 9000000, 28, 28;  is over the limits
            """)
    void saysWhatIsWrongWithAnArray(String type, String shape, String problem) {
        Path file = write(Map.of("x_train", npy(type, "False", shape, PIXELS), "y_train", LABELS));
        assertThatThrownBy(DataSources.at(file)::training)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(problem);
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        Path file = folder.resolve("fuzz.npz");
        byte[] archive = zip(Map.of("x", IMAGES, "y", LABELS));
        int[] refusals = {
            Fuzz.refusals(file, archive, UnaryOperator.identity()),
            Fuzz.refusals(file, IMAGES, damaged -> zip(Map.of("x", damaged, "y", LABELS))),
            Fuzz.refusals(file, LABELS, damaged -> zip(Map.of("x", IMAGES, "y", damaged)))
        };
        assertThat(refusals).doesNotContain(0, Fuzz.TRIALS);
    }

    private static void assertClean(Path path) {
        DataSet data = DataSources.at(path).training();
        assertThat(data.classes()).containsExactly("0", "2");
        assertThat(data.labels()).containsExactly(1, 0);
        assertThat(data.images().width()).isEqualTo(3);
        assertThat(data.images().pixels()).isEqualTo(PIXELS);
    }

    private Path write(Map<String, byte[]> arrays) {
        AtomicFile.write(folder.resolve("mnist.npz"), zip(arrays));
        return folder.resolve("mnist.npz");
    }

    static byte[] npy(String type, String fortran, String shape, byte[] values) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + fortran + ", 'shape': (" + shape + "), }\n";
        return ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + new String(values, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }

    private static byte[] zip(Map<String, byte[]> arrays) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> array : new TreeMap<>(arrays).entrySet()) {
                zip.putNextEntry(new ZipEntry(array.getKey() + ".npy"));
                zip.write(array.getValue());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }
}
