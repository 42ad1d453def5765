package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.image.file.Pictures;
import io.inksieve.image.scan.Scan;
import io.inksieve.system.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderReadingTest {
    private static final Images DIGITS = DrawnDigits.draw(20, 1).images();

    @TempDir
    Path folder;

    @Test
    void labelsEachImageByItsFolderAndIgnoresClutter() throws IOException {
        add("archive/Training/10/a.png", 0);
        add("archive/Training/9/deeper/no extension", 1);
        Pictures.write(
                folder.resolve("archive/Training/= x/pages.tif"),
                "tiff",
                Pictures.scan(DIGITS, 2),
                Pictures.scan(DIGITS, 3));
        add("archive/Training/.cache/a.png", 4);
        add("__MACOSX/9/a.png", 5);
        for (String clutter : List.of("Thumbs.db", "._a.png", "notes.txt")) {
            AtomicFile.write(folder.resolve("archive/Training/9/" + clutter), "clutter");
        }
        Files.createSymbolicLink(folder.resolve("archive/Training/9/loop"), Path.of("."));
        DataSet data = DataSources.at(folder).training();
        assertThat(data.classes()).containsExactly("9", "10", "= x");
        assertThat(samples(data))
                .containsExactlyInAnyOrder(sample("10", 0), sample("9", 1), sample("= x", 2), sample("= x", 3));
        assertThat(DataSources.at(folder).test()).isEmpty();
    }

    @Test
    void trainingNeverOpensTheTestFolder() {
        add("train/1/a.png", 0);
        AtomicFile.write(folder.resolve("test/1/b.png"), "damaged");
        assertThat(DataSources.at(folder).training().size()).isEqualTo(1);
        assertThatThrownBy(DataSources.at(folder)::labelled)
                .hasMessageStartingWith(folder.resolve("test/1/b.png") + ": not an image");
    }

    @Test
    void holdsOutAFifthOfEachClassButEvaluatesOnEverything() {
        for (int i = 0; i < 20; i++) {
            add((i < 15 ? "a/" : "b/") + i + ".png", i);
        }
        DataSource source = DataSources.at(folder);
        DataSet test = source.test().orElseThrow();
        assertThat(test.labels()).containsExactlyInAnyOrder(0, 0, 0, 1);
        assertThat(samples(source.training())).hasSize(16).doesNotContainAnyElementsOf(samples(test));
        assertThat(samples(source.labelled()))
                .hasSize(20)
                .isEqualTo(samples(DataSources.at(folder).labelled()));
    }

    @Test
    void imagesWithoutClassFoldersAreNoDataSet() {
        add("a.png", 0);
        assertThatThrownBy(() -> DataSources.at(folder)).hasMessageContaining("a folder of images for each class");
        assertThatThrownBy(() -> DataSources.at(folder.resolve("a.png"))).hasMessageContaining("this is one image");
    }

    private void add(String name, int digit) {
        Pictures.write(folder.resolve(name), "png", Pictures.scan(DIGITS, digit));
    }

    private static String sample(String label, int digit) {
        return label
                + Arrays.toString(Scan.of(Pictures.scan(DIGITS, digit)).image().pixels());
    }

    private static List<String> samples(DataSet data) {
        return IntStream.range(0, data.size())
                .mapToObj(i -> data.classes().get(data.labels()[i])
                        + Arrays.toString(data.images().select(new int[] {i}).pixels()))
                .toList();
    }
}
