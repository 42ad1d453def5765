package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.inksieve.config.Config;
import io.inksieve.data.format.IdxFiles;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.yaml.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command: what it lists, runs, shares between configs and resumes. */
class ReproduceTest {
    @TempDir
    Path folder;

    private PaperRuns runs;

    @BeforeEach
    void makeData() {
        runs = new PaperRuns(new TrainingFixture(folder));
    }

    @Test
    void withNoNameThePapersAreListed() {
        assertThat(Run.of("reproduce").succeeded().out())
                .contains("zhang2006", "zaramian2006", "cruz2013", "cho1997", "niu2011");
        assertThat(Run.of("reproduce", "zang2006").complaint(2)).contains("zhang2006");
        assertThat(runs.reproduce("zhang2006", "--table=9.9").complaint(2)).contains("9.9", "4.6");
    }

    @Test
    void everyConfigOfEveryPaperLoadsAndListsItsDepartures() {
        Paper.all()
                .forEach((name, paper) -> paper.configs().forEach(each -> {
                    Config config = ConfigReader.read(Config.class, "papers/" + name + "/" + each, List.of());
                    Config full =
                            ConfigReader.read(Config.class, "papers/" + name + "/" + each, paper.fullSchedule(each));
                    assertThat(full.equals(config))
                            .as(each)
                            .isEqualTo(paper.fullSchedule(each).isEmpty());
                    assertThat(config.published().figures()).as(each).isNotEmpty();
                    assertThat(config.published().departures()).as(each).isNotEmpty();
                    assertThat(config.copies())
                            .as("no paper distorts for an MLP")
                            .isZero();
                }));
    }

    @Test
    void divergencesAndTimesPassOverLayersThatWaitForOthers() throws IOException {
        runs.reproduce(
                        "cho1997",
                        "--set=published.runs=1",
                        "--set=experts.chains.epochs=1",
                        "--set=published.charts=[{table: figure 1, kind: divergence, views: kirsch}]",
                        "--set=published.figures=[{table: '1', row: absent, measure: {type: training-time, network: 50}}]")
                .succeeded();
        assertThat(runs.text("comparison.html")).contains("Figure 1", "<polyline");
        assertThat(runs.rows().get("1: absent").required("ours").isNull()).isTrue();
    }

    @Test
    void oneTableSharesFeaturesAgreesWithEvaluateAndResumes() throws IOException {
        Run first = runs.reproduce("zhang2006", "--table=7.8").succeeded();
        assertThat(first.err().lines().filter(line -> line.startsWith("features")))
                .as("three configs, one extraction")
                .hasSize(1);
        assertThat(runs.rows()).hasSize(12);
        JsonNode counts = new ObjectMapper()
                .readTree(Run.of(
                                "evaluate",
                                "--json",
                                "--model",
                                runs.fixture().out().resolve("scheme-3/model.inksieve"),
                                runs.fixture().data())
                        .succeeded()
                        .out());
        assertThat(runs.ours("7.8: Three gates, rejected"))
                .isEqualTo(counts.required("rejected").doubleValue());
        assertThat(runs.ours("7.8: Three gates, wrong"))
                .isEqualTo(counts.required("errors").doubleValue());
        assertThat(runs.text("comparison.html")).contains("Table 7.8", "99.19%");
        assertThat(runs.reproduce("zhang2006", "--table=figure 7.8").succeeded().err())
                .contains("done earlier");
        assertThat(runs.text("comparison.html")).contains("Figure 7.8", "<polyline");

        Files.delete(runs.fixture().out().resolve("scheme-2/result.json"));
        Run again = runs.reproduce("zhang2006", "--table=7.8").succeeded();
        assertThat(again.err()).contains("scheme-1: done earlier").doesNotContain("scheme-2: done earlier");
        assertThat(again.out()).isEqualTo(first.out()).isEqualTo(runs.text("comparison.md"));
    }

    @Test
    void otherTestImagesAreNotAnsweredFromEarlierResults() {
        runs.reproduce("zhang2006", "--table=section 4.3").succeeded();
        IdxFiles.write(runs.fixture().data(), "t10k", DrawnDigits.draw(50, 3));
        assertThat(runs.reproduce("zhang2006", "--table=section 4.3")
                        .succeeded()
                        .err())
                .doesNotContain("done earlier");
    }
}
