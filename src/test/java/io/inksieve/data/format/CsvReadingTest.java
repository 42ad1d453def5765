package io.inksieve.data.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
    private static final byte[] PIXELS = {
        0, 0, 0, 0, 0, -1, 51, 0, 0, 0, 102, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 17, 0, 0, 0, -52, 34, 0, 0, 0, 0, 0
    };
    private static final String NAMES = joined(i -> "pixel" + i);
    private static final String HEADER = "label," + NAMES + "\n";
    private static final String SEVEN = joined(i -> String.valueOf(PIXELS[i] & 0xFF));
    private static final String TEN = joined(i -> String.valueOf(PIXELS[16 + i] & 0xFF));
    private static final String BODY = "7," + SEVEN + "\n10," + TEN + "\n";
    private static final String CLEAN = HEADER + BODY;

    @TempDir
    Path folder;

    static Stream<String> ordinary() {
        return Stream.of(
                CLEAN,
                BODY,
                CLEAN.strip().replace("\n", "\r"),
                CLEAN.replace("\n", ",,\r\n,,,\r\n\r\n"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " | "),
                BODY.replace(",", "   "),
                CLEAN.replaceAll("\\w+", "\"$0\""),
                "sep=;\n" + CLEAN.replace(",", ";"),
                "Digits of class 4b, 2024\n\n" + CLEAN + "Exported today\n",
                "# " + CLEAN,
                BODY.replaceAll("(?m)^", ","),
                HEADER + "7," + SEVEN + "\n\uFEFF" + HEADER + "10," + TEN,
                HEADER + "-,".repeat(16) + "-\n" + BODY,
                HEADER + "\uFF17," + SEVEN + "\n1.0e+01," + TEN,
                SEVEN + ",7\n" + TEN + ",10\n",
                NAMES + ",Class\n" + SEVEN + ",7\n" + TEN + ",10\n",
                "," + HEADER + "0,7," + SEVEN + "\n1,10," + TEN,
                "writer," + HEADER + "Ann,7," + SEVEN + "\nBo,10," + TEN,
                joined(String::valueOf) + ",16\n" + BODY,
                "label," + joined(i -> (i / 4 + 1) + "x" + (i % 4 + 1)) + "\n" + BODY,
                "label," + joined(i -> "p" + (15 - i)) + "\n7," + joined(i -> String.valueOf(PIXELS[15 - i] & 0xFF))
                        + "\n10," + joined(i -> String.valueOf(PIXELS[31 - i] & 0xFF)),
                table(value -> String.valueOf(255 - value)),
                table(value -> String.format(Locale.ROOT, "%.18e", value / 255.0)),
                table(value -> String.valueOf(value / 255f)).replace(',', ';').replace('.', ','));
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void anOrdinaryFileReadsAsTheCleanOne(String text) {
        assertClean(write("digits.csv", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void decodesWithOrWithoutAMarkAndUnpacks(String encoding) {
        Path file = folder.resolve("digits.txt");
        AtomicFile.write(file, ("\uFEFF" + BODY).getBytes(Charset.forName(encoding)));
        assertClean(file);
        AtomicFile.write(file, IdxFiles.gzip(CLEAN.getBytes(Charset.forName(encoding))));
        assertClean(file);
    }

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                arguments(CLEAN.replace("204", "300"), ":3: column 11 is '300', but a pixel is a number from 0 to 255"),
                arguments(CLEAN.replace("204", "-4"), ":3: column 11 is '-4'"),
                arguments(CLEAN.replace("204", ""), ":3: column 11 is empty"),
                arguments("\n\n" + CLEAN + "3,0,0", ":6: this row has 3 cells, but the first has 17"),
                arguments(CLEAN + "3,0," + TEN, ":4: this row has 18 cells"),
                arguments("3,0,0\n" + BODY, ":1: this row has 3 values; expected a square"),
                arguments(CLEAN + "3," + joined(i -> "0.5"), ":4: these pixels stop at 1, unlike those of line 2"),
                arguments(CLEAN.replace("\n7", "\n"), ":2: column 1 is empty, but other rows have a label"),
                arguments(CLEAN.replace("\n7", "\n7.5"), ":2: column 1 is '7.5', but a label is a name or a whole"),
                arguments(CLEAN + "7?," + TEN, ":4: column 1 is '7?', but an earlier row has '7'"),
                arguments(CLEAN + "\"7," + TEN, ":4: a quote is not closed"),
                arguments("digit," + CLEAN, ":1: column 2 is 'label', which may be the label as well as column 1"),
                arguments(CLEAN.replace("pixel3", "pixel2"), ":1: column 5 is 'pixel2', but an earlier column"),
                arguments("7," + SEVEN.substring(2) + ",5", ":1: cannot tell whether the label is first or last"),
                arguments(CLEAN + "\"" + "0".repeat(2 * CsvText.MAX_ROW), ":4: a row has over 2000000 characters"),
                arguments(HEADER, ": no data set here"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("ambiguous")
    void anAmbiguousFileIsRefusedByLineAndCause(String text, String problem) {
        Path file = write("digits.csv", text);
        assertThatThrownBy(DataSources.at(file)::training)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + problem);
    }

    @Test
    void aLegacyCodePagePassesInATitleButNotInALabel() {
        Path file = folder.resolve("digits.csv");
        AtomicFile.write(file, ("Zürich\n" + CLEAN).getBytes(ISO_8859_1));
        assertClean(file);
        AtomicFile.write(file, CLEAN.replace("\n7", "\nü").getBytes(ISO_8859_1));
        assertThatThrownBy(DataSources.at(file)::training).hasMessageEndingWith("save the file as UTF-8");
    }

    @Test
    void aCompetitionsFolderTrainsThoughItsTestFileHasNoLabels() {
        write("train.csv", CLEAN);
        write("sample_submission.csv", "ImageId,Label\n1,0\n");
        Path test = write("test.csv", NAMES + "\n" + SEVEN + "\n" + TEN);
        assertClean(folder);
        assertThat(DataSources.at(folder).test()).isEmpty();
        assertThatThrownBy(DataSources.at(folder)::labelled).hasMessageStartingWith(test + ": has no labels");
        assertThatThrownBy(DataSources.at(test)::training).hasMessageStartingWith(test + ": has no labels");
        assertThat(DataFile.images(test).orElseThrow().pixels()).isEqualTo(PIXELS);
        write("test.csv", "10," + TEN);
        assertThat(DataSources.at(folder).labelled().classes()).containsExactly("10");
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        for (String sound : new String[] {CLEAN, BODY}) {
            assertThat(Fuzz.refusals(folder.resolve("fuzz.csv"), sound.getBytes(UTF_8), UnaryOperator.identity()))
                    .isBetween(Fuzz.TRIALS / 2, Fuzz.TRIALS - 1);
        }
    }

    private static void assertClean(Path path) {
        DataSet data = DataSources.at(path).training();
        assertThat(data.classes()).containsExactly("7", "10");
        assertThat(data.labels()).containsExactly(0, 1);
        assertThat(data.images().pixels()).isEqualTo(PIXELS);
    }

    private Path write(String name, String text) {
        AtomicFile.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private static String table(IntFunction<String> spelling) {
        return HEADER + "7," + joined(i -> spelling.apply(PIXELS[i] & 0xFF)) + "\n10,"
                + joined(i -> spelling.apply(PIXELS[16 + i] & 0xFF));
    }

    private static String joined(IntFunction<String> cell) {
        return IntStream.range(0, 16).mapToObj(cell).collect(Collectors.joining(","));
    }
}
