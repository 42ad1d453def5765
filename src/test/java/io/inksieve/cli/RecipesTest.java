package io.inksieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Images;
import io.inksieve.testing.Prerequisites;
import io.inksieve.testing.Run;
import io.inksieve.testing.TrainingFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of building a cascade learns. Guessing would get 135 of the 150 test digits wrong. */
class RecipesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cascade={rule: scheme-1, combiner: sum}",
                "cascade={rule: scheme-2, combiner: {type: gates, joint: true}}",
                "cascade={rule: margin, combiner: {type: product, weights: [1, 2, 1]}}",
                "experts.net={activation: sigmoid, epochs: 20, schedule: constant, optimiser: {type: sgd, rate: 0.2}}",
                "experts.net={weight-decay: 0.1, label-smoothing: 0.1}",
                "cascade.layers.main.experts.net=[grey-gradient, complex-wavelet, mat-gradient]",
                "normalisation=box"
            })
    void learnsAndMeetsMaxRejectOnItsValidationData(String setting) throws IOException {
        TrainingFixture fixture = new TrainingFixture(folder, DrawnDigits.draw(600, 1));
        fixture.train(setting).succeeded();
        assertThat(fixture.metrics().required("measuredOn").asText()).isEqualTo("validation");
        assertThat(fixture.metric("total")).isEqualTo(150);
        assertThat(fixture.metric("forcedErrors")).isLessThan(15);
        assertThat(fixture.metric("rejected")).isEqualTo(15);
        assertThat(((ThresholdPolicy.Fitted) fixture.cascade().thresholdPolicy())
                        .operatingTarget()
                        .evidence())
                .isEqualTo(new OperatingTarget.Evidence(150, 15, fixture.metric("errors")));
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
