package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassSelectionTest {
    private static final String MERGED = "data={classes: [1, 3, 7, 8], merge: [[8, 3]]}";

    @TempDir
    Path folder;

    @Test
    void mergedClassesTakeTheFirstNameInTrainingEvaluationAndCalibration() throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(MERGED).succeeded();
        assertThat(shop.cascade().classes()).containsExactly("1", "8", "7");
        assertThat(shop.metric("total")).isEqualTo(60);
        assertThat(shop.metric("forcedErrors")).isLessThan(6);
        JsonNode again = new ObjectMapper()
                .readTree(Run.of("evaluate", "--json", "--model", shop.modelFile(), shop.data())
                        .succeeded()
                        .out());
        assertThat(again.required("total").intValue()).isEqualTo(60);
        assertThat(again.required("forcedErrors").intValue()).isEqualTo(shop.metric("forcedErrors"));
        assertThat(Run.of(
                                "calibrate",
                                "--model",
                                shop.modelFile(),
                                shop.data(),
                                "--max-reject=10%",
                                "--out",
                                folder.resolve("c"))
                        .succeeded()
                        .out())
                .contains("of 60 held-out");
    }

    @Test
    void mergedClassesCountAsOneInTheNotice() {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(MERGED).succeeded();
        assertThat(Run.of("evaluate", "--model", shop.modelFile(), shop.data())
                        .succeeded()
                        .err())
                .contains("the model's 3 classes");
    }

    @Test
    void dataThatIsAlreadyMergedCalibratesAMergedModel() {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(MERGED).succeeded();
        Path own = folder.resolve("own");
        IdxFiles.write(
                own,
                "train",
                DrawnDigits.draw(200, 6)
                        .select(IntStream.range(0, 200)
                                .filter(i -> i % 10 == 1 || i % 10 == 8)
                                .toArray()));
        assertThat(Run.of(
                                "calibrate",
                                "--model",
                                shop.modelFile(),
                                own,
                                "--max-reject=10%",
                                "--out",
                                folder.resolve("c"))
                        .succeeded()
                        .out())
                .contains("of 40 held-out");
    }

    @Test
    void aTestLimitTakesTheFirstImages() throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train("data.test-limit=37").succeeded();
        assertThat(shop.metric("total")).isEqualTo(37);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        data.classes=[1, x]|the class 'x', which the data lacks
        data.merge=[[1, 2], [2, 3]]|no class is named twice
        data={classes: [1, 2], merge: [[2, 3]]}|must be among 'classes'
        data={classes: [1, 2], merge: [[2, 1]]}|at least 2 classes
        """)
    void aSelectionThatCannotWorkIsExplained(String change, String message) {
        assertThat(new TrainingFixture(folder).train(change).complaint(2)).contains(message);
    }

    /** A config of an earlier release may have a view named as a feature set now is. */
    @Test
    void aViewHidesTheFeatureSetOfItsName() {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(
                        "views.kirsch={type: slice, of: binary-gradient, size: 50}",
                        "cascade.layers.main.experts.net.0=kirsch")
                .succeeded();
        assertThat(shop.cascade().members().get(0).expert().inputs()).isEqualTo(50);
    }
}
