package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.metrics.Comparison;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThesisTablesTest {
    @TempDir
    Path folder;

    private PaperRuns runs;

    @BeforeEach
    void makeData() {
        runs = new PaperRuns(new TrainingFixture(folder));
    }

    @Test
    void tableFiveThreeIsTheRateOfTheTenVerifiersAsOneRecogniser() throws IOException {
        runs.reproduce(
                        "zhang2006",
                        "--table=5.3",
                        "--set=experts.singles.samples=100",
                        "--set=data.limit=150",
                        "--set=cascade.layers={reduced-70: null, reduced-50: null, reduced-20: null}")
                .succeeded();
        Scoring scoring = runs.saved("class-specific-thesis");
        int[] votes = scoring.votes(1);
        int[] truth = scoring.data().labels();
        assertThat(votes).as("some digit is misread").isNotEqualTo(truth);
        for (int digit = 0; digit < 10; digit++) {
            int wanted = digit;
            double right = IntStream.range(0, truth.length)
                    .filter(i -> truth[i] == wanted)
                    .mapToDouble(i -> votes[i] == wanted ? 100 : 0)
                    .average()
                    .orElseThrow();
            assertThat(runs.ours("5.3: " + digit + ", 10 features")).isCloseTo(right, within(1e-3));
        }
        assertThat(List.copyOf(runs.rows().keySet()))
                .containsSubsequence("5.3: 0, 100 features", "5.3: 0, 100 features, our settings");
    }

    @Test
    void aLearningCurveEndsAtTheVerifierThatWasTrained() throws IOException {
        runs.reproduce(
                        "zhang2006",
                        "--table=figure 5.8",
                        "--set=experts.singles.samples=100",
                        "--set=experts.small.epochs=3")
                .succeeded();
        List<Comparison.Chart> charts = new ResultFolder(runs.fixture().out())
                .read("class-curves")
                .orElseThrow()
                .comparison()
                .charts();
        assertThat(charts).extracting(Comparison.Chart::up).containsExactly("wrong, %", "loss");
        Comparison.Line validation = charts.get(0).lines().get(1);
        assertThat(validation.x()).containsExactly(1, 2, 3);
        assertThat(validation.y()[2])
                .isNotEqualTo(validation.y()[0])
                .isCloseTo(100 - runs.ours("figure 5.8: 4 against the rest, validation"), within(1e-3));
        double[] loss = charts.get(1).lines().get(0).y();
        assertThat(loss[2]).isLessThan(loss[0]);
    }

    @Test
    void zaramiansSingleNetworksAreThoseOfTheModelAndTheSpeedsAreOneTime() throws IOException {
        runs.reproduce("zaramian2006", "--table=section 5.3", "--set=cascade.levels=1")
                .succeeded();
        Scoring scoring = runs.saved("chain-codes");
        int[] truth = scoring.data().labels();
        List<String> rows = List.of("Pixel network alone", "Chain-code network alone");
        for (int place = 0; place < rows.size(); place++) {
            int[] votes = scoring.votes(scoring.stage("pair.1").members().get(place));
            long right = IntStream.range(0, truth.length)
                    .filter(i -> votes[i] == truth[i])
                    .count();
            assertThat(runs.ours("section 5.3: " + rows.get(place)))
                    .isCloseTo(100.0 * right / truth.length, within(1e-3));
        }
        runs.reproduce("zaramian2006", "--table=section 5.4", "--set=cascade.levels=1")
                .succeeded();
        assertThat(runs.ours("section 5.4: Digits a second at level 1")
                        * runs.ours("section 5.4: Milliseconds up to level 1"))
                .isCloseTo(1000, within(20.0));
    }

    @Test
    void sectionThreeThreeTrainsWithDuplicationAndWithAnOutlierClass() throws IOException {
        Run run = runs.reproduce(
                        "zhang2006",
                        "--table=section 3.3",
                        "--set=data.limit=100",
                        "--set=cascade.levels=1",
                        "--set=experts.net.min-steps=5")
                .succeeded();
        assertThat(run.out())
                .contains("3 more copies", "outliers are added")
                .doesNotContain("are used only in the rows");
        assertThat(runs.saved("duplication").cascade().outlierClass()).isFalse();
        assertThat(runs.saved("outliers").cascade().outlierClass()).isTrue();
        assertThat(run.err().lines().filter(line -> line.contains(" samples")))
                .as("levels are trained again, on more samples")
                .anyMatch(line -> line.contains(" 100 samples"))
                .anyMatch(line -> !line.contains(" 100 samples") && !line.contains(" 105 samples"));
    }
}
