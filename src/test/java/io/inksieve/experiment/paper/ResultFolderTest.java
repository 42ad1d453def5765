package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path folder;

    private PaperRuns runs;

    @BeforeEach
    void makeData() {
        runs = new PaperRuns(new TrainingFixture(folder));
    }

    private Run reproduce(String... options) {
        Stream<String> small = Stream.of(
                "--set=cascade.levels=1", "--set=data.limit=60", "--set=experts.net={hidden: 4, min-steps: 0}");
        return runs.reproduce(
                "zaramian2006", Stream.concat(small, Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void oneTableLeavesTheOthersInTheComparisonAndSaysWhichSettingsEachHad() throws IOException {
        reproduce("--table=11", "--set=seed=2").succeeded();
        double first = runs.ours("11: Level 1");
        reproduce("--table=5").succeeded();
        assertThat(reproduce("--table=6").succeeded().out()).contains("Table 6").doesNotContain("Table 5", "Table 11");
        assertThat(runs.rows().values().stream()
                        .map(row -> row.required("table").textValue())
                        .distinct())
                .containsExactly("5", "6", "11");
        assertThat(runs.ours("11: Level 1")).isEqualTo(first);
        assertThat(runs.text("comparison.html")).contains("Table 5", "Table 6", "Table 11");
        assertThat(runs.text("comparison.md")).containsPattern("For chain-codes, .* For distances, .*--set seed=2");
    }

    @Test
    void theFullScheduleIsAppliedUnderTheUsersOverridesAndKeptApart() throws IOException {
        reproduce("--table=11").succeeded();
        String ordinary = runs.text("comparison.md");
        assertThat(reproduce("--table=11", "--full").succeeded().err()).doesNotContain("done earlier");
        assertThat(runs.text("comparison.md")).isEqualTo(ordinary).contains("30 epochs");
        assertThat(runs.text("full/comparison.md"))
                .contains("--full", "1,000 epochs")
                .doesNotContain("30 epochs");
        assertThat(runs.saved("full/distances").scores(0))
                .as("--set has the last word on the epochs")
                .isEqualTo(runs.saved("distances").scores(0));
    }

    @Test
    void aResultWithoutVerdictsIsKeptUntilItsTableIsRunAgain() throws IOException {
        reproduce("--table=11").succeeded();
        ObjectNode old = (ObjectNode) new ObjectMapper().readTree(runs.text("distances/result.json"));
        old.retain("fingerprint", "comparison");
        old.at("/comparison/rows")
                .forEach(row -> ((ObjectNode) row).remove(List.of("difference", "interval", "margin", "verdict")));
        Files.writeString(runs.fixture().out().resolve("distances/result.json"), old.toString());

        reproduce("--table=5").succeeded();
        assertThat(runs.text("comparison.md")).contains("Table 11", "an earlier release");
        assertThat(runs.rows().get("11: Level 1").required("interval").isArray())
                .isTrue();
        reproduce("--table=11").succeeded();
        assertThat(runs.rows().get("11: Level 1").required("verdict").isTextual())
                .isTrue();
    }
}
