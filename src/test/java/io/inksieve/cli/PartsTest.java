package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.math.RandomStream;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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

    @ParameterizedTest
    @ValueSource(strings = {"pca", "nda", "mnda", "multi-modal"})
    void aNetworkOnAProjectionIsSavedAsOneOnItsInputs(String method) throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(simple(
                        "views.few={type: projection, of: kirsch-wavelet, size: 20, clusters: 2, method: " + method
                                + "}",
                        "cascade.layers.main.experts.net=few"))
                .succeeded();
        assertThat(shop.cascade().members().get(0).expert().inputs()).isEqualTo(80);
        assertThat(shop.metric("forcedErrors")).isLessThan(35);
    }

    @Test
    void all45PairVerifiersTrainAsOneWaveAndSurviveSaving() throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        assertThat(shop.train(VERIFIED).succeeded().err()).contains("45 networks, 80 samples");
        assertThat(((Verifiers) shop.cascade().members().get(0).expert()).verifiers())
                .hasSize(45);
        assertThat(shop.metric("forcedErrors")).isLessThan(35);
        assertThat(Run.of("export", "--model", shop.modelFile(), "--onnx", folder.resolve("x.onnx"))
                        .complaint(2))
                .containsIgnoringCase("verifiers");
    }

    @Test
    void theyTrainAlikeOnTheEmulator() throws IOException {
        Prerequisites.emulator();
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(VERIFIED).succeeded();
        int onCpu = shop.metric("forcedErrors");
        Run run = Run.of(Arrays.stream(shop.command(VERIFIED))
                .map(word -> word.equals("--device=cpu") ? "--device=cuda" : word)
                .toArray());
        assertThat(run.succeeded().err()).contains("projections are fitted on the CPU", "verifiers train on the GPU");
        assertThat(shop.metric("forcedErrors")).isBetween(onCpu - 2, onCpu + 2);
    }

    @Test
    void classSpecificVerifiersAloneAreARecogniser() throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(simple(
                        "experts.each={type: verifiers, expert: net, kind: class-specific, samples: 270}",
                        "cascade.layers.main.experts={net: null, each: binary-gradient}"))
                .succeeded();
        assertThat(shop.metric("forcedErrors")).isLessThan(35);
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
        TrainingFixture shop = new TrainingFixture(folder, skewed);
        assertThat(shop.train(simple()).succeeded().err()).contains("66 samples");
        assertThat(shop.train(simple("cascade.balance=true")).succeeded().err()).contains("90 samples");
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
        TrainingFixture shop = new TrainingFixture(folder);
        List<Integer> sizes = shop.train(simple("cascade.duplicate-difficult=7", "experts.net.epochs=1"))
                .succeeded()
                .err()
                .lines()
                .filter(line -> line.startsWith("level 1"))
                .map(line -> Integer.parseInt(line.replaceAll(".*, (\\d+) samples.*", "$1")))
                .toList();
        assertThat(sizes).hasSize(2).startsWith(300);
        assertThat(sizes.get(1) - 300).isPositive().matches(extra -> extra % 7 == 0);
        assertThat(shop.cascade().stages()).hasSize(1);
    }

    @Test
    void levelsShrinkWithTheirRejectsAndStopWhenNothingIsGained() {
        TrainingFixture shop = new TrainingFixture(folder);
        Run run = shop.train(simple(
                        "cascade={levels: 9, pass-on-rejected: true, until-no-gain: true, rule: {type: unanimous, threshold: 0.99}}",
                        "experts.net.shrink=true"))
                .succeeded();
        assertThat(run.err()).contains("gained nothing on validation data");
        assertThat(shop.cascade().stages().size()).isBetween(2, 8);
        int passed = Integer.parseInt(run.err().replaceAll("(?s).*level 2: 1 network, (\\d+) samples.*", "$1"));
        assertThat(((Mlp) shop.cascade().members().get(1).expert()).hidden())
                .isEqualTo(Math.round(23f * passed / 300))
                .isLessThan(23);
    }

    @Test
    void aModelThatLearntOutliersRejectsNewOnesAndNeverNamesThem() throws IOException {
        TrainingFixture shop = new TrainingFixture(folder);
        shop.train(simple(
                        "data={outliers: 2, restyled: 1}",
                        "cascade.layers.main.experts.net=grey-gradient",
                        "experts.net.optimiser.rate=0.005"))
                .succeeded();
        assertThat(shop.cascade().classes()).hasSize(10);
        assertThat(shop.metric("correct")).isGreaterThan(110);
        DataSet fresh = SyntheticSamples.outliers(
                DrawnDigits.draw(50, 9), IntStream.range(0, 50).toArray(), 200, new RandomStream(9));
        List<Prediction> predictions = new CascadePredictor(shop.cascade()).read(fresh.images());
        assertThat(predictions).allMatch(prediction -> prediction.label() < 10);
        assertThat(predictions.stream()
                        .filter(Prediction::outlier)
                        .filter(prediction -> !prediction.accepted())
                        .count())
                .isGreaterThan(150);
    }
}
