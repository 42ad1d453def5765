package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.inksieve.data.ClassFilter;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTableTest {
    private static final String CLEAN = "file,label,writer\nimages/a.png,7,Ann\nimages/b c.png,2,Jos\u00E9\n";

    @TempDir
    Path folder;

    @BeforeEach
    void drawImages() {
        Samples.write(folder, Map.of("images/a.png", Samples.scan(0), "images/b c.png", Samples.scan(1)));
    }

    static Stream<String> ordinary() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", ",,\r\n,,\r\n"),
                "sep=;\n" + CLEAN.replace(",", " ; "),
                CLEAN.replace(',', '\t').replace('\n', '\r'),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replace("images/", ""),
                CLEAN.replace("images/", ".\\Images\\"),
                CLEAN.replace("images/", "C:\\Users\\ann\\digits\\images\\"),
                CLEAN.replace("images/", "").replace(".png", "").replace("file,label", "ImageId,Class"),
                CLEAN.replace("file,label,writer", "Image Path,Ground Truth,Author_ID"),
                CLEAN.replace("file,label", "Datei,Ziffer"),
                CLEAN.replace("7", "7E+00")
                        .replace("2", "\uFF12")
                        .replace("Ann", "ANN.")
                        .replace("\u00E9", "e\u0301"),
                "```csv\n# Exported today\nDetails,Values,\n" + CLEAN.replace("writer\n", "writer\n,-,\n")
                        + "Total,9,\n```\n",
                CLEAN + CLEAN,
                CLEAN.replace(',', ' '),
                ",writer,text,file,Remarks\n0,Ann,07,a.png,fine\n1,Jos\u00E9,2.0,b c.png,\n");
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void anOrdinaryTableReadsAsTheCleanOne(String text) {
        write("labels.csv", text);
        assertThat(Samples.of(DataSources.at(folder).labelled()))
                .containsExactlyInAnyOrder(Samples.scanned("7", "ann", 0), Samples.scanned("2", "jos\u00E9", 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "images/a.png 7\nimages/b c.png   2\n",
                "a.png\t7\nb c.png\t2",
                "7,a.png\n2,b c.png",
                "Datei;Ziffer\na.png;7\nb c.png;2"
            })
    void aListNeedsNoKnownHeader(String text) {
        for (Path given : List.of(write("mine.txt", text), folder)) {
            assertThat(Samples.of(DataSources.at(given).labelled()))
                    .containsExactlyInAnyOrder(Samples.scanned("7", null, 0), Samples.scanned("2", null, 1));
        }
    }

    @Test
    void rowsKeepTheirTextAsItStands() {
        Path table = folder.resolve("labels.csv");
        AtomicFile.write(table, "file,text,cells\na.png,0071,0_071\nb c.png,,___\n".getBytes(StandardCharsets.UTF_16));
        assertThat(LabelTable.read(table).rows())
                .containsExactly(
                        new LabelTable.Row(folder.resolve("images/a.png"), "0071", null, false, 0),
                        new LabelTable.Row(folder.resolve("images/b c.png"), "", null, false, 0));
    }

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                arguments(
                        CLEAN.replace("a.png", "z.png"), ":2: column 1 is 'images/z.png', but there is no such image"),
                arguments(CLEAN.replace("images/a", "other/a"), ":2: column 1 is 'other/a.png', but there is no such"),
                arguments(CLEAN.replace("7", "n/a"), ":2: column 2 is 'n/a', but other rows have a label"),
                arguments(
                        CLEAN.replace("7", "about 7"), ":2: column 2 is 'about 7', but other rows have a bare number"),
                arguments(CLEAN.replace(",2,", ",2,5,"), ":3: this row has 4 cells"),
                arguments(
                        CLEAN + "a.png,1,Ann", ":4: column 1 is 'a.png', to which an earlier row gives another label"),
                arguments(CLEAN.replace("writer", "text"), ":1: cannot tell which column has the labels"),
                arguments("a.png,7,Ann\n", ":1: expected a file and its label"),
                arguments("a.png\nb c.png,2\n", ":1: this file has no label"),
                arguments(CLEAN.replace("Ann", "Ann\0"), ":1: not a text file, as it has a NUL byte"),
                arguments("", ": the table lists no images"),
                arguments("file,label\n", ": the table lists no images"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("ambiguous")
    void anAmbiguousTableIsRefusedByLineAndCause(String text, String problem) {
        Path table = write("labels.csv", text);
        assertThatThrownBy(() -> DataSources.at(folder).labelled()).hasMessageStartingWith(table + problem);
    }

    @Test
    void oneTableHoldsOutAFifthOfEachClass() {
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < 15; i++) {
            AtomicFile.write(folder.resolve(i + ".png"), Samples.scan(i));
            table.append(i).append(i % 3 == 0 ? ".png a\n" : ".png b\n");
        }
        DataSource source = DataSources.at(write("labels.txt", table.toString()));
        DataSet test = source.test().orElseThrow();
        assertThat(source.isSplitByUs()).isTrue();
        assertThat(test.labels()).containsExactlyInAnyOrder(0, 1, 1);
        assertThat(Samples.of(source.training())).hasSize(12).doesNotContainAnyElementsOf(Samples.of(test));
    }

    static Stream<Map<String, String>> divided() {
        return Stream.of(
                Map.of("train/labels.csv", "1.png,7", "test/labels.csv", "1.png,2"),
                Map.of("train.csv", "id,label\n1,7", "test.csv", "id,label\n1,2"),
                Map.of("labels.csv", "train/1.png,7\ntest/1.png,2"),
                Map.of("labels.csv", "file,label,split\ntrain/1.png,7,Train\ntest/1.png,2,val"));
    }

    @ParameterizedTest
    @MethodSource("divided")
    void aTestPartOfItsOwnStaysOutOfTraining(Map<String, String> tables) {
        Samples.write(folder, Map.of("train/1.png", Samples.scan(2), "test/1.png", Samples.scan(3)));
        tables.forEach(this::write);
        DataSource source = DataSources.at(folder);
        assertThat(source.isSplitByUs()).isFalse();
        assertThat(Samples.of(source.training())).containsExactly(Samples.scanned("7", null, 2));
        assertThat(Samples.of(source.labelled())).containsExactly(Samples.scanned("2", null, 3));
    }

    @Test
    void aListOfTestImagesDoesNotHideFoldersOfClasses() {
        Samples.write(folder, Map.of("train/7/1.png", Samples.scan(2), "val.txt", Samples.text("a.png 7")));
        assertThat(Samples.of(DataSources.at(folder).training())).containsExactly(Samples.scanned("7", null, 2));
    }

    @Test
    void messagesNameThePathButTheNameDoesNot() {
        write("labels.csv", CLEAN);
        DataSource source = new ClassFilter(DataSources.at(folder), List.of("x"), List.of(), null, true);
        assertThat(source.name()).doesNotContain(folder.toString());
        assertThatThrownBy(source::training).hasMessageStartingWith(folder + ": the config keeps");
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        byte[] tiny = Samples.png(new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY));
        Samples.write(folder, Map.of("images/a.png", tiny, "images/b c.png", tiny));
        for (String sound : List.of(CLEAN, "a.png 7\nb c.png 2\n")) {
            assertThat(Fuzz.refusals(folder.resolve("labels.csv"), Samples.text(sound), UnaryOperator.identity()))
                    .isBetween(1, Fuzz.TRIALS - 1);
        }
    }

    private Path write(String name, String text) {
        AtomicFile.write(folder.resolve(name), text);
        return folder.resolve(name);
    }
}
