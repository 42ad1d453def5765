package io.inksieve.onnx;

import static io.inksieve.onnx.Fragment.layer;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.EnsembleMember;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.testing.Cascades;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole cascades of random networks, which unlike trained ones send digits down every path. */
class CascadeGraphTest {
    private static final int COUNT = 120;
    private static final Agreement FULL = new Agreement(COUNT, COUNT);
    private static final Images IMAGES = digitsAndBlanks();

    @ParameterizedTest
    @CsvSource({
        "false, false, false, MOMENT",
        "true, true, true, BOX",
        "true, false, true, MOMENT",
        "false, true, false, BOX"
    })
    void decidesAsJavaDoes(boolean fitted, boolean fallback, boolean outliers, Normalisation method) {
        Cascade cascade = cascade(fitted, fallback, outliers, method);
        List<Prediction> predictions = new CascadePredictor(cascade).read(IMAGES);
        assertThat(predictions)
                .contains(Prediction.BLANK)
                .extracting(Prediction::stage)
                .contains(0, 1, 2);
        assertThat(predictions)
                .anyMatch(each -> !each.accepted() && !each.outlier() && each.label() != Prediction.NONE);
        assertThat(predictions.stream().anyMatch(Prediction::outlier)).isEqualTo(outliers);
        assertThat(Agreement.of(cascade, IMAGES, COUNT)).isEqualTo(FULL);
    }

    /** One image at a time leaves the later stages with no rows, and a blank leaves them all so. */
    @ParameterizedTest
    @CsvSource({"1", "7"})
    void theBatchSizeChangesNothing(int batch) {
        assertThat(Agreement.of(cascade(true, true, true, Normalisation.MOMENT), IMAGES, batch))
                .isEqualTo(FULL);
    }

    @Test
    void runsEveryRuleOnSuppliedFeaturesAlone() {
        assertThat(Agreement.of(Cascades.varied(), IMAGES, 1)).isEqualTo(FULL);
    }

    private static Cascade cascade(boolean fitted, boolean fallback, boolean outliers, Normalisation method) {
        Random random = new Random(5);
        FeatureLayout layout = FeatureLayout.of(List.of(FeatureSet.values()));
        int outputs = 4;
        float[] factors = new float[layout.width()];
        Arrays.fill(factors, 0.5f);
        int[] gradient = layout.columns(FeatureSet.GREY_GRADIENT);
        int[] mixed = random.ints(300, 0, layout.width()).toArray();
        Cnn cnn = new Cnn(List.of(
                layer(random, 3, 2, 1, 1, 16, true),
                new MaxPool(),
                layer(random, 3, 1, 1, 16, 16, true),
                layer(random, 8, 1, 0, 16, outputs, false)));
        List<EnsembleMember> members = List.of(
                new EnsembleMember(
                        "gradient", gradient, Fragment.mlp(random, Activation.RELU, gradient.length, outputs)),
                new EnsembleMember("mixed", mixed, Fragment.mlp(random, Activation.SIGMOID, mixed.length, outputs)),
                new EnsembleMember(EnsembleMember.GLYPH, new int[0], cnn));
        Combiner sum = new Combiner.Sum();
        Combiner product = new Combiner.Product(new float[] {0.5f, 1});
        List<Stage> stages = List.of(
                new Stage("floored", List.of(0), sum, new Rule.TopTwo(0.3f), new Calibration(2, 1), 0.5f),
                new Stage("again", List.of(1, 0), sum, new Rule.Confidence(0.5f), new Calibration(3, -1), Stage.OPEN),
                new Stage("cnn", List.of(0, 2), product, new Rule.TopTwo(0.2f), new Calibration(0.5f, -1), Stage.OPEN));
        OperatingTarget operatingTarget = new OperatingTarget.MaxReject(0.1, new OperatingTarget.Evidence(10, 1, 0));
        return new Cascade(
                List.of("a", "b", "c", "d").subList(0, outliers ? outputs - 1 : outputs),
                outliers,
                method,
                layout,
                new Standardiser(Fragment.noise(random, layout.width(), 0.5), factors),
                members,
                stages,
                fallback ? Cascades.stage(sum, new Rule.Confidence(0.5f), 0, 1, 2) : null,
                fitted ? new ThresholdPolicy.Fitted(-1.1f, operatingTarget) : new ThresholdPolicy.Literal());
    }

    private static Images digitsAndBlanks() {
        Images images = DrawnDigits.draw(COUNT, 6).images();
        for (int blank : new int[] {0, 50, COUNT - 1}) {
            Arrays.fill(images.pixels(), blank * images.area(), (blank + 1) * images.area(), (byte) 0);
        }
        return images;
    }
}
