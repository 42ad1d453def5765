package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NiuTablesTest {
    @TempDir
    Path folder;

    private static final String HYBRID = "stage: hybrid.1";

    @Test
    void parametersThresholdsAndMisreadingsAreThoseOfTheSavedModel() throws IOException {
        PaperRuns runs = new PaperRuns(new TrainingFixture(folder));
        String all = IntStream.range(0, 150).boxed().toList().toString();
        Map<String, String> measures = Map.ofEntries(
                Map.entry("cost", "parameter, of: cost, " + HYBRID),
                Map.entry("gamma", "parameter, of: log2-gamma, " + HYBRID),
                Map.entry("epochs", "parameter, of: epochs, stage: cnn.1"),
                Map.entry("weight", "parameter, of: weight, stage: combination.1"),
                Map.entry("no cost", "parameter, of: cost, stage: cnn.1"),
                Map.entry("no expert", "parameter, of: weight, expert: 2, stage: combination.1"),
                Map.entry("misread", "misread, images: " + all + ", " + HYBRID),
                Map.entry("no image", "misread, images: [150], " + HYBRID),
                Map.entry("mean", "rejection, of: rejected, " + HYBRID),
                Map.entry("own mean", "count, of: rejected, scope: alone, " + HYBRID),
                Map.entry("lenient", "rejection, of: wrong, error: 1, " + HYBRID),
                Map.entry("unscaled", "rejection, of: rejected, threshold: 0.3, stage: combination.1"),
                Map.entry("scaled", "count, of: rejected, margin: 0.3, stage: combination.1"));
        List<String> figures = measures.entrySet().stream()
                .map(each -> "{table: '5', row: " + each.getKey() + ", measure: {type: " + each.getValue() + "}}")
                .toList();
        Run.of(
                        "reproduce",
                        "niu2011",
                        "--device=cpu",
                        "--table=5",
                        "--data",
                        runs.fixture().data(),
                        "--out",
                        runs.fixture().out(),
                        "--set=experts.net.epochs=1",
                        "--set=experts.machine={cost: 0.5, gamma: 0.78125}",
                        "--set=cascade.layers.combination.combiner={type: product, search: false, weights: [1, 5]}",
                        "--set=published.figures=" + figures)
                .succeeded();

        assertThat(runs.ours("5: cost")).isEqualTo(0.5);
        assertThat(runs.ours("5: gamma")).as("over 100 features").isCloseTo(-7, within(1e-3));
        assertThat(runs.ours("5: epochs")).isEqualTo(1);
        assertThat(runs.ours("5: weight")).isEqualTo(0.2);
        for (String absent : List.of("5: no cost", "5: no expert", "5: no image")) {
            assertThat(runs.rows().get(absent).required("ours").isNull())
                    .as(absent)
                    .isTrue();
        }
        assertThat(runs.ours("5: misread"))
                .isPositive()
                .isEqualTo(runs.saved("digits").stageErrors("hybrid.1"))
                .isEqualTo(runs.ours("5: lenient"));
        assertThat(runs.ours("5: mean")).isPositive().isEqualTo(runs.ours("5: own mean"));
        assertThat(runs.ours("5: unscaled")).isGreaterThan(runs.ours("5: scaled"));
    }
}
