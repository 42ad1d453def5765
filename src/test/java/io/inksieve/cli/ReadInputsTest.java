package io.inksieve.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.format.Documents;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.format.NumPyImages;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.image.file.Pictures;
import io.inksieve.pdf.Pdfs;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code read} takes besides image files, and what it says of the rest. */
class ReadInputsTest {
    private static final Images DIGITS = DrawnDigits.draw(100, 5).images();
    private static final byte[] PNG = Pictures.encode("png", Pictures.scan(DIGITS, 0));
    private static final byte[] IDX = IdxFiles.idx(DIGITS.pixels(), 100, 28, 28);
    private static final byte[] NPY = npy("100, 28, 28", DIGITS.pixels());

    private static TrainingFixture fixture;

    @TempDir
    Path folder;

    @BeforeAll
    static void train(@TempDir Path home) {
        fixture = new TrainingFixture(home);
        fixture.train().succeeded();
    }

    @Test
    void numPyArraysReadAsTheSameImagesInIdxDo() throws IOException {
        String expected = fromFile("idx", IDX);
        byte[] other = npy("1, 28, 28", new byte[784]);
        assertThat(expected).hasLineCount(100);
        for (byte[] content : List.of(
                NPY,
                npy("100, 784", DIGITS.pixels()),
                zip(Map.of("x_train.npy", NPY, "y_train.npy", other)),
                zip(Map.of("x_train.npy", other, "x_test.npy", NPY)),
                zip(Map.of("anything.npy", NPY)))) {
            assertThat(fromFile("arrays", content)).isEqualTo(expected);
        }
        assertThat(fromFile("one.npy", npy("28, 28", Arrays.copyOf(DIGITS.pixels(), 784)))
                        .lines())
                .containsExactly(expected.lines().findFirst().orElseThrow());
    }

    @Test
    void badArraysGetALine() throws IOException {
        assertThat(fromFile("a", zip(Map.of("a.npy", NPY, "b.npy", NPY))))
                .startsWith("-: error: cannot tell which array");
        assertThat(fromFile("b", Arrays.copyOf(zip(Map.of("x.npy", NPY)), 300)))
                .startsWith("-: error: the archive is damaged");
        assertThat(fromFile("c", Arrays.copyOf(NPY, 300))).startsWith("-: error: the file is cut short");
        assertThat(fromFile("d", npy("2000000000, 28, 28", new byte[1]))).contains("over the limits");
    }

    @Test
    void damagedArraysAreReadOrRefusedByName() throws IOException {
        Random random = new Random(1);
        byte[] small = npy("2, 4, 4", new byte[32]);
        Path file = folder.resolve("fuzz");
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] content = trial % 2 == 0 ? small.clone() : zip(Map.of("x.npy", small));
            content[random.nextInt(content.length)] =
                    (byte) (trial % 3 == 0 ? '0' + random.nextInt(10) : random.nextInt());
            try {
                NumPyImages.in(Files.write(file, content));
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).startsWith(file + ":");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 599);
    }

    @Test
    void standardInputReadsAsAFileDoes() throws IOException {
        byte[] table = IntStream.range(0, DIGITS.pixels().length)
                .mapToObj(i -> (DIGITS.pixels()[i] & 0xFF) + (i % 784 == 783 ? "\n" : ","))
                .collect(joining())
                .getBytes(ISO_8859_1);
        byte[] pages = Pictures.encode("tiff", Pictures.blank(), Pictures.scan(DIGITS, 1));
        for (byte[] content : List.of(PNG, pages, IDX, IdxFiles.gzip(IDX), NPY, zip(Map.of("x.npy", NPY)), table)) {
            Run run = piping(new ByteArrayInputStream(content), () -> read("-"));
            assertThat(run.succeeded().out()).isEqualTo(fromFile("input.csv", content));
        }
        for (byte[] damaged : List.of(Arrays.copyOf(PNG, 90), Arrays.copyOf(NPY, 90))) {
            assertThat(piping(new ByteArrayInputStream(damaged), () -> read("-"))
                            .out())
                    .isEqualTo("-: error: the file is cut short\n");
        }
        assertThat(piping(InputStream.nullInputStream(), () -> read("-")).out()).isEqualTo("-: error: it is empty\n");
    }

    @Test
    void anEndlessPipeIsRefused() {
        assertThat(piping(endless(new byte[0]), () -> read("-")).out()).startsWith("-: error: not an image");
        assertThatThrownBy(() -> piping(endless(PNG), () -> PipedInput.of(Path.of("-"), 200_000)))
                .hasMessage("-: it is over the limit of 200000 bytes");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void realPipesAreReadAndLeaveNoCopy() throws IOException, InterruptedException {
        Path image = Files.write(folder.resolve("a.png"), PNG);
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        String script =
                "mkfifo \"$0.fifo\"; cat \"$0\" >\"$0.fifo\" & cat \"$0\" | \"$@\" \"$0\" \"$0.fifo\" /dev/stdin <(cat \"$0\")";
        List<String> command = new ArrayList<>(List.of("bash", "-c", script, image.toString()));
        command.addAll(Run.javaCommand(
                List.of("-Djava.io.tmpdir=" + temporary), Main.class, "read", "--model", fixture.modelFile()));

        List<String> lines =
                Run.ofProcess(folder, command).succeeded().out().lines().toList();

        assertThat(lines).hasSize(4).allMatch(line -> line.endsWith(lines.get(0).replace(image.toString(), "")));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aPdfIsReadInAFolderATableAndAnArchive() throws IOException {
        BufferedImage scan = ImageIO.read(new ByteArrayInputStream(PNG));
        Path pdf = Pdfs.ofScans(folder.resolve("b.pdf"), scan, scan);
        AtomicFile.write(folder.resolve("a.png"), PNG);
        AtomicFile.write(folder.resolve("a.pdf"), "%PDF-1.4");

        Run run = read(folder);
        List<String> lines = run.out().lines().toList();
        String answer = lines.get(1).substring(lines.get(1).indexOf(": "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(lines.get(0)).endsWith("a.pdf: error: the file is cut short");
        assertThat(lines.subList(2, lines.size()))
                .containsExactly(pdf + ", page 1" + answer, pdf + ", page 2" + answer);

        Path archive = folder.resolve("data.zip");
        AtomicFile.write(
                archive,
                zip(Map.of(
                        "b.pdf",
                        Files.readAllBytes(pdf),
                        "labels.csv",
                        "file,label\nb.pdf,7".getBytes(StandardCharsets.UTF_8))));
        assertThat(DataSources.at(archive).labelled().size()).isEqualTo(2);
    }

    @Test
    void aPaperBesideTheClassesIsNoSample() {
        AtomicFile.write(folder.resolve("set/1/a.png"), PNG);
        AtomicFile.write(folder.resolve("set/7/a.png"), PNG);
        AtomicFile.write(folder.resolve("set/paper.pdf"), "%PDF-1.4");
        assertThat(DataSources.at(folder).labelled().classes()).containsExactly("1", "7");
    }

    @Test
    void aDocumentInAFolderGetsALine() throws IOException {
        Path inner = folder.resolve("7");
        AtomicFile.write(inner.resolve("a.png"), PNG);
        AtomicFile.write(inner.resolve("b.EPS"), "");
        AtomicFile.write(inner.resolve("c"), "%!PS-Adobe-3.0");
        AtomicFile.write(inner.resolve("d"), zip(Map.of("[Content_Types].xml", new byte[1])));
        AtomicFile.write(inner.resolve("e.odt"), "");
        AtomicFile.write(inner.resolve("notes.txt"), "no document");
        AtomicFile.write(inner.resolve("~$lock.docx"), "");
        List<String> documents = Stream.of("b.EPS", "c", "d", "e.odt")
                .map(name -> inner.resolve(name) + ": ")
                .toList();

        Run run = read(folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines().skip(1))
                .containsExactlyElementsOf(documents.stream()
                        .map(name -> name + "error: " + Documents.ADVICE)
                        .toList());
        assertThat(Run.of("evaluate", "--model", fixture.modelFile(), folder)
                        .succeeded()
                        .err()
                        .lines())
                .containsExactlyElementsOf(documents.stream()
                        .map(name -> name + "left out: " + Documents.ADVICE)
                        .toList());
    }

    /** The lines for a file of this content, as if it were named {@code -}. */
    private String fromFile(String name, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        return read(file).out().replace(file.toString(), "-");
    }

    private static Run read(Object input) {
        return Run.of("read", "--model", fixture.modelFile(), input);
    }

    private static <T> T piping(InputStream in, Supplier<T> work) {
        InputStream original = System.in;
        System.setIn(in);
        try {
            return work.get();
        } finally {
            System.setIn(original);
        }
    }

    private static InputStream endless(byte[] start) {
        return new SequenceInputStream(Collections.enumeration(Stream.concat(
                        Stream.of(start), Collections.nCopies(100_000, new byte[1 << 16]).stream())
                .map(ByteArrayInputStream::new)
                .toList()));
    }

    private static byte[] npy(String shape, byte[] values) {
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        return ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + new String(values, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
