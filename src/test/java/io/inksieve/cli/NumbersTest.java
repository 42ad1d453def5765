package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.NumberReading;
import io.inksieve.NumberRecognizer;
import io.inksieve.Recognizer;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.data.NumberFields;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.number.NumberAnswer;
import io.inksieve.store.NumberModelFile;
import io.inksieve.testing.DotCodes;
import io.inksieve.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands and the API for whole numbers, with a model that reads {@link DotCodes}. */
class NumbersTest {
    private static final int CELLS = 8;

    private final Path folder;
    private final Path model;

    NumbersTest(@TempDir Path folder) {
        this.folder = folder;
        model = folder.resolve("dots.inksieve");
        NumberModelFile.write(model, DotCodes.model());
    }

    @Test
    void readGivesTheLabelItsCharactersAndWhatTheModelSaw() throws IOException {
        JsonNode line = json(run("read", "--format=json", "--glyphs", folder.resolve("seen"), field("a", "X007.5-")));
        assertThat(line.get("label").asText()).isEqualTo("007.5");
        assertThat(line.get("accepted").asBoolean()).isTrue();
        assertThat(line.get("stage").asText()).isEqualTo("first view");
        assertThat(line.get("characters"))
                .extracting(mark -> (mark.get("x").asInt() + mark.get("width").asInt() / 2) / DotCodes.PITCH)
                .containsExactly(1, 2, 3, 4, 5);
        assertThat(ImageIO.read(Path.of(line.get("glyph").asText()).toFile()).getWidth())
                .isEqualTo(CELLS * DotCodes.PITCH);
    }

    @Test
    void eachRejectionHasItsReason() throws IOException {
        List<Path> fields = List.of(
                field("a", "18"),
                field("b", "19"),
                field("c", "125"),
                field("d", ""),
                field("e", "XXXXXXXX"),
                field("f", "1?8"));
        assertThat(run("read", "--check=luhn", "--pattern=\\d\\d", fields.get(0).getParent())
                        .succeeded()
                        .out()
                        .lines())
                .extracting(line -> line.replaceAll("^.*png: | \\(.*", ""))
                .containsExactly(
                        "18",
                        "rejected, check failed; best guess 19",
                        "rejected, pattern mismatch; best guess 125",
                        "rejected, blank",
                        "rejected, blank",
                        "rejected, not a number; best guess 18");
    }

    @Test
    void csvKeepsZerosAndSignsButMakesNoFormula() throws IOException {
        Run run = run("read", "--format=csv", field("a", "007"), field("b", "-7.5"), field("c", "-7-3"));
        assertThat(run.succeeded().out().lines().skip(1))
                .extracting(line -> line.split(",", -1)[3])
                .containsExactly("007", "-7.5", "'-7-3");
    }

    @Test
    void wrongOptionsAndTheWrongKindOfModelGetOneLine() throws IOException {
        Path image = field("a", "1");
        Path digits = Path.of("src/main/resources/io/inksieve/models/default.inksieve");
        assertThat(Run.of("read", "--number", "--model", digits, image).complaint(2))
                .contains(digits + ": this model reads single characters");
        assertThat(Run.of("features", "--model", model, "drawn", "--out", folder.resolve("f.npy"))
                        .complaint(2))
                .contains(model + ": this model reads whole numbers");
        assertThat(Run.of("read", "--check=ean", image).complaint(2)).contains("go with --number");
        assertThat(run("read", "--pattern=(", image).complaint(2)).contains("no regular expression");
        assertThat(Run.of("read", "--model", model, "--cells=41", image).complaint(2))
                .contains("from 1 to 40");
        assertThat(run("evaluate", image.getParent()).complaint(2)).contains("need a labels.csv");
        assertThat(run("evaluate", table("a.png,1A")).complaint(2)).contains("a.png", "'1A'");
    }

    @Test
    void evaluateComparesSeparatorsOnlyIfTheLabelsHaveThem() throws IOException {
        field("a", "1.250");
        field("b", "");
        field("c", "07");
        field("d", "?");
        field("e", "3.5");
        Path report = folder.resolve("report.html");
        assertThat(counts(run(
                        "evaluate",
                        "--json",
                        "--report",
                        report,
                        table("a.png,1250", "b.png,", "c.png,7", "d.png,", "e.png,35"))))
                .containsExactly(3, 1, 1, 2);
        assertThat(report).content().contains("c.png", "not a number").doesNotContain("b.png");
        assertThat(counts(run("evaluate", "--json", table("a.png,1250", "e.png,3.5.-"))))
                .containsExactly(1, 1, 0, 1);
    }

    @Test
    void calibrateProvesABoundOnFieldsThatAreNewAndDistinct() throws IOException {
        Path data = randomFields(60, 2);
        Path out = folder.resolve("calibrated.inksieve");
        assertThat(run("calibrate", data, "--max-error=5%", "--per-image", "--out", out)
                        .complaint(1))
                .contains("60 calibration samples cannot certify");
        assertThat(run("calibrate", data, "--max-error=10%", "--out", out).complaint(1))
                .contains("takes 20 writers");
        Run run = run("calibrate", data, "--max-error=10%", "--per-image", "--out", out)
                .succeeded();
        assertThat(run.err()).contains("leaving out 60 images as copies");
        assertThat(Run.of("inspect", out).succeeded().out())
                .contains("at most 10% of accepted fields", "--cells 8", "name: dots");
        assertThat(Run.of("read", "--model", out, field("a", "1")).err()).contains("was calibrated with --cells 8");

        NumberModelFile.write(
                model,
                DotCodes.model().with(NumberSources.at(data, CELLS).labelled().addedTo(TrainingRecord.EMPTY)));
        assertThat(run("calibrate", data, "--max-reject=1%", "--out", out).complaint(2))
                .contains("was trained on these");
    }

    @Test
    void oneTableIsSplitByWriterAndTwoFoldersAsTheyAre() throws IOException {
        Path data = randomFields(50, 1);
        NumberSources whole = NumberSources.at(data, CELLS);
        NumberFields test = whole.test().orElseThrow();
        assertThat(List.of(whole.training().size(), test.size())).containsExactly(40, 10);
        assertThat(whole.training().metadata()).doesNotContainAnyElementsOf(test.metadata());

        Path divided = Files.createDirectory(folder.resolve("divided"));
        Files.move(data, divided.resolve("train"));
        Files.move(randomFields(3, 1), divided.resolve("test"));
        assertThat(NumberSources.at(divided).training().size()).isEqualTo(50);
        assertThat(NumberSources.at(divided).labelled().size()).isEqualTo(3);
    }

    @Test
    void theLibraryReadsAsTheCommandDoes() throws IOException {
        NumberRecognizer recognizer = NumberRecognizer.load(model).cells(CELLS);
        Path image = field("a", "2364");
        NumberReading reading = recognizer.read(image);
        assertThat(reading.label()).contains("2364");
        assertThat(reading.characters()).extracting(NumberReading.Mark::label).containsExactly("2", "3", "6", "4");
        assertThat(recognizer.readPages(image)).containsExactly(reading);
        assertThat(recognizer.check(NumberRecognizer.Check.VERHOEFF).read(image).reason())
                .contains(NumberReading.Reason.CHECK_FAILED);
        assertThat(recognizer.pattern("1.*").read(image).reason()).contains(NumberReading.Reason.PATTERN_MISMATCH);
        assertThatThrownBy(() -> Recognizer.load(model))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("whole numbers");
        // Only a form's template can give a list of allowed values.
        assertThat(Arrays.toString(NumberReading.Reason.values()))
                .isEqualTo(EnumSet.complementOf(EnumSet.of(NumberAnswer.Rejection.NOT_LISTED))
                        .toString());
    }

    @Test
    void theFirstFormatOfNumberModelsStillOpens() throws IOException {
        NumberRecognizer released = NumberRecognizer.load(Path.of("src/test/resources/numbers-1/dots.inksieve"));
        assertThat(released.cells(4).read(DotCodes.picture("-0,5")).label()).contains("-0,5");
    }

    private Run run(String command, Object... arguments) {
        return Run.of(Stream.concat(Stream.of(command, "--model", model, "--cells", CELLS), Stream.of(arguments))
                .toArray());
    }

    private Path field(String name, String cells) throws IOException {
        return DotCodes.write(
                folder.resolve("fields").resolve(name + ".png"), cells + " ".repeat(CELLS - cells.length()));
    }

    private Path table(String... rows) throws IOException {
        return Files.writeString(folder.resolve("fields/labels.csv"), "file,text\n" + String.join("\n", rows));
    }

    /** By ten writers. */
    private Path randomFields(int count, int copies) throws IOException {
        Random random = new Random(count);
        StringBuilder rows = new StringBuilder("file,text,writer\n");
        for (int i = 0; i < count; i++) {
            String text = random.ints(CELLS, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
            for (int copy = 0; copy < copies; copy++) {
                rows.append(field(i + "-" + copy, text).getFileName() + "," + text + ",w" + i % 10 + "\n");
            }
        }
        Files.writeString(folder.resolve("fields/labels.csv"), rows);
        return folder.resolve("fields");
    }

    private static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.succeeded().out());
    }

    private static List<Integer> counts(Run run) throws IOException {
        JsonNode metrics = json(run);
        return Stream.of("correct", "errors", "rejected", "forcedErrors")
                .map(key -> metrics.get(key).asInt())
                .toList();
    }
}
