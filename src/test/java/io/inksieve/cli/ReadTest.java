package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.file.Pictures;
import io.inksieve.image.scan.Scan;
import io.inksieve.output.ReadFormat;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadTest {
    private static final BufferedImage SEVEN = seven(1);
    private static TrainingFixture fixture;

    @TempDir
    Path folder;

    @BeforeAll
    static void train(@TempDir Path home) {
        fixture = new TrainingFixture(home);
        fixture.train().succeeded();
    }

    @Test
    void printsALineForEachImagePageAndFailure() throws IOException {
        Pictures.write(folder.resolve("a.png"), "png", SEVEN);
        Files.writeString(folder.resolve("b.png"), "damaged");
        Files.writeString(folder.resolve("notes.txt"), "skipped in a folder");
        Pictures.write(folder.resolve("inner/c.tif"), "tiff", Pictures.blank(), SEVEN);
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Run run = read("--format=json", folder, folder.resolve("missing"), empty);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualToIgnoringNewLines("inksieve: 3 of 6 could not be read");
        String seven = "'label':'7','accepted':true,'confidence':C,'stage':S}";
        assertThat(run.out()
                        .replace(folder + "/", "")
                        .replace('"', '\'')
                        .replaceAll("0\\.9\\d{5},'stage':'[^']+'", "C,'stage':S")
                        .lines())
                .containsExactly(
                        "{'file':'a.png'," + seven,
                        "{'file':'b.png','error':'not an image; PNG, JPEG, TIFF, BMP, GIF, WebP, PNM and PDF files are read'}",
                        "{'file':'inner/c.tif','page':1,'label':null,'accepted':false,'confidence':0.000000,"
                                + "'stage':null,'reason':'blank'}",
                        "{'file':'inner/c.tif','page':2," + seven,
                        "{'file':'missing','error':'no such file or folder'}",
                        "{'file':'empty','error':'there are no image files in this folder'}");
    }

    @Test
    void rowsOfADataFileReadAsEvaluateCountsThemOnAnyNumberOfThreads() throws IOException {
        Path images = fixture.data().resolve("t10k-images-idx3-ubyte");
        Run run = read("--format=json", "--threads=1", images).succeeded();
        List<JsonNode> lines = json(run);
        int[] truth = DrawnDigits.draw(150, 2).labels();
        assertThat(lines).hasSize(150);
        assertThat(lines.stream()
                        .filter(line -> line.get("accepted").asBoolean())
                        .filter(line -> line.get("label").asInt()
                                == truth[line.get("row").asInt() - 1]))
                .hasSize(fixture.metric("correct"));
        assertThat(read("--format=json", "--threads=8", images)).isEqualTo(run);
    }

    @Test
    void savesWhatTheModelSaw() throws IOException {
        Path file = Pictures.write(folder.resolve("my seven.bmp"), "bmp", SEVEN);
        List<JsonNode> lines = json(read("--format=json", "--glyphs", folder.resolve("seen"), file, file));
        Path glyph = Path.of(lines.get(1).get("glyph").asText());
        assertThat(glyph).isEqualTo(folder.resolve("seen/000002-my_seven.png"));
        assertThat(ImageIO.read(glyph.toFile()).getRaster().getDataElements(0, 0, 28, 28, null))
                .isEqualTo(Scan.of(SEVEN).image().pixels());
    }

    @Test
    void namesStayTextInEveryFormat() throws IOException {
        Map<String, Object> fields = new HashMap<>(Map.of("file", "=1+1,\"a\"\n\033[2J", "label", "@b"));
        assertThat(ReadFormat.CSV.line(fields)).isEqualTo("\"'=1+1,\"\"a\"\"??[2J\",,,'@b,,,,,,");
        assertThat(ReadFormat.TEXT.line(fields)).isEqualTo("=1+1,\"a\"??[2J: @b");
        String json = ReadFormat.JSON.line(fields);
        assertThat(json).hasLineCount(1);
        assertThat(new ObjectMapper().readTree(json).get("file").asText()).isEqualTo(fields.get("file"));
    }

    /** The shell spells the name, so that this JVM's own locale does not matter. */
    @Test
    void accentsSurviveAnAsciiLocale() throws IOException, InterruptedException {
        Prerequisites.that(Files.exists(Path.of("/proc/self/cmdline")), "Linux");
        Pictures.write(folder.resolve("plain"), "png", SEVEN);
        String script =
                "n=$(printf 'z\\303\\251ro'); mkdir $n; mv plain $n/$n.png; LC_ALL=C exec \"$@\" $n ./$n/$n.png";
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        script,
                        "sh",
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "read",
                        "--model=" + fixture.modelFile())
                .directory(folder.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        assertThat(out).matches("zéro/zéro.png: 7 .*\n./zéro/zéro.png: 7 .*\n");
    }

    @Test
    void readsTwelveMegapixelPhotosInASmallHeap() throws IOException, InterruptedException {
        Path photo = Pictures.write(folder.resolve("photo.jpg"), "jpeg", seven(25));
        List<String> options = List.of("-Xmx256m", "-Duser.language=tr", "-Djava.io.tmpdir=" + folder.resolve("none"));
        Run run = Run.inJvm(
                folder,
                options,
                Main.class,
                "read",
                "--model",
                fixture.modelFile(),
                "--threads=8",
                photo,
                photo,
                photo);
        assertThat(run.succeeded().out().lines())
                .hasSize(3)
                .allMatch(line -> line.matches(".*: 7 \\(9\\d\\.\\d\\d%\\)"));
    }

    private static Run read(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("read", "--model", fixture.modelFile()), Stream.of(arguments))
                .toArray());
    }

    private static List<JsonNode> json(Run run) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
    }

    private static BufferedImage seven(int zoom) {
        return Pictures.of(120 * zoom, 160 * zoom, (column, row) -> {
            double x = (double) column / zoom;
            double y = (double) row / zoom - 40;
            boolean bar = y < 8 && x >= 35 && x < 88;
            boolean stem = y < 85 && Math.abs(x - (85 - 0.4 * y)) < 4;
            return y >= 0 && (bar || stem) ? 40 : 230;
        });
    }
}
