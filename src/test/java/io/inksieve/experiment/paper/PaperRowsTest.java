package io.inksieve.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.expert.svm.Svm;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each paper's rows add up, and are those of the models that were saved. */
class PaperRowsTest {
    @TempDir
    Path folder;

    private PaperRuns runs;

    @BeforeEach
    void makeData() {
        runs = new PaperRuns(new TrainingFixture(folder));
    }

    /** Of the 150 test images. */
    private static double percentRight(int errors) {
        return 100 - errors / 1.5;
    }

    @Test
    void cruzsCombinersShareNineNetworksAndEachRowIsThatOfItsCombiner() {
        Run run = runs.reproduce(
                        "cruz2013",
                        "--table=6",
                        "--set=experts.net={hidden: 15, min-steps: 20}",
                        "--set=published.runs=2")
                .succeeded();
        assertThat(run.err().lines().filter(line -> line.contains("18 networks")))
                .hasSize(1);
        assertThat(run.out()).contains("several seeds").doesNotContain("one run");
        Map<String, JsonNode> rows = runs.rows();
        assertThat(rows)
                .hasSize(8)
                .allSatisfy((name, row) -> assertThat(row.required("range")).hasSize(2));
        List<Scoring> seeds = List.of(runs.saved("digits/seed-1"), runs.saved("digits/seed-2"));
        Map<String, String> stages = Map.of(
                "Sum",
                "sum",
                "Product",
                "product",
                "Maximum",
                "maximum",
                "Median",
                "median",
                "Vote",
                "vote",
                "MLP, all views",
                "mlp-all",
                "MLP, six views",
                "mlp-selection");
        stages.forEach((row, layer) -> {
            assertThat(seeds.get(0).stage(layer + ".1").combiner().kind()).isEqualTo(layer.replaceAll("-.*", ""));
            assertThat(seeds.get(0).stage(layer + ".1").members()).hasSize(row.contains("six") ? 6 : 9);
            assertMeanAndRange(rows.get("6: " + row), seeds, seed -> seed.stageErrors(layer + ".1"));
        });
        assertMeanAndRange(rows.get("6: Oracle"), seeds, PaperRowsTest::missedByAll);
        assertThat(stages.keySet().stream().map(row -> runs.ours("6: " + row)).distinct())
                .as("the rows can be told apart")
                .hasSizeGreaterThan(2);
        assertThat(seeds)
                .allSatisfy(seed -> assertThat(seed.cascade().members()).hasSize(9));
        assertThat(seeds.get(0).scores(0)).isNotEqualTo(seeds.get(1).scores(0));
    }

    private static int missedByAll(Scoring scoring) {
        List<int[]> votes = IntStream.range(0, scoring.cascade().members().size())
                .mapToObj(scoring::votes)
                .toList();
        int[] truth = scoring.data().labels();
        return (int) IntStream.range(0, truth.length)
                .filter(i -> votes.stream().noneMatch(each -> each[i] == truth[i]))
                .count();
    }

    private static void assertMeanAndRange(JsonNode row, List<Scoring> seeds, ToIntFunction<Scoring> errors) {
        DoubleSummaryStatistics rates = seeds.stream()
                .mapToDouble(seed -> percentRight(errors.applyAsInt(seed)))
                .summaryStatistics();
        assertThat(new double[] {
                    row.required("ours").doubleValue(),
                    row.at("/range/0").doubleValue(),
                    row.at("/range/1").doubleValue()
                })
                .as(row.required("row").textValue())
                .containsExactly(new double[] {rates.getAverage(), rates.getMin(), rates.getMax()}, within(1e-3));
    }

    @Test
    void chosTablesAddUpAndAreNotTestedForSignificanceOnOtherData() throws IOException {
        Run run = runs.reproduce("cho1997", "--set=published.runs=1", "--set=experts.chains.epochs=2")
                .succeeded();
        assertThat(run.err()).contains("usps: left out");
        assertThat(run.out())
                .contains("CENPARMI", "no verdict")
                .doesNotContain("| agrees", "| differs", "| cannot tell");
        double right = runs.ours("II: MNIST, fuzzy, recognised");
        double wrong = runs.ours("II: MNIST, fuzzy, substituted");
        assertThat(right + wrong + runs.ours("II: MNIST, fuzzy, rejected")).isCloseTo(100, within(1e-3));
        assertThat(runs.ours("II: MNIST, fuzzy, reliability")).isCloseTo(100 * right / (right + wrong), within(1e-3));
        assertThat(IntStream.range(0, 10)
                                .mapToDouble(digit -> runs.ours("IV: MNIST, SOM, digit " + digit))
                                .sum()
                        / 10)
                .isCloseTo(runs.ours("III: MNIST, SOM, recognised"), within(1e-3));
        assertThat(runs.text("comparison.html")).contains("Figure 10", "<rect", "Figure 13", "<polyline");
    }

    @Test
    void niusThresholdsTradeErrorsForRejects() {
        Run.of(
                        "reproduce",
                        "niu2011",
                        "--device=cpu",
                        "--data",
                        runs.fixture().data(),
                        "--out",
                        runs.fixture().out(),
                        "--set=experts.net.epochs=1")
                .succeeded();
        assertThat(runs.ours("6: Threshold 0.0, rejected")).isZero();
        assertThat(runs.ours("6: Threshold 0.0, wrong"))
                .isEqualTo(runs.ours("3: All errors"))
                .isGreaterThan(runs.ours("6: Threshold 0.5, wrong"));
        assertThat(runs.ours("2: Hybrid, wrong")).isCloseTo(runs.ours("3: All errors") / 1.5, within(1e-3));
        assertThat(runs.ours("6: Threshold 0.5, rejected"))
                .isPositive()
                .isLessThan(runs.ours("6: Threshold 0.9, rejected"));
        Scoring scoring = runs.saved("digits");
        Svm svm = (Svm) scoring.cascade()
                .members()
                .get(scoring.stage("svm.1").members().get(0))
                .expert();
        assertThat(runs.ours("8: SVM, support vectors")).isEqualTo(svm.supportVectors());
        assertThat(runs.ours("8: CNN, megabytes"))
                .as("Simard's weights")
                .isCloseTo(4e-6 * (26 * 25 + 626 * 50 + 1251 * 100 + 1010), within(1e-4));
    }

    @Test
    void zaramiansTablesAddUp() {
        runs.reproduce("zaramian2006", "--set=cascade.rule.threshold=0.3").succeeded();
        Map<String, JsonNode> rows = runs.rows();
        assertThat(rows.keySet().stream().map(key -> key.replaceAll(":.*", "")))
                .contains("2", "3", "4", "5", "6", "7", "8", "10", "11");
        double accepted = runs.ours("3: Level 1, accepted");
        double rejected = runs.ours("3: Level 1, rejected");
        assertThat(accepted)
                .isPositive()
                .isEqualTo(150 - rejected)
                .isEqualTo(runs.ours("4: Level 1, right") + runs.ours("4: Level 1, wrong"));
        double disagreements = runs.ours("5: Level 1, disagreements");
        assertThat(disagreements)
                .isPositive()
                .isEqualTo(rejected - runs.ours("6: Level 1, unsure agreements"))
                .isEqualTo(runs.ours("10: Level 1, one right") + runs.ours("10: Level 1, both wrong"));
        assertThat(Stream.of("recognised", "rejected", "wrong")
                        .mapToDouble(what -> runs.ours("8: Rejecting if all disagree, " + what))
                        .sum())
                .isCloseTo(100, within(1e-3));
        assertThat(rows.get("8: No rejection, recognised").required("published").doubleValue())
                .isEqualTo(96.58);
    }

    @Test
    void everyHybridSetGetsAFigureAndThreeGetACurve() throws IOException {
        runs.reproduce("zhang2006", "--table=4.6", "--set=experts.net.min-steps=500")
                .succeeded();
        Map<String, JsonNode> rows = runs.rows();
        Scoring scoring = runs.saved("hybrid-sets");
        assertThat(rows).hasSize(7);
        for (String set : List.of("a", "b", "c", "d", "e", "f", "g")) {
            assertThat(runs.ours("4.6: Set " + set.toUpperCase(Locale.ROOT)))
                    .as(set)
                    .isGreaterThan(40)
                    .isCloseTo(percentRight(scoring.stageErrors(set + ".1")), within(1e-3));
        }
        assertThat(scoring.cascade().members())
                .as("each set has its own features")
                .extracting(member ->
                        IntStream.of(member.columns()).sorted().boxed().toList())
                .hasSize(7)
                .doesNotHaveDuplicates();
        runs.reproduce("zhang2006", "--table=figure 4.8", "--set=experts.net.min-steps=500")
                .succeeded();
        assertThat(runs.text("comparison.html").split("<polyline", -1)).hasSize(4);
    }

    @Test
    void clusterVerifiersAreMeasuredOnTheirOwnClasses() {
        runs.reproduce("zhang2006", "--table=5.5", "--set=experts.small.epochs=2")
                .succeeded();
        Scoring scoring = runs.saved("clusters");
        assertThat(((Verifiers) scoring.cascade().members().get(0).expert()).verifiers())
                .extracting(Verifier::classes)
                .containsExactly(List.of(2, 3, 5), List.of(1, 7, 9), List.of(4, 6, 9), List.of(0, 6, 9));
        double[] accuracies = scoring.verifierAccuracies(0);
        Map<String, JsonNode> rows = runs.rows();
        assertThat(rows.keySet()).containsExactly("5.5: 1, 7, 9", "5.5: 4, 6, 9", "5.5: 0, 6, 9");
        assertThat(rows.keySet().stream()
                        .mapToDouble(row -> runs.ours(row) / 100)
                        .toArray())
                .containsExactly(Arrays.copyOfRange(accuracies, 1, 4), within(1e-5));
        assertThat(Arrays.stream(accuracies)).allMatch(accuracy -> accuracy > 0.8);
        assertThat(Arrays.stream(accuracies, 1, 4).distinct())
                .as("the rows can be told apart")
                .hasSizeGreaterThan(1);
    }
}
