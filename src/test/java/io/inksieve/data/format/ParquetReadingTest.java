package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetReadingTest {
    @TempDir
    Path folder;

    @Test
    void readsShardsWithTheirClassNamesAndExactPixels() throws IOException {
        Samples.write(
                folder,
                Map.of(
                        "README.md", Samples.text("# Digits"),
                        "data/train-00000-of-00002.parquet", one(ParquetFiles.digit(0), 1),
                        "data/train-00001-of-00002.parquet", one(ParquetFiles.digit(1), 0),
                        "data/test-00000-of-00001.parquet", one(ParquetFiles.digit(2), 1)));
        DataSet data = DataSources.at(folder).training();
        assertThat(data.classes()).containsExactly("a", "b");
        assertThat(data.labels()).containsExactly(1, 0);
        assertThat(data.images().pixels())
                .isEqualTo(Samples.DIGITS.select(new int[] {0, 1}).pixels());
        assertThat(DataSources.at(folder).labelled().images().pixels())
                .isEqualTo(Samples.DIGITS.select(new int[] {2}).pixels());
        Samples.write(folder, Map.of("data/test-00000-of-00001.parquet", one(ParquetFiles.digit(2), -1)));
        assertThat(DataSources.at(folder).test()).isEmpty();
    }

    @Test
    void scansHaveTheirInkExtracted() throws IOException {
        Samples.write(folder, Map.of("mine.parquet", one(Samples.scan(3), 0)));
        assertThat(Samples.of(DataSources.at(folder).labelled())).containsExactly(Samples.scanned("a", null, 3));
    }

    @Test
    void aBadRowIsNamed() throws IOException {
        Path file = folder.resolve("a.parquet");
        Files.write(file, one(new byte[9], 0));
        assertThatThrownBy(DataSources.at(file)::labelled).hasMessageStartingWith(file + ": row 0: not an image");
        Files.write(file, one(ParquetFiles.digit(0), 2));
        assertThatThrownBy(DataSources.at(file)::labelled).hasMessageStartingWith(file + ": row 0: the label 2 is not");
    }

    @Test
    void aPageThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path file = Files.write(
                folder.resolve("a.parquet"), ParquetFiles.of(folder, List.of(new byte[9]), List.of(0), "", 1 << 30));
        assertThatThrownBy(DataSources.at(file)::labelled)
                .hasMessageStartingWith(file + ": it unpacks to over 256000000 bytes");
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        assertThat(Fuzz.refusals(folder.resolve("a.parquet"), one(ParquetFiles.digit(0), 1), UnaryOperator.identity()))
                .isBetween(1, Fuzz.TRIALS - 1);
    }

    private byte[] one(byte[] image, int label) throws IOException {
        return ParquetFiles.of(folder, List.of(image), List.of(label), "\"a\", \"b\"", 0);
    }
}
