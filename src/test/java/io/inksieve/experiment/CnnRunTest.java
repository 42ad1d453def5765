package io.inksieve.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Stage;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.testing.Weights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CnnRunTest {
    private static final DataSet UNSEEN = DrawnDigits.draw(100, 5);

    /** One CNN, with no setting changed. */
    private static Cascade baseline;

    @TempDir
    private Path folder;

    @BeforeAll
    static void trainBaseline(@TempDir Path shared) {
        baseline = trained(shared, "--threads=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu", "cuda"})
    void aCascadeOfOneCnnNeedsNoFeatures(String device) throws IOException {
        TrainingFixture fixture = CnnConfigs.alone(folder);
        trainOn(device, fixture);

        assertThat(fixture.cascade().features().width()).isZero();
        assertThat(fixture.metric("forcedErrors")).as("guessing gets 135 wrong").isLessThan(35);
        assertThat(layers(fixture.cascade()))
                .as("dropout leaves no layer, and the softmax layer covers the 16 maps of 5 by 5 that remain")
                .map(layer -> layer instanceof Convolution convolution ? convolution.shape() : (Object) layer)
                .containsExactly(
                        new Convolution.Shape(5, 3, 0, 1, 16, true),
                        new MaxPool(),
                        new Convolution.Shape(5, 1, 0, 16, 10, false));
        assertThat(Run.of("evaluate", "--model", fixture.modelFile(), fixture.data(), "--json")
                        .out())
                .contains("\"correct\" : " + fixture.metric("correct") + ",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu", "cuda"})
    void cnnsAndMlpsShareStagesUnderAProductAndUnderGates(String device) throws IOException {
        TrainingFixture fixture = CnnConfigs.mixed(folder);
        trainOn(device, fixture);

        assertThat(fixture.cascade().stages())
                .extracting(Stage::name)
                .containsExactly("product.1", "product.2", "gated.1", "gated.2");
        assertThat(fixture.cascade().members())
                .extracting(member -> member.expert() instanceof Cnn)
                .containsExactly(true, false, true, false, false, true, false, true);
        Scoring scoring = new Scoring(fixture.cascade(), UNSEEN);
        for (int level = 1; level <= 2; level++) {
            assertThat(((Combiner.Product) scoring.stage("product." + level).combiner()).weights())
                    .containsExactly(2f / 3, 1f / 3);
            assertThat(((Combiner.Gates) scoring.stage("gated." + level).combiner()).weights())
                    .hasSize(2 * 10);
        }
        assertThat(scoring.scores(0)).as("each CNN has its own random stream").isNotEqualTo(scoring.scores(5));
        assertThat(Objects.requireNonNull(fixture.cascade().fallback()).members())
                .containsExactly(0, 1, 4, 5);
        for (int member : List.of(0, 1, 4, 5)) {
            assertThat(scoring.memberErrors(member))
                    .as("member %d alone; guessing gets 90 wrong", member)
                    .isLessThan(35);
        }
        assertThat(Files.readString(fixture.out().resolve("report.html")).contains("emulates a GPU"))
                .isEqualTo(device.equals("cuda"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "experts.conv.epochs=2",
                "experts.conv.batch=20",
                "experts.conv.optimiser.rate=0.02",
                "experts.conv.averaging=0",
                "experts.conv.distortion={rotate: 30}",
                "experts.conv.layers=[{type: conv, maps: 16, size: 5, stride: 3, padded: false}, pool, {type: dropout, rate: 0.5}]",
                "distortion.rotate=30"
            })
    void aSettingThatTheModelDoesNotShowStillChangesTheWeights(String setting) {
        assertThat(lastWeights(trained(folder, setting))).isNotEqualTo(lastWeights(baseline));
    }

    @Test
    void weightDecayShrinksTheWeights() {
        assertThat(Weights.norm(lastWeights(trained(folder, "experts.conv.weight-decay=1"))))
                .isLessThan(0.9 * Weights.norm(lastWeights(baseline)));
    }

    @Test
    void labelSmoothingLowersTheConfidence() {
        assertThat(new Scoring(trained(folder, "experts.conv.label-smoothing=0.5"), UNSEEN).meanConfidence(0))
                .isLessThan(0.55)
                .isLessThan(new Scoring(baseline, UNSEEN).meanConfidence(0) - 0.15);
    }

    @Test
    void theModelDoesNotDependOnTheThreadCount() throws IOException {
        TrainingFixture fixture = CnnConfigs.mixed(folder);

        assertThat(fixture.trainedBytes("--threads=2")).isEqualTo(fixture.trainedBytes("--threads=1"));
    }

    @Test
    void aDivergingCnnIsNamedAndWritesNoModel() {
        TrainingFixture fixture = CnnConfigs.alone(folder);

        assertThat(fixture.train("experts.conv.optimiser.rate=1e30").complaint(1))
                .contains("network deep.1/glyph diverged");
        assertThat(fixture.modelFile()).doesNotExist();
    }

    private static Cascade trained(Path folder, String option) {
        TrainingFixture fixture = CnnConfigs.alone(folder);
        fixture.train(option).succeeded();
        return fixture.cascade();
    }

    private static List<CnnLayer> layers(Cascade cascade) {
        return ((Cnn) cascade.members().get(0).expert()).layers();
    }

    /** Of the softmax layer, which has no batch normalisation folded into it. */
    private static float[] lastWeights(Cascade cascade) {
        List<CnnLayer> layers = layers(cascade);
        return ((Convolution) layers.get(layers.size() - 1)).weights();
    }

    private static void trainOn(String device, TrainingFixture fixture) {
        if (device.equals("cuda")) {
            Prerequisites.emulator();
        }
        Run.of(Arrays.stream(fixture.command("--threads=1"))
                        .map(word -> word.equals("--device=cpu") ? "--device=" + device : word)
                        .toArray())
                .succeeded();
    }
}
