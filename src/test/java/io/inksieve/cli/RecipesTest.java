package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.Scoring;
import io.inksieve.testing.TrainingFixture;
import io.inksieve.testing.Weights;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way of building a cascade has its effect, and learns. Guessing would get 135 of the 150 test digits wrong. */
class RecipesTest {
    @TempDir
    Path folder;

    private static final DataSet UNSEEN = DrawnDigits.draw(100, 5);

    private static Arguments setting(String setting, Consumer<Cascade> effect) {
        return Arguments.of(setting, effect);
    }

    static Stream<Arguments> settings() {
        return Stream.of(
                setting(
                        "cascade={rule: scheme-1, combiner: sum}",
                        cascade -> assertThat(cascade.stages()).allSatisfy(stage -> {
                            assertThat(stage.rule()).isInstanceOf(Rule.Scheme1.class);
                            assertThat(stage.combiner()).isInstanceOf(Combiner.Sum.class);
                        })),
                setting(
                        "cascade={rule: scheme-2, combiner: {type: gates, joint: true}}",
                        cascade -> assertThat(cascade.stages()).allSatisfy(stage -> {
                            assertThat(stage.rule()).isInstanceOf(Rule.Scheme2.class);
                            assertThat(((Combiner.Gates) stage.combiner()).joint())
                                    .isTrue();
                        })),
                setting(
                        "cascade={rule: margin, combiner: {type: product, weights: [1, 2, 1]}}",
                        cascade -> assertThat(cascade.stages()).allSatisfy(stage -> {
                            assertThat(stage.rule()).isInstanceOf(Rule.TopTwo.class);
                            assertThat(((Combiner.Product) stage.combiner()).weights())
                                    .containsExactly(0.25f, 0.5f, 0.25f);
                        })),
                setting(
                        "experts.net={activation: sigmoid, epochs: 20, schedule: constant, optimiser: {type: sgd, rate: 0.2}}",
                        cascade -> assertThat(cascade.members())
                                .allMatch(member -> ((Mlp) member.expert()).activation() == Activation.SIGMOID)),
                setting(
                        "experts.net={weight-decay: 0.1, label-smoothing: 0.1}",
                        cascade -> assertThat(new Scoring(cascade, UNSEEN).meanConfidence(0))
                                .as("the smoothed target is 0.91")
                                .isLessThan(0.91)),
                setting(
                        "cascade.layers.main.experts.net=[grey-gradient, complex-wavelet, mat-gradient]",
                        cascade -> assertThat(cascade.members().subList(0, 3))
                                .extracting(
                                        member -> member.view(),
                                        member -> member.expert().inputs())
                                .containsExactly(
                                        tuple("grey-gradient", FeatureSet.GREY_GRADIENT.width()),
                                        tuple("complex-wavelet", FeatureSet.COMPLEX_WAVELET.width()),
                                        tuple("mat-gradient", FeatureSet.MAT_GRADIENT.width()))),
                setting(
                        "normalisation=box",
                        cascade -> assertThat(cascade.normalisation()).isEqualTo(Normalisation.BOX)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("settings")
    void takesEffectLearnsAndMeetsMaxRejectOnItsValidationData(String setting, Consumer<Cascade> effect)
            throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder, DrawnDigits.draw(600, 1));
        fixture.train(setting).succeeded();
        effect.accept(fixture.cascade());
        assertThat(fixture.metrics().required("measuredOn").asText()).isEqualTo("validation");
        assertThat(fixture.metric("total")).isEqualTo(150);
        assertThat(fixture.metric("forcedErrors")).isLessThan(15);
        assertThat(fixture.metric("rejected")).isEqualTo(15);
        assertThat(((ThresholdPolicy.Fitted) fixture.cascade().thresholdPolicy())
                        .operatingTarget()
                        .evidence())
                .isEqualTo(new OperatingTarget.Evidence(150, 15, fixture.metric("errors")));
    }

    /** One network, trained with one setting changed. */
    private Cascade single(String setting) {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train(
                        "cascade={levels: 1, combiner: sum, rule: confidence}",
                        "cascade.layers.main.experts.net=kirsch-wavelet",
                        setting)
                .succeeded();
        return fixture.cascade();
    }

    private static float[] weights(Cascade cascade) {
        return ((Mlp) cascade.members().get(0).expert()).weights();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        experts.net.epochs=6|experts.net.epochs=7
        experts.net.batch=32|experts.net.batch=30
        experts.net.min-steps=0|experts.net.min-steps=70
        experts.net.schedule=cosine|experts.net.schedule=constant
        experts.net.optimiser.rate=0.02|experts.net.optimiser.rate=0.01
        experts.net.optimiser={type: adam, rate: 0.02}|experts.net.optimiser={type: sgd, rate: 0.02}
        experts.net.optimiser={type: sgd, momentum: 0.9}|experts.net.optimiser={type: sgd, momentum: 0.5}
        normalisation=moment|normalisation=box
        """)
    void aSettingThatTheModelDoesNotShowStillChangesTheWeights(String one, String other) {
        assertThat(weights(single(one))).isNotEqualTo(weights(single(other)));
    }

    @Test
    void weightDecayShrinksTheWeights() {
        assertThat(Weights.norm(weights(single("experts.net.weight-decay=1"))))
                .isLessThan(0.8 * Weights.norm(weights(single("experts.net.weight-decay=0"))));
    }

    @Test
    void labelSmoothingLowersTheConfidenceToItsTarget() {
        assertThat(new Scoring(single("experts.net.label-smoothing=0"), UNSEEN).meanConfidence(0))
                .isGreaterThan(0.85);
        assertThat(new Scoring(single("experts.net.label-smoothing=0.4"), UNSEEN).meanConfidence(0))
                .isBetween(0.4, 0.6 + 0.04);
    }

    @Test
    void literalThresholdsHoldAsWritten() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train("max-reject=null", "cascade.rule={type: confidence, threshold: 0}")
                .succeeded();
        assertThat(fixture.metric("rejected")).isZero();
        // No gate with weights up to 5 is surer than e^5 / (e^5 + 9) = 0.943.
        fixture.train("max-reject=null", "cascade.rule={type: confidence, threshold: 0.95}")
                .succeeded();
        assertThat(fixture.metric("rejected")).isEqualTo(150);
    }

    @Test
    void aLevelAcceptsNoMoreThanItsShare() throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder, DrawnDigits.draw(400, 1));
        fixture.train("cascade.layers.main.accept-at-most=0.3").succeeded();
        assertThat(fixture.metrics().at("/stages/0/rejected").intValue()).isEqualTo(70);
    }

    @Test
    void theNextLevelLearnsFromTheHardSamplesAlone() {
        // Zeros and ones are easy. Eights are hard, because they are dealt to two classes at random.
        DataSet digits = DrawnDigits.draw(1000, 1);
        DataSet some = digits.select(
                IntStream.range(0, 1000).filter(i -> i % 10 < 2 || i % 10 == 8).toArray());
        Random random = new Random(1);
        int[] labels = IntStream.of(some.labels())
                .map(label -> label < 2 ? label : random.nextInt(2, 4))
                .toArray();
        TrainingFixture fixture =
                new TrainingFixture(folder, new DataSet(some.images(), labels, List.of("0", "1", "x", "y")));
        Run run = fixture.train(
                "data.validation=0",
                "max-reject=null",
                "cascade={rule: confidence, combiner: sum}",
                "experts.net.min-steps=60");
        assertThat(run.succeeded().err())
                .contains("level 1: 3 networks, 300 samples", "level 2: 3 networks, 60 samples");
        assertThat(readAsEasy(fixture.cascade(), 0, some.images())).isEqualTo(200);
        assertThat(readAsEasy(fixture.cascade(), 1, some.images())).isLessThan(50);
    }

    @Test
    void threeThousandMnistDigitsTeachNinetySixInAHundred() throws IOException {
        DataSet mnist = DataSources.at(Prerequisites.data("mnist")).labelled();
        TrainingFixture fixture = new TrainingFixture(
                folder, mnist.select(IntStream.range(0, 4000).toArray()));
        fixture.train().succeeded();
        assertThat(fixture.metric("forcedErrors")).isLessThan(40);
        assertThat(fixture.metric("errors")).isLessThan(10);
    }

    private static long readAsEasy(Cascade all, int stage, Images images) {
        Cascade one = new Cascade(
                all.classes(),
                false,
                all.normalisation(),
                all.features(),
                all.standardiser(),
                all.members(),
                List.of(all.stages().get(stage)),
                null,
                all.thresholdPolicy());
        return new CascadePredictor(one)
                .read(images).stream()
                        .filter(prediction -> prediction.label() < 2)
                        .count();
    }
}
