package io.inksieve.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.SampleMetadata;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.image.Images;
import io.inksieve.system.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelFormatsTest {
    private static final Images DIGITS = Samples.DIGITS;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "images.npy, labels.npy",
        "X.npy, y.npy",
        "digits.npy, digits_labels.npy",
        "train_images.npy, y_train.npy"
    })
    void anArrayFindsItsLabelsAndHoldsOutAFifth(String images, String labels) {
        Samples.write(
                folder,
                Map.of(
                        images, NpzReadingTest.npy("|u1", "False", "20, 784", DIGITS.pixels()),
                        labels, NpzReadingTest.npy("|u1", "False", "20,", new byte[20])));
        DataSource source = DataSources.at(folder.resolve(images));
        assertThat(DataSources.at(folder).labelled().images().pixels()).isEqualTo(DIGITS.pixels());
        assertThat(source.isSplitByUs()).isTrue();
        assertThat(Samples.of(source.training()))
                .hasSize(16)
                .doesNotContainAnyElementsOf(Samples.of(source.test().orElseThrow()));
        assertThatThrownBy(DataSources.at(folder.resolve(labels))::labelled).hasMessageContaining("these are labels");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "255, 0"})
    void libsvmTextGetsItsSideBackThoughItsLastPixelsAreLeftOut(double divisor, int firstIndex) throws IOException {
        StringBuilder text = new StringBuilder("# digits\n");
        byte[] pixels = DIGITS.pixels().clone();
        pixels[0] = 9;
        for (int i = 0; i < pixels.length; i++) {
            text.append(i % 784 == 0 ? "\n+3" : "");
            if (pixels[i] != 0) {
                text.append(' ').append(i % 784 + firstIndex).append(':').append((pixels[i] & 0xFF) / divisor);
            }
        }
        try (OutputStream out =
                new BZip2CompressorOutputStream(Files.newOutputStream(folder.resolve("mnist.scale.bz2")))) {
            out.write(Samples.text(text.toString()));
        }
        DataSet data = DataSources.at(folder).labelled();
        assertThat(data.classes()).containsExactly("3");
        assertThat(data.images().pixels()).isEqualTo(pixels);
    }

    @ParameterizedTest
    @CsvSource({"zip.train, zip.test, false", "usps, usps.t, true"})
    void uspsRunsFromMinusOneToOne(String training, String test, boolean libsvm) {
        byte[] bar = new byte[256];
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < bar.length; i++) {
            bar[i] = (byte) (i % 16 == 7 ? 255 : i % 16 == 8 ? 51 : 0);
            row.append(libsvm ? " " + (i + 1) + ":" : " ").append((bar[i] & 0xFF) / 127.5 - 1);
        }
        Samples.write(
                folder,
                Map.of(
                        training,
                        Samples.text((libsvm ? "10" : "9.0000") + row),
                        test,
                        Samples.text((libsvm ? "2" : "1") + row)));
        DataSource source = DataSources.at(folder);
        assertThat(source.training().classes()).containsExactly("9");
        assertThat(source.labelled().classes()).containsExactly("1");
        assertThat(source.labelled().images().pixels()).isEqualTo(bar);
    }

    @Test
    void aTableOfPixelsMayNameItsWriters() {
        String names = IntStream.range(0, 16).mapToObj(i -> ",p" + i).collect(Collectors.joining());
        AtomicFile.write(folder.resolve("a.csv"), "file,writer_id,label" + names + "\na.png,Ann,7" + ",0".repeat(16));
        assertThat(DataSources.at(folder).training().metadata()).containsExactly(new SampleMetadata("ann", false));
    }

    @Test
    void idxFilesMayBeInFoldersForTheirParts() {
        IdxFiles.write(folder.resolve("train"), "train", new DataSet(DIGITS, new int[20], List.of("0")));
        IdxFiles.write(
                folder.resolve("test"), "t10k", new DataSet(DIGITS.select(new int[3]), new int[3], List.of("0")));
        AtomicFile.write(folder.resolve("mapping.txt"), "0 A");
        assertThat(DataSources.at(folder).training().size()).isEqualTo(20);
        assertThat(DataSources.at(folder).labelled().size()).isEqualTo(3);
        assertThat(DataSources.at(folder).labelled().classes()).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({"128, 128, 255", "256, 64, 64", "301, 61, 51"})
    void onlyLargeIdxImagesAreAveragedAndKeepTheirThinStrokes(int side, int smallSide, int ink) {
        byte[] line = new byte[side * side];
        IntStream.range(0, side).forEach(y -> line[y * side + 41] = -1);
        IdxFiles.write(folder, "train", new DataSet(new Images(side, side, line), new int[1], List.of("0")));
        Images images = DataSources.at(folder).training().images();
        assertThat(images.width()).isEqualTo(smallSide);
        assertThat(IntStream.range(0, images.area())
                        .map(i -> images.pixels()[i] & 0xFF)
                        .filter(level -> level > 0))
                .hasSize(smallSide)
                .containsOnly(ink);
    }

    @Test
    void randomDamageIsHarmlessOrRefusedInOneLine() throws IOException {
        Files.write(folder.resolve("y.npy"), NpzReadingTest.npy("|u1", "False", "1,", new byte[1]));
        int[] refusals = {
            Fuzz.refusals(
                    folder.resolve("x.npy"),
                    NpzReadingTest.npy("|u1", "False", "1, 4, 4", new byte[16]),
                    UnaryOperator.identity()),
            Fuzz.refusals(
                    folder.resolve("a.svm"),
                    Samples.text("7 1:0.5 6:1 16:0.25\n2 2:1 11:1e-1\n"),
                    UnaryOperator.identity()),
            Fuzz.refusals(
                    folder.resolve("zip.train"),
                    Samples.text(("7" + " -1 0.5".repeat(8) + "\n").repeat(2)),
                    UnaryOperator.identity())
        };
        assertThat(refusals).doesNotContain(0, Fuzz.TRIALS);
    }
}
