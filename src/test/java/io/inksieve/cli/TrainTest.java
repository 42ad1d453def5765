package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What one run writes and prints, and what the other commands make of it. */
class TrainTest {
    private static TrainingFixture fixture;
    private static Run run;

    @BeforeAll
    static void train(@TempDir Path folder) {
        fixture = new TrainingFixture(folder);
        run = fixture.train().succeeded();
    }

    @Test
    void metricsHaveThePromisedKeys() throws IOException {
        JsonNode metrics = fixture.metrics();
        for (String key : List.of("total", "correct", "errors", "rejected", "forcedErrors")) {
            assertThat(metrics.required(key).isInt()).as(key).isTrue();
        }
        assertThat(metrics.required("device").asText()).isEqualTo("cpu");
        assertThat(metrics.required("measuredOn").asText()).isEqualTo("test");
        assertThat(metrics.required("seconds").fieldNames()).toIterable().contains("features", "networks", "gates");
    }

    @Test
    void countsAreThoseOfReadingTheTestSet() throws IOException {
        DataSet test = DataSources.at(fixture.data()).labelled();
        List<Prediction> predictions = new CascadePredictor(fixture.cascade()).read(test.images());
        int[] wrong = IntStream.range(0, 150)
                .filter(i -> predictions.get(i).label() != test.labels()[i])
                .toArray();
        int errors = (int)
                IntStream.of(wrong).filter(i -> predictions.get(i).accepted()).count();
        int accepted = (int) predictions.stream().filter(Prediction::accepted).count();
        assertThat(fixture.metric("total")).isEqualTo(150);
        assertThat(fixture.metric("forcedErrors")).isEqualTo(wrong.length).isLessThan(15);
        assertThat(fixture.metric("errors")).isEqualTo(errors);
        assertThat(fixture.metric("correct")).isEqualTo(accepted - errors);
        assertThat(fixture.metric("rejected")).isEqualTo(150 - accepted).isPositive();
    }

    @Test
    void eachStageMeetsWhatTheOneBeforeRejected() throws IOException {
        assertThat(fixture.metrics().required("stages").findValuesAsText("name"))
                .containsExactly("main.1", "main.2");
        int left = 150;
        for (JsonNode stage : fixture.metrics().required("stages")) {
            assertThat(stage.required("reached").intValue()).isEqualTo(left);
            left -= stage.required("correct").intValue()
                    + stage.required("errors").intValue();
            assertThat(stage.required("rejected").intValue()).isEqualTo(left);
        }
        assertThat(fixture.metric("rejected")).isEqualTo(left);
    }

    @Test
    void resultsGoToStandardOutputAndProgressToStandardError() {
        assertThat(run.out())
                .contains("recognised", "rejected", "wrong", "main.2")
                .doesNotContain("device:");
        assertThat(run.err()).contains("device: cpu").doesNotContain("recognised");
    }

    @Test
    void evaluateRepeatsTheMetrics() throws IOException {
        Run evaluation = Run.of("evaluate", "--model", fixture.modelFile(), fixture.data(), "--json");
        JsonNode printed = new ObjectMapper().readTree(evaluation.succeeded().out());
        assertThat(printed.fieldNames())
                .toIterable()
                .contains("total", "correct", "errors", "rejected", "forcedErrors", "stages");
        for (Map.Entry<String, JsonNode> entry : printed.properties()) {
            assertThat(fixture.metrics().get(entry.getKey())).as(entry.getKey()).isEqualTo(entry.getValue());
        }
    }

    @Test
    void evaluateRefusesAClassThatTheModelNeverLearnt(@TempDir Path folder) {
        IdxFiles.write(folder, "t10k", new DataSet(DrawnDigits.draw(1, 1).images(), new int[1], List.of("Q")));
        assertThat(Run.of("evaluate", "--model", fixture.modelFile(), folder).complaint(2))
                .contains("'Q'");
    }

    @Test
    void inspectShowsClassesNetworksAndTheOperatingTarget() {
        assertThat(Run.of("inspect", fixture.modelFile()).succeeded().out())
                .contains("0 1 2 3 4 5 6 7 8 9", "some 67-23-10", "scheme-3", "fitted to reject 10% of 100")
                .doesNotContain(fixture.data().toString());
    }
}
