package io.inksieve.cli;

import static io.inksieve.testing.Shapes.image;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.CascadePredictor;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AwkwardDataTest {
    @TempDir
    Path folder;

    @Test
    void fiftyTwoClassesKeepTheirNames() throws IOException {
        // A class is a frame with its number's six bits as bars inside, and a speck that moves from image to image.
        List<String> names = IntStream.range(0, 52)
                .mapToObj(c -> Character.toString(c < 26 ? 'A' + c : 'a' + c - 26))
                .toList();
        int[] labels = IntStream.range(0, 52 * 8).map(i -> i % 52).toArray();
        Images sheet = image(28, 28 * labels.length, (x, line) -> {
            int y = line % 28;
            int label = labels[line / 28];
            boolean bar =
                    x % 14 > 3 && x % 14 < 11 && y % 9 > 3 && y % 9 < 7 && (label >> (y / 9 * 2 + x / 14) & 1) == 1;
            return bar || x % 27 == 0 || y % 27 == 0 || (x == 13 && y == 2 + line / (28 * 52) * 3);
        });
        TrainingFixture fixture =
                new TrainingFixture(folder, new DataSet(new Images(28, 28, sheet.pixels()), labels, names));
        fixture.train("experts.net.epochs=15").succeeded();
        assertThat(fixture.cascade().classes()).isEqualTo(names);
        assertThat(fixture.metric("forcedErrors")).isLessThan(10);
    }

    @Test
    void aClassOfOneSampleIsLearntRatherThanHeldOut() {
        DataSet digits = DrawnDigits.draw(200, 1);
        DataSet data = digits.select(
                IntStream.range(0, 200).filter(i -> i % 10 != 0 || i == 0).toArray());
        TrainingFixture fixture = new TrainingFixture(folder, data);
        fixture.train("experts.net.epochs=30").succeeded();
        assertThat(new CascadePredictor(fixture.cascade())
                        .read(data.images())
                        .get(0)
                        .label())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void imagesThatAreAllAlikeGiveAModelThatCanOnlyGuess(boolean inked) throws IOException {
        Images alike = image(9, 9, (x, y) -> inked && x == y).select(new int[40]);
        int[] labels = IntStream.range(0, 40).map(i -> i % 2).toArray();
        TrainingFixture fixture = new TrainingFixture(folder, new DataSet(alike, labels, List.of("0", "1")));
        fixture.train().succeeded();
        assertThat(fixture.cascade().standardiser().factor()).containsOnly(0);
        assertThat(fixture.metric("forcedErrors")).isEqualTo(inked ? 5 : 10);
    }

    @Test
    void aLayerEndsWhenNoSamplesAreLeftAndSaysSo() {
        TrainingFixture fixture = new TrainingFixture(folder);
        // 300 samples, then 15, then 1.
        Run run = fixture.train("cascade.levels=5", "cascade.pass-on=0.05").succeeded();
        assertThat(run.err()).contains("layer main ends at level 3");
        assertThat(fixture.cascade().stages()).hasSize(3);
    }

    @Test
    void twentyImagesTrainOnceTheAdviceIsTaken() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder, DrawnDigits.draw(20, 1));
        assertThat(fixture.train().complaint(2)).contains("20 images leave none for validation", "max-reject=null");
        assertThat(fixture.train("max-reject=null").succeeded().err())
                .contains("flatter", "any search keeps its first");
        assertThat(fixture.metrics().required("measuredOn").asText()).isEqualTo("training");
        assertThat(fixture.metric("total")).isEqualTo(20);
    }

    static Stream<DataSet> scraps() {
        Images alike = image(9, 9, (x, y) -> x == y).select(new int[40]);
        int[] halves = IntStream.range(0, 40).map(i -> i % 2).toArray();
        return Stream.of(
                DrawnDigits.draw(20, 1),
                DrawnDigits.draw(100, 1)
                        .select(IntStream.range(0, 100)
                                .filter(i -> i % 10 != 0 || i == 0)
                                .toArray()),
                new DataSet(alike, halves, List.of("0", "1")),
                new DataSet(new Images(9, 9, new byte[40 * 81]), halves, List.of("0", "1")));
    }

    /** Twenty images, a class of one, images all alike and images all blank, each down to a level of a few samples. */
    @ParameterizedTest
    @MethodSource("scraps")
    void everyKindOfExpertTrainsOnScraps(DataSet data) {
        TrainingFixture shop = new TrainingFixture(folder, data);
        Run run = Run.of(
                        "train",
                        "src/test/resources/model-1/mixed.yaml",
                        "--device=cpu",
                        "--data",
                        shop.data(),
                        "--out",
                        shop.out(),
                        "--set=max-reject=null",
                        "--set=cascade={levels: 4, pass-on: 0.2}")
                .succeeded();
        assertThat(run.err()).contains("ends at level");
        assertThat(new CascadePredictor(shop.cascade())
                        .read(DrawnDigits.draw(10, 3).images()))
                .allMatch(prediction -> prediction.confidence() >= 0 && prediction.confidence() <= 1);
    }

    @Test
    void oneClassIsRefused() {
        TrainingFixture fixture =
                new TrainingFixture(folder, DrawnDigits.draw(1, 1).select(new int[8]));
        assertThat(fixture.train().complaint(2)).contains("at least 2 classes");
    }
}
