package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.Prediction;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.feature.FeatureSet;
import io.inksieve.math.RandomStream;
import io.inksieve.onnx.Agreement;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.testing.Weights;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The papers' parts, used from a config that is no paper's. */
class PartsTest {
    @TempDir
    Path folder;

    /** One stage of one expert, unless the options say otherwise. */
    private static String[] simple(String... options) {
        return Stream.concat(
                        Stream.of(
                                "cascade={levels: 1, combiner: sum, rule: confidence, fallback: []}",
                                "cascade.layers.main.experts.net=binary-gradient"),
                        Stream.of(options))
                .toArray(String[]::new);
    }

    private static final String[] VERIFIED = simple(
            "views.few={type: projection, of: kirsch-wavelet, size: 12, method: pca}",
            "experts.pairs={type: verifiers, expert: net, samples: 40, recogniser: {expert: net, view: binary-gradient}}",
            "cascade.layers.main.experts={net: null, pairs: few}");

    private static final DataSet UNSEEN = DrawnDigits.draw(200, 5);

    /** A network of 23 hidden units on 20 directions of 80 features. */
    private Mlp projected(String settings) {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train(simple(
                        "views.few={type: projection, of: kirsch-wavelet, size: 20, " + settings + "}",
                        "cascade.layers.main.experts.net=few"))
                .succeeded();
        assertThat(new Scoring(fixture.cascade(), UNSEEN).memberErrors(0))
                .as("guessing gets 180 wrong")
                .isLessThan(60);
        return (Mlp) fixture.cascade().members().get(0).expert();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pca", "nda", "mnda", "multi-modal"})
    void aNetworkOnAProjectionIsSavedAsOneOnItsInputsThatSeesOnlyTheProjection(String method) {
        Mlp network = projected("clusters: 2, method: " + method);
        assertThat(network.inputs()).isEqualTo(80);
        assertThat(network.hidden()).isEqualTo(23);
        assertThat(Weights.inputRank(network)).isEqualTo(20);
    }

    @Test
    void eachMethodAndSettingOfAProjectionKeepsOtherDirections() {
        List<String> settings = List.of(
                "method: pca",
                "method: pca, samples: 100",
                "method: nda",
                "method: nda, neighbours: 2",
                "method: mnda",
                "method: multi-modal, clusters: 2",
                "method: multi-modal, clusters: 3",
                "method: multi-modal, clusters: 2, adjacency: 1");
        List<Mlp> networks = settings.stream().map(this::projected).toList();
        for (int a = 0; a < networks.size(); a++) {
            for (int b = 0; b < a; b++) {
                assertThat(Weights.inputRank(networks.get(a), networks.get(b)))
                        .as("{%s} and {%s} together", settings.get(a), settings.get(b))
                        .isGreaterThan(20);
            }
        }
    }

    private static Verifiers verifiers(TrainingFixture fixture) {
        return (Verifiers) fixture.cascade().members().get(0).expert();
    }

    @Test
    void all45PairVerifiersTrainAsOneGroupAndSurviveSaving() {
        TrainingFixture fixture = new TrainingFixture(folder);
        assertThat(fixture.train(VERIFIED).succeeded().err()).contains("45 networks, 80 samples");
        Verifiers expert = verifiers(fixture);
        assertThat(expert.verifiers())
                .extracting(Verifier::classes)
                .hasSize(45)
                .doesNotHaveDuplicates()
                .allMatch(pair -> pair.size() == 2 && pair.get(0) < pair.get(1));
        assertThat(expert.verifiers()).allMatch(verifier -> Weights.inputRank(verifier.network()) == 12);
        assertThat(Arrays.stream(new Scoring(fixture.cascade(), UNSEEN).verifierAccuracies(0)))
                .as("each on its own pair, where guessing gets half right")
                .allMatch(accuracy -> accuracy > 0.7);
        assertThat(Agreement.of(fixture.cascade(), UNSEEN.images(), 100).predictions())
                .isEqualTo(UNSEEN.images().count());
    }

    @Test
    void verifiersChangeOnlyTheTopTwoConfidencesOfTheirRecogniser() {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train(VERIFIED).succeeded();
        Cascade verified = fixture.cascade();
        int[] columns = verified.members().get(0).columns();
        Mlp recogniser = Objects.requireNonNull(verifiers(fixture).recogniser());
        assertThat(recogniser.inputs()).isEqualTo(FeatureSet.BINARY_GRADIENT.width());
        Cascade alone = new Cascade(
                verified.classes(),
                false,
                verified.normalisation(),
                verified.features(),
                verified.standardiser(),
                List.of(new EnsembleMember("", Arrays.copyOfRange(columns, 80, columns.length), recogniser)),
                verified.stages(),
                null,
                verified.thresholdPolicy());
        float[] before = new Scoring(alone, UNSEEN).scores(0);
        float[] after = new Scoring(verified, UNSEEN).scores(0);

        assertThat(after).isNotEqualTo(before);
        for (int row = 0; row < before.length; row += 10) {
            int[] ranked = IntStream.range(row, row + 10)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -before[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            assertThat(after[ranked[0]] + after[ranked[1]])
                    .isCloseTo(before[ranked[0]] + before[ranked[1]], within(1e-5f));
            assertThat(IntStream.of(ranked).skip(2)).allMatch(i -> after[i] == before[i]);
        }
    }

    @Test
    void verifiersTrainAlikeOnTheEmulator() throws IOException {
        Prerequisites.emulator();
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train(VERIFIED).succeeded();
        int onCpu = fixture.metric("forcedErrors");
        Run run = Run.of(Arrays.stream(fixture.command(VERIFIED))
                .map(word -> word.equals("--device=cpu") ? "--device=cuda" : word)
                .toArray());
        assertThat(run.succeeded().err())
                .contains("projections are fitted on the CPU")
                .doesNotContain("scored on the CPU");
        assertThat(fixture.metric("forcedErrors")).isBetween(onCpu - 2, onCpu + 2);
    }

    @Test
    void classSpecificVerifiersAloneAreARecogniser() {
        TrainingFixture fixture = new TrainingFixture(folder);
        Run run = fixture.train(simple(
                        "experts.each={type: verifiers, expert: net, kind: class-specific, samples: 270}",
                        "cascade.layers.main.experts={net: null, each: binary-gradient}"))
                .succeeded();
        assertThat(run.err()).contains("10 networks, 540 samples");
        assertThat(verifiers(fixture).recogniser()).isNull();
        assertThat(verifiers(fixture).verifiers())
                .extracting(Verifier::classes)
                .isEqualTo(IntStream.range(0, 10).mapToObj(List::of).toList());
        Scoring scoring = new Scoring(fixture.cascade(), UNSEEN);
        assertThat(Arrays.stream(scoring.verifierAccuracies(0)))
                .as("each class against the rest, where guessing gets half right")
                .allMatch(accuracy -> accuracy > 0.7);
        assertThat(scoring.memberErrors(0)).as("guessing gets 180 wrong").isLessThan(50);
    }

    @Test
    void aClusterOfAnUnknownClassIsNamed() {
        Run run = new TrainingFixture(folder)
                .train(simple(
                        "experts.some={type: verifiers, expert: net, kind: cluster, clusters: [[1, x]]}",
                        "cascade.layers.main.experts={net: null, some: binary-gradient}"));
        assertThat(run.complaint(2)).contains("'x'");
    }

    @Test
    void balancingBringsEveryClassUpToTheLargest() {
        // 40 each of 0, 1 and 2, of which only 8 of the 2s are kept; a quarter of each class is held out.
        DataSet skewed = DrawnDigits.draw(400, 1)
                .select(IntStream.range(0, 400)
                        .filter(i -> i % 10 < 2 || (i % 10 == 2 && i < 80))
                        .toArray());
        TrainingFixture fixture = new TrainingFixture(folder, skewed);
        assertThat(fixture.train(simple()).succeeded().err()).contains("66 samples");
        assertThat(fixture.train(simple("cascade.balance=true")).succeeded().err())
                .contains("90 samples");
    }

    @Test
    void aRepeatedSetIsRepeatedOnlyAmongTheImagesToFit() {
        Run run = Run.of(
                "train",
                "demo",
                "--device=cpu",
                "--out",
                folder,
                "--set=data={limit: 100, repeat: {drawn: 3}}",
                "--set=copies=0",
                "--set=cascade.levels=1",
                "--set=experts.net.min-steps=0");
        assertThat(run.succeeded().err()).contains("270 samples", "of 10 held-out samples");
    }

    @Test
    void difficultSamplesAreDuplicatedForASecondTraining() {
        TrainingFixture fixture = new TrainingFixture(folder);
        List<Integer> sizes = fixture.train(simple("cascade.duplicate-difficult=7", "experts.net.epochs=1"))
                .succeeded()
                .err()
                .lines()
                .filter(line -> line.startsWith("level 1"))
                .map(line -> Integer.parseInt(line.replaceAll(".*, (\\d+) samples.*", "$1")))
                .toList();
        assertThat(sizes).hasSize(2).startsWith(300);
        assertThat(sizes.get(1) - 300).isPositive().matches(extra -> extra % 7 == 0);
        assertThat(fixture.cascade().stages()).hasSize(1);
    }

    @Test
    void levelsShrinkWithTheirRejectsAndStopWhenNothingIsGained() {
        TrainingFixture fixture = new TrainingFixture(folder);
        Run run = fixture.train(simple(
                        "cascade={levels: 9, pass-on-rejected: true, until-no-gain: true, rule: {type: unanimous, threshold: 0.99}}",
                        "experts.net.shrink=true"))
                .succeeded();
        assertThat(run.err()).contains("gained nothing on validation data");
        assertThat(fixture.cascade().stages().size()).isBetween(2, 8);
        int passed = Integer.parseInt(run.err().replaceAll("(?s).*level 2: 1 network, (\\d+) samples.*", "$1"));
        assertThat(((Mlp) fixture.cascade().members().get(1).expert()).hidden())
                .isEqualTo(Math.round(23f * passed / 300))
                .isLessThan(23);
    }

    @Test
    void restyledCopiesAndOutliersJoinTheImagesToFit() {
        TrainingFixture fixture = new TrainingFixture(folder);
        assertThat(fixture.train(simple("data.restyled=2")).succeeded().err()).contains("1 network, 900 samples");
        assertThat(fixture.cascade().outlierClass()).isFalse();
        assertThat(fixture.train(simple("data.outliers=0.5")).succeeded().err()).contains("1 network, 450 samples");
        assertThat(fixture.cascade().outlierClass()).isTrue();
    }

    @Test
    void aModelThatLearntOutliersRejectsNewOnesAndNeverNamesThem() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train(simple(
                        "data={outliers: 2, restyled: 1}",
                        "cascade.layers.main.experts.net=grey-gradient",
                        "experts.net.optimiser.rate=0.005"))
                .succeeded();
        assertThat(fixture.cascade().classes()).hasSize(10);
        assertThat(fixture.metric("correct")).isGreaterThan(110);
        DataSet fresh = SyntheticSamples.outliers(
                DrawnDigits.draw(50, 9), IntStream.range(0, 50).toArray(), 200, new RandomStream(9));
        List<Prediction> predictions = new CascadePredictor(fixture.cascade()).read(fresh.images());
        assertThat(predictions).allMatch(prediction -> prediction.label() < 10);
        assertThat(predictions.stream()
                        .filter(Prediction::outlier)
                        .filter(prediction -> !prediction.accepted())
                        .count())
                .isGreaterThan(150);
    }
}
