package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveReadingTest {
    private static final byte[] IDX =
            IdxFiles.idx(Samples.DIGITS.select(new int[] {0, 1}).pixels(), 2, 28, 28);
    private static final Map<String, byte[]> SMALL = Map.of(
            "a/images-idx3-ubyte",
            IdxFiles.idx(new byte[32], 2, 4, 4),
            "a/labels-idx1-ubyte",
            IdxFiles.idx(new byte[2], 2));

    @TempDir
    Path folder;

    @Test
    void everyLayoutReadsFromAnArchiveAsFromItsFolder() throws IOException {
        byte[] labels = IdxFiles.idx(new byte[] {3, 4}, 2);
        List<Map<String, byte[]>> layouts = List.of(
                Map.of(
                        "7/a.png",
                        Samples.scan(0),
                        "2/" + "long".repeat(40) + ".png",
                        Samples.scan(1),
                        "__MACOSX/7/._a.png",
                        new byte[4]),
                Map.of(
                        "set/labels.csv",
                        Samples.text("file,label,writer\nA.png,7,x\nimg\\b.png,2,y"),
                        "set/img/a.png",
                        Samples.scan(0),
                        "set/img/b.png",
                        Samples.scan(1)),
                Map.of(
                        "labels.csv",
                        Samples.text("train/a.png,7\ntest/a.png,2"),
                        "train/a.png",
                        Samples.scan(0),
                        "test/a.png",
                        Samples.scan(1)),
                Map.of("train/images-idx3-ubyte.gz", IdxFiles.gzip(IDX), "train/labels-idx1-ubyte", labels),
                Map.of(
                        "x.npy",
                        NpzReadingTest.npy("|u1", "False", "1, 4, 4", new byte[16]),
                        "y.npy",
                        NpzReadingTest.npy("|u1", "False", "1,", new byte[1])),
                Map.of("train.csv", Samples.text("7" + ",0".repeat(16))),
                Map.of(
                        "data/train-0.parquet",
                        ParquetFiles.of(folder, List.of(ParquetFiles.digit(0)), List.of(5), "", 0)));
        for (int i = 0; i < layouts.size(); i++) {
            Map<String, byte[]> files = layouts.get(i);
            List<String> expected = Samples.of(DataSources.at(Samples.write(folder.resolve("plain" + i), files))
                    .training());
            assertThat(expected).isNotEmpty();
            for (byte[] archive : List.of(Samples.zip(files), Samples.tar(files), IdxFiles.gzip(Samples.tar(files)))) {
                Path file = Files.write(folder.resolve(archive[0] == 'P' ? "a.zip" : "download"), archive);
                assertThat(Samples.of(DataSources.at(file).training())).isEqualTo(expected);
            }
        }
    }

    @Test
    void aMessageNamesTheArchiveAndTheFileInIt() throws IOException {
        assertRefused(
                "a.zip",
                Samples.zip(Map.of("1\\a.png", new byte[9], "2\\b.png", Samples.scan(0))),
                "1/a.png: not an image");
        assertRefused("a.zip", Samples.zip(Map.of("b.zip", Samples.zip(SMALL))), "b.zip: an archive inside another");
        assertRefused("a.xlsx", Samples.zip(Map.of("[Content_Types].xml", new byte[1])), "this is an office document");
        assertRefused("a.tar", Arrays.copyOf(Samples.tar(SMALL), 1024), "the archive is damaged or cut short");
        assertRefused("a.dat", "\u0089HDF\r\n".getBytes(StandardCharsets.ISO_8859_1), "HDF5 is not read; convert it");
    }

    @Test
    void noPathLeadsOutOfTheArchive() throws IOException {
        Path outside = Files.write(folder.resolve("a.png"), Samples.scan(0));
        for (String path : List.of("../a.png", outside.toString())) {
            assertRefused(
                    "a.zip", Samples.zip(Map.of("labels.csv", Samples.text(path + ",7"))), "labels.csv:1: column 1");
        }
    }

    @Test
    void aMemberIsHeldToTheSizeThatWasCounted() throws IOException {
        assertRefused(
                "a.zip",
                claiming(Samples.zip(Map.of("train.csv", Samples.text("7,0".repeat(999)))), 10),
                "train.csv: it is damaged");
    }

    @Test
    void bombsAreRefusedInASmallHeap() throws Exception {
        Path zip =
                Files.write(folder.resolve("bomb.zip"), claiming(Samples.zip(Map.of("1/a.png", new byte[9])), 1 << 30));
        Path tar = folder.resolve("bomb.tgz");
        byte[] megabyte = IdxFiles.gzip(new byte[1 << 20]);
        try (OutputStream out = Files.newOutputStream(tar)) {
            TarArchiveEntry entry = new TarArchiveEntry("1/a.png");
            entry.setSize(1 << 30);
            byte[] header = new byte[512];
            entry.writeEntryHeader(header);
            out.write(IdxFiles.gzip(header));
            for (int i = 0; i <= 1024; i++) {
                out.write(megabyte);
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx24m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Opener.class.getName(),
                        zip.toString(),
                        tar.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(zip + ": it unpacks to over 256000000 bytes", tar + ": it unpacks to over 256000000 bytes");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        int[] refusals = {
            Fuzz.refusals(folder.resolve("a.zip"), Samples.zip(SMALL), UnaryOperator.identity()),
            Fuzz.refusals(folder.resolve("a.tar"), Samples.tar(SMALL), UnaryOperator.identity()),
            Fuzz.refusals(folder.resolve("a.tgz"), Samples.tar(SMALL), IdxFiles::gzip)
        };
        assertThat(refusals).doesNotContain(0, Fuzz.TRIALS);
    }

    /** Sets the size of the first member in the directory of {@code zip}. */
    private static byte[] claiming(byte[] zip, int size) {
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + 24, size)
                .array();
    }

    private void assertRefused(String name, byte[] content, String problem) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        assertThatThrownBy(() -> DataSources.at(file).labelled()).hasMessageStartingWith(file + ": " + problem);
    }

    static final class Opener {
        private Opener() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    DataSources.at(Path.of(file));
                } catch (BadInputException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }
}
