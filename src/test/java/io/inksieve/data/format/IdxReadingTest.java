package io.inksieve.data.format;

import static io.inksieve.data.format.IdxFiles.gzip;
import static io.inksieve.data.format.IdxFiles.idx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.image.Images;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdxReadingTest {
    private static final String IMAGES = "train-images-idx3-ubyte";
    private static final String LABELS = "train-labels-idx1-ubyte";
    /** Two images of two rows and three columns. */
    private static final byte[] PIXELS = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, -1};

    private static final byte[] SOUND = idx(PIXELS, 2, 2, 3);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "train-images-idx3-ubyte, train-labels-idx1-ubyte.gz",
        "train-images.idx3-ubyte, train-labels.idx1-ubyte",
        "MNIST/raw/train-images-idx3-ubyte.gz, MNIST/raw/train-labels-idx1-ubyte",
        "raw/TRAIN-IMAGES-IDX3-UBYTE, raw/train-labels-idx1-ubyte",
        "contest_images.idx, contest_labels.idx"
    })
    void findsEverySpellingAndUnpacksByContent(String images, String labels) {
        write(images, gzip(SOUND));
        write(labels, idx(new byte[] {-56, 3}, 2));
        DataSet data = DataSources.at(folder).training();
        assertThat(data.images()).usingRecursiveComparison().isEqualTo(new Images(3, 2, PIXELS));
        assertThat(data.classes()).containsExactly("3", "200");
        assertThat(data.labels()).containsExactly(1, 0);
        assertThat(DataSources.at(folder).test()).isEmpty();
    }

    @Test
    void trainingNeverOpensTheTestFiles() {
        writeSound();
        write("t10k-images-idx3-ubyte", new byte[] {1});
        DataSource source = DataSources.at(folder);
        assertThat(source.training().size()).isEqualTo(2);
        assertThatThrownBy(source::test).hasMessageEndingWith("t10k-images-idx3-ubyte: the file is cut short");
    }

    @Test
    void aFolderIsEvaluatedOnItsTestPartAndAFileOnItself() {
        DataSet letters = new DataSet(new Images(3, 2, PIXELS), new int[] {0, 1}, List.of("a b", "ß"));
        IdxFiles.write(folder, "test", letters.select(new int[] {1}));
        assertThatThrownBy(DataSources.at(folder)::training).hasMessageContaining("these are test images");
        IdxFiles.write(folder, "train", letters);
        assertThat(DataSources.at(folder).labelled().classes()).containsExactly("ß");
        assertThat(DataSources.at(folder.resolve(IMAGES)).labelled())
                .usingRecursiveComparison()
                .isEqualTo(letters);
        assertThat(DataSources.at(folder).name()).isEqualTo(IMAGES);
    }

    @Test
    void turnsEmnistUprightAndDecodesItsMapping() {
        write("emnist-letters-" + IMAGES + ".gz", gzip(SOUND));
        write("emnist-letters-" + LABELS + ".gz", gzip(idx(new byte[] {26, 1}, 2)));
        write("emnist-letters-mapping.txt", "1 65 97\r\n26 90 122\r\n".getBytes(StandardCharsets.UTF_16));
        DataSet data = DataSources.at(folder).training();
        assertThat(data.images().width()).isEqualTo(2);
        assertThat(data.images().pixels()).containsExactly(1, 4, 2, 5, 3, 6, 7, 10, 8, 11, 9, -1);
        assertThat(data.classes()).containsExactly("A", "Z");
        assertThat(data.labels()).containsExactly(1, 0);
        write("emnist-digits-" + IMAGES, SOUND);
        assertThatThrownBy(() -> DataSources.at(folder)).hasMessageContaining("holds several data sets");
    }

    @Test
    void namesTheFileAndWhatIsWrongWithIt() {
        assertRefused(IMAGES, Arrays.copyOf(SOUND, 24), "the file is cut short: it holds 1 of 2 images");
        assertRefused(IMAGES, Arrays.copyOf(gzip(SOUND), 20), "the file is cut short");
        assertRefused(IMAGES, Arrays.copyOf(SOUND, 29), "it goes on after the 2 images");
        assertRefused(IMAGES, "<html>".getBytes(StandardCharsets.UTF_8), "it looks like a web page");
        assertRefused(IMAGES, idx(new byte[2], 2), "IDX images have 3 dimensions, but this file has 1");
        assertRefused(IMAGES, idx(PIXELS, 4, 1, 3), "has 4 images, but " + LABELS + " has 2 labels");
        assertRefused(IMAGES, idx(PIXELS, -1, 28, 28), "its header gives 4294967295 samples");
        assertRefused(IMAGES, idx(PIXELS, 2, 0, 3), "its header gives 0 rows");
        assertRefused(IMAGES, idx(PIXELS, 9_000_000, 4096, 4096), "pixels; the limit is 2000000000");
        byte[] badChecksum = gzip(SOUND);
        badChecksum[badChecksum.length - 6] ^= 1;
        assertRefused(IMAGES, badChecksum, "its gzip data is damaged");
    }

    @Test
    void aLargeClaimIsCheckedAgainstTheContent() {
        write(IMAGES, gzip(idx(PIXELS, 100, 4096, 4096)));
        write(LABELS, idx(new byte[100], 100));
        assertThatThrownBy(DataSources.at(folder)::training).hasMessageEndingWith("it holds 0 of 100 images");
    }

    @ParameterizedTest
    @CsvSource({"0 A, has no line for label 1", "0 A;0 B, :2: label 0 is named twice", "A 0, :1: expected a label's"})
    void refusesAMappingThatDoesNotFit(String lines, String problem) {
        assertRefused("mapping.txt", lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8), problem);
    }

    @Test
    void saysWhatIsMissing() {
        assertThatThrownBy(() -> DataSources.at(folder.resolve("x"))).hasMessageEndingWith("no such file or folder");
        assertThatThrownBy(() -> DataSources.at(folder)).hasMessageContaining("no data set here");
        write(IMAGES, SOUND);
        assertThatThrownBy(DataSources.at(folder)::training).hasMessageEndingWith("expected " + LABELS + " beside it");
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() {
        writeSound();
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = trial % 2 == 0 ? SOUND.clone() : gzip(SOUND);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            write(IMAGES, damaged);
            try {
                assertThat(DataSources.at(folder).training().images().pixels()).hasSameSizeAs(PIXELS);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).contains(IMAGES).hasLineCount(1);
            }
        }
    }

    private void assertRefused(String name, byte[] content, String problem) {
        writeSound();
        write(name, content);
        assertThatThrownBy(DataSources.at(folder)::training)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve(name).toString())
                .hasMessageContaining(problem);
    }

    private void writeSound() {
        write(IMAGES, SOUND);
        write(LABELS, idx(new byte[] {0, 1}, 2));
    }

    private void write(String name, byte[] content) {
        AtomicFile.write(folder.resolve(name), content);
    }
}
