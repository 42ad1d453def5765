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
import java.nio.file.Files;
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

    private TrainingFixture fixture;

    @BeforeEach
    void makeData() {
        fixture = new TrainingFixture(folder);
    }

    private Run reproduce(String paper, String... more) {
        return new PaperRuns(fixture).reproduce(paper, more);
    }

    private Map<String, JsonNode> rows() throws IOException {
        return new PaperRuns(fixture).rows();
    }

    private static double ours(Map<String, JsonNode> rows, String row) {
        return rows.get(row).required("ours").doubleValue();
    }

    private Scoring saved(String config) {
        return new PaperRuns(fixture).saved(config);
    }

    /** Of the 150 test images. */
    private static double percentRight(int errors) {
        return 100 - errors / 1.5;
    }

    @Test
    void cruzsCombinersShareNineNetworksAndEachRowIsThatOfItsCombiner() throws IOException {
        Run run = reproduce(
                        "cruz2013",
                        "--table=6",
                        "--set=experts.net={hidden: 15, min-steps: 20}",
                        "--set=published.runs=2")
                .succeeded();
        assertThat(run.err().lines().filter(line -> line.contains("18 networks")))
                .hasSize(1);
        assertThat(run.out()).contains("several seeds").doesNotContain("one run");
        Map<String, JsonNode> rows = rows();
        assertThat(rows)
                .hasSize(8)
                .allSatisfy((name, row) -> assertThat(row.required("range")).hasSize(2));
        List<Scoring> seeds = List.of(saved("digits/seed-1"), saved("digits/seed-2"));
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
        assertThat(stages.keySet().stream().map(row -> ours(rows, "6: " + row)).distinct())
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
        Run run = reproduce("cho1997", "--set=published.runs=1", "--set=experts.chains.epochs=2")
                .succeeded();
        assertThat(run.err()).contains("usps: left out");
        assertThat(run.out())
                .contains("CENPARMI", "no verdict")
                .doesNotContain("| agrees", "| differs", "| cannot tell");
        Map<String, JsonNode> rows = rows();
        double right = ours(rows, "II: MNIST, fuzzy, recognised");
        double wrong = ours(rows, "II: MNIST, fuzzy, substituted");
        assertThat(right + wrong + ours(rows, "II: MNIST, fuzzy, rejected")).isCloseTo(100, within(1e-3));
        assertThat(ours(rows, "II: MNIST, fuzzy, reliability")).isCloseTo(100 * right / (right + wrong), within(1e-3));
        assertThat(IntStream.range(0, 10)
                                .mapToDouble(digit -> ours(rows, "IV: MNIST, SOM, digit " + digit))
                                .sum()
                        / 10)
                .isCloseTo(ours(rows, "III: MNIST, SOM, recognised"), within(1e-3));
        assertThat(Files.readString(fixture.out().resolve("comparison.html")))
                .contains("Figure 10", "<rect", "Figure 13", "<polyline");
    }

    @Test
    void niusThresholdsTradeErrorsForRejects() throws IOException {
        Run.of(
                        "reproduce",
                        "niu2011",
                        "--device=cpu",
                        "--data",
                        fixture.data(),
                        "--out",
                        fixture.out(),
                        "--set=experts.net.epochs=1")
                .succeeded();
        Map<String, JsonNode> rows = rows();
        assertThat(ours(rows, "6: Threshold 0.0, rejected")).isZero();
        assertThat(ours(rows, "6: Threshold 0.0, wrong"))
                .isEqualTo(ours(rows, "3: All errors"))
                .isGreaterThan(ours(rows, "6: Threshold 0.5, wrong"));
        assertThat(ours(rows, "2: Hybrid, wrong")).isCloseTo(ours(rows, "3: All errors") / 1.5, within(1e-3));
        assertThat(ours(rows, "6: Threshold 0.5, rejected"))
                .isPositive()
                .isLessThan(ours(rows, "6: Threshold 0.9, rejected"));
        Scoring scoring = saved("digits");
        Svm svm = (Svm) scoring.cascade()
                .members()
                .get(scoring.stage("svm.1").members().get(0))
                .expert();
        assertThat(ours(rows, "8: SVM, support vectors")).isEqualTo(svm.supportVectors());
        assertThat(ours(rows, "8: CNN, megabytes"))
                .as("Simard's weights")
                .isCloseTo(4e-6 * (26 * 25 + 626 * 50 + 1251 * 100 + 1010), within(1e-4));
    }

    @Test
    void zaramiansTablesAddUp() throws IOException {
        reproduce("zaramian2006", "--set=cascade.rule.threshold=0.3").succeeded();
        Map<String, JsonNode> rows = rows();
        assertThat(rows.keySet().stream().map(key -> key.replaceAll(":.*", "")))
                .contains("2", "3", "4", "5", "6", "7", "8", "10", "11");
        double accepted = ours(rows, "3: Level 1, accepted");
        double rejected = ours(rows, "3: Level 1, rejected");
        assertThat(accepted)
                .isPositive()
                .isEqualTo(150 - rejected)
                .isEqualTo(ours(rows, "4: Level 1, right") + ours(rows, "4: Level 1, wrong"));
        double disagreements = ours(rows, "5: Level 1, disagreements");
        assertThat(disagreements)
                .isPositive()
                .isEqualTo(rejected - ours(rows, "6: Level 1, unsure agreements"))
                .isEqualTo(ours(rows, "10: Level 1, one right") + ours(rows, "10: Level 1, both wrong"));
        assertThat(Stream.of("recognised", "rejected", "wrong")
                        .mapToDouble(what -> ours(rows, "8: Rejecting if all disagree, " + what))
                        .sum())
                .isCloseTo(100, within(1e-3));
        assertThat(rows.get("8: No rejection, recognised").required("published").doubleValue())
                .isEqualTo(96.58);
    }

    @Test
    void everyHybridSetGetsAFigureAndThreeGetACurve() throws IOException {
        reproduce("zhang2006", "--table=4.6", "--set=experts.net.min-steps=500").succeeded();
        Map<String, JsonNode> rows = rows();
        Scoring scoring = saved("hybrid-sets");
        assertThat(rows).hasSize(7);
        for (String set : List.of("a", "b", "c", "d", "e", "f", "g")) {
            assertThat(ours(rows, "4.6: Set " + set.toUpperCase(Locale.ROOT)))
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
        reproduce("zhang2006", "--table=figure 4.8", "--set=experts.net.min-steps=500")
                .succeeded();
        assertThat(Files.readString(fixture.out().resolve("comparison.html")).split("<polyline", -1))
                .hasSize(4);
    }

    @Test
    void clusterVerifiersAreMeasuredOnTheirOwnClasses() throws IOException {
        reproduce("zhang2006", "--table=5.5", "--set=experts.small.epochs=2").succeeded();
        Scoring scoring = saved("clusters");
        assertThat(((Verifiers) scoring.cascade().members().get(0).expert()).verifiers())
                .extracting(Verifier::classes)
                .containsExactly(List.of(2, 3, 5), List.of(1, 7, 9), List.of(4, 6, 9), List.of(0, 6, 9));
        double[] accuracies = scoring.verifierAccuracies(0);
        Map<String, JsonNode> rows = rows();
        assertThat(rows.keySet()).containsExactly("5.5: 1, 7, 9", "5.5: 4, 6, 9", "5.5: 0, 6, 9");
        assertThat(rows.keySet().stream()
                        .mapToDouble(row -> ours(rows, row) / 100)
                        .toArray())
                .containsExactly(Arrays.copyOfRange(accuracies, 1, 4), within(1e-5));
        assertThat(Arrays.stream(accuracies)).allMatch(accuracy -> accuracy > 0.8);
        assertThat(Arrays.stream(accuracies, 1, 4).distinct())
                .as("the rows can be told apart")
                .hasSizeGreaterThan(1);
    }
}
