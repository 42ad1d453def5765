package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetAndSeedsTest {
    @TempDir
    Path folder;

    @Test
    void theSheetShowsEveryErrorAlsoFromStoredResultsAndTheTestSeesEverySeed() throws IOException {
        PaperRuns runs = new PaperRuns(new TrainingFixture(folder));
        String[] options = {
            "--table=IV",
            "--set=published.runs=3",
            "--set=experts.chains.epochs=1",
            "--set=experts.small.epochs=1",
            "--set=experts.map={side: 1, rounds: 1}",
            "--set=published.charts=[{table: IV, kind: misread, stages: som.1}]",
            "--set=published.figures=[{table: IV, row: p, measure: {type: kruskal-wallis, stage: kirsch.1, against: som.1}}]"
        };
        runs.reproduce("cho1997", options).succeeded();
        String page = runs.text("comparison.html");
        int errors = runs.saved("mnist/seed-1").stageErrors("som.1");

        assertThat(errors).isPositive();
        assertThat(page.split("<img ", -1)).hasSize(errors + 1);
        assertThat(runs.ours("IV: p")).as("a map of one node always loses").isEqualTo(0.1);
        assertThat(runs.reproduce("cho1997", options).succeeded().err()).contains("done earlier");
        assertThat(runs.text("comparison.html")).isEqualTo(page);
    }
}
