package io.inksieve.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.Prediction;
import io.inksieve.config.Config;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.expert.Calibration;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored in format 1 must open, and read the same, in every later release. Never renew these files. */
class FormatOneTest {
    private static final Path FOLDER = Path.of("src/test/resources/model-1");

    /** A line holds the label, the stage and the confidence. */
    @ParameterizedTest
    @CsvSource({"model.inksieve,decisions.txt,7", "mixed.inksieve,mixed-decisions.txt,6"})
    void theModelDecidesAsItDid(String file, String answers, int sweep) throws IOException {
        Model model = ModelFile.read(FOLDER.resolve(file));
        List<String> expected = Files.readAllLines(FOLDER.resolve(answers));
        List<Prediction> predictions = new CascadePredictor(model.cascade())
                .read(DrawnDigits.draw(expected.size(), 7).images());
        assertThat(predictions).hasSameSizeAs(expected);
        assertThat(predictions.stream().map(Prediction::stage).distinct())
                .as("every open stage accepts some")
                .hasSize(sweep);
        for (int i = 0; i < predictions.size(); i++) {
            Prediction prediction = predictions.get(i);
            String line = expected.get(i);
            assertThat(line).startsWith(prediction.label() + " " + prediction.stage() + " ");
            // For an outlier the line has the stage's lowest calibrated value, in place of the guess's own probability.
            double calibrated = prediction.outlier()
                    ? Calibration.probability(
                            model.cascade().effectiveFallback().calibration().logOdds(RuleEvaluator.NEVER))
                    : prediction.confidence();
            assertThat(calibrated).isCloseTo(Double.parseDouble(line.replaceAll(".* ", "")), within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({"model.inksieve,config.yaml", "mixed.inksieve,mixed.yaml"})
    void theConfigMeansWhatItDidDefaultsIncluded(String file, String config) {
        Model model = ModelFile.read(FOLDER.resolve(file));
        assertThat(ConfigReader.read(Config.class, FOLDER.resolve(config).toString(), List.of()))
                .isEqualTo(ConfigReader.parse(Config.class, "the model's config", model.config(), List.of()));
    }
}
