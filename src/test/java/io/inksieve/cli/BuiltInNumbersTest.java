package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.config.NumberConfig;
import io.inksieve.store.BuiltInModel;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.yaml.ConfigReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The number model in the box. */
class BuiltInNumbersTest {
    @TempDir
    Path folder;

    private Run read(BufferedImage picture, String... options) throws IOException {
        Path file = folder.resolve("field.png");
        ImageIO.write(picture, "png", file.toFile());
        return Run.of(Stream.concat(Stream.of("read", "--number", file), Stream.of(options))
                        .toArray())
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0048", "-365", "2026-03"})
    void readsZerosSignsAndDashes(String text) throws IOException {
        assertThat(read(FieldPictures.of(text, 0), "--format=json").out()).contains("\"label\":\"" + text + "\"");
    }

    /** Some drawn digits are sloppy on purpose, so forty in a row need not all be right. */
    @Test
    void readsFortyCharactersAndAcceptsThemOnlyIfAllAreRight() throws IOException {
        String text = "9024683502468350246835024683502468350246";

        JsonNode answer = new ObjectMapper()
                .readTree(read(FieldPictures.of(text, 0), "--format=json").out());

        String label = answer.get("label").textValue();
        assertThat(label).hasSize(40);
        assertThat(IntStream.range(0, 40).filter(i -> label.charAt(i) != text.charAt(i)))
                .hasSizeLessThan(3);
        assertThat(label.equals(text) || !answer.get("accepted").booleanValue()).isTrue();
    }

    @Test
    void findsASlantedNumberOnAPage() throws IOException {
        BufferedImage page = FieldPictures.onPage(FieldPictures.of("-40825", 0), 200, 250, 0.15);

        assertThat(read(page, "--format=json").out()).contains("\"label\":\"-40825\"");
    }

    @Test
    void aPatternDoesNotRepairWhatIsClearlyWritten() throws IOException {
        assertThat(read(FieldPictures.of("4026", 0), "--pattern=[5-9]\\d{3}").out())
                .contains("rejected, pattern mismatch; best guess 4026");
    }

    @Test
    void itsConfigIsTheStockOne() {
        assertThat(ConfigReader.parse(
                        NumberConfig.class, "model", BuiltInModel.numbers().config(), List.of()))
                .isEqualTo(ConfigReader.read(NumberConfig.class, "numbers", List.of()));
    }

    /** On the parts that settings may be chosen on, so that a change to the strips or the decoder shows here. */
    @ParameterizedTest
    @CsvSource({"cheques, 0.82, 4", "comb-boxes, 0.9, 1"})
    void readsRealFields(String set, double least, int mostWrong) throws IOException {
        JsonNode metrics = new ObjectMapper()
                .readTree(Run.of(
                                "evaluate",
                                "--number",
                                "--json",
                                Prerequisites.data("numbers").resolve(set + "/train"))
                        .succeeded()
                        .out());

        double total = metrics.get("total").doubleValue();
        assertThat(1 - metrics.get("forcedErrors").intValue() / total).isGreaterThanOrEqualTo(least);
        assertThat(metrics.get("errors").intValue()).isLessThanOrEqualTo(mostWrong);
    }
}
