package io.inksieve.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.train.Split;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificationTest {
    private static final String CONFIG = """
            data: {validation: 0.2, calibration: 0.3}
            copies: 1
            views:
              best: {type: ranked, of: [roberts-gradient], size: 100, probe: net}
            experts:
              net: {type: mlp, hidden: 23, epochs: 6, batch: 32, optimiser: {type: adam, rate: 0.02}}
            cascade: {levels: 2, layers: {main: {experts: {net: [best]}}}}
            max-error: 12%
            """;
    private static final DataSet TRAINING = DrawnDigits.draw(1000, 1);

    private static TrainingFixture trained;
    private static Path forms;

    @TempDir
    private Path folder;

    @BeforeAll
    static void train(@TempDir Path shared) {
        trained = fixture(shared, TRAINING);
        trained.train().succeeded();
        forms = shared.resolve("forms");
        IdxFiles.write(forms, "train", DrawnDigits.draw(500, 3));
    }

    @Test
    void inspectShowsThePromiseOfAConfig() {
        assertThat(Run.of("inspect", trained.modelFile()).succeeded().out())
                .contains("certified: at most 12% of accepted digits are wrong, with 95% confidence")
                .contains("300 held-out samples");
    }

    @Test
    void calibrationImagesDecideTheThresholdAndNothingElse() throws IOException {
        DataSet changed = DrawnDigits.draw(1000, 1);
        byte[] others = DrawnDigits.draw(1000, 9).images().pixels();
        int area = changed.images().area();
        for (int image : Split.of(changed, ConfigReader.parse(Config.class, "config", CONFIG, List.of()))
                .calibration()) {
            System.arraycopy(others, image * area, changed.images().pixels(), image * area, area);
        }
        TrainingFixture second = fixture(folder, changed);
        second.train().succeeded();

        ThresholdPolicy first = trained.cascade().thresholdPolicy();
        assertThat(second.cascade().thresholdPolicy()).isNotEqualTo(first);
        Model withFirstThreshold =
                ModelFile.read(trained.modelFile()).with(second.cascade().with(first));
        ModelFile.write(calibrated(), withFirstThreshold);
        assertThat(calibrated()).hasSameBinaryContentAs(trained.modelFile());
    }

    @Test
    void aBoundBeyondAnyModelIsRefusedBeforeTraining() {
        TrainingFixture fixture = fixture(folder, TRAINING);
        Run run = fixture.train("max-error=1%");

        // 1 - 0.0375^(1/300) is 1.0885%.
        assertThat(run.complaint(1)).contains("300 calibration samples", "support is 1.09%", "at least 327 samples");
        assertThat(fixture.out()).isEmptyDirectory();
    }

    @Test
    void anUnprovedBoundKeepsTheEarlierModelAndSavesTheNewOneWithoutAPromise() throws IOException {
        TrainingFixture fixture = fixture(folder, TRAINING);
        AtomicFile.write(fixture.modelFile(), Files.readAllBytes(trained.modelFile()));

        assertThat(fixture.train("max-error=1.3%").complaint(1))
                .contains("cannot certify max-error 1.3%", "uncertified.inksieve");
        assertThat(fixture.modelFile()).hasSameBinaryContentAs(trained.modelFile());
        assertThat(fixture.out().resolve("metrics.json")).doesNotExist();
        assertThat(Run.of("inspect", fixture.out().resolve("uncertified.inksieve"))
                        .out())
                .contains("no error rate is promised")
                .doesNotContain("certified:");
    }

    @Test
    void calibrateRecordsWhatEvaluateThenCounts() throws IOException {
        assertThat(calibrate("--max-error=8%", "--confidence=90%").succeeded().out())
                .contains("at most 8% of accepted digits are wrong, with 90% confidence");

        assertThat(operatingTarget()).isEqualTo(new OperatingTarget.MaxError(0.08, 0.9, counted(), 0));
        assertThat(counted().errors()).isLessThan((int) (0.08 * (500 - counted().rejected())));
    }

    @Test
    void calibrateRejectsTheShareAskedForAndDropsTheOldPromise() throws IOException {
        assertThat(calibrate("--max-reject=0.2").succeeded().out()).contains("no error rate is promised");

        assertThat(counted().rejected()).isEqualTo(100);
        assertThat(operatingTarget()).isEqualTo(new OperatingTarget.MaxReject(0.2, counted()));
    }

    @Test
    void theBestBoundInARefusalIsTheLeastThatPasses() {
        Matcher best = Pattern.compile("the best bound they support is ([0-9.]+)%")
                .matcher(calibrate("--max-error=0.1%").complaint(1));

        assertThat(best.find()).isTrue();
        calibrate("--max-error=" + 0.98 * Double.parseDouble(best.group(1)) + "%")
                .complaint(1);
        assertThat(calibrated()).doesNotExist();
        calibrate("--max-error=" + best.group(1) + "%").succeeded();
    }

    @Test
    void calibrateRefusesTrainingDataAndUnclearRequests() {
        assertThat(Run.of(
                                "calibrate",
                                "--model",
                                trained.modelFile(),
                                trained.data(),
                                "--max-error=9%",
                                "--out",
                                calibrated())
                        .complaint(2))
                .contains("was trained on these images");
        assertThat(calibrate().complaint(2)).contains("give one of");
        assertThat(calibrate("--max-error=1%", "--max-reject=1%").complaint(2)).contains("give one of");
        assertThat(calibrate("--max-error=0").complaint(2)).contains("above 0");
        assertThat(calibrate("--max-reject=1%", "--confidence=99%").complaint(2))
                .contains("goes with --max-error");
    }

    private static TrainingFixture fixture(Path folder, DataSet data) {
        TrainingFixture fixture = new TrainingFixture(folder, data);
        AtomicFile.write(fixture.config(), CONFIG);
        return fixture;
    }

    private Path calibrated() {
        return folder.resolve("calibrated.inksieve");
    }

    private Run calibrate(String... options) {
        return Run.of(Stream.concat(
                        Stream.of("calibrate", "--model", trained.modelFile(), forms, "--out", calibrated()),
                        Arrays.stream(options))
                .toArray());
    }

    private OperatingTarget operatingTarget() {
        return ((ThresholdPolicy.Fitted) ModelFile.read(calibrated()).cascade().thresholdPolicy()).operatingTarget();
    }

    private OperatingTarget.Evidence counted() throws IOException {
        JsonNode counts = new ObjectMapper()
                .readTree(Run.of("evaluate", "--model", calibrated(), forms, "--json")
                        .out());
        return new OperatingTarget.Evidence(
                counts.get("total").intValue(),
                counts.get("rejected").intValue(),
                counts.get("errors").intValue());
    }
}
