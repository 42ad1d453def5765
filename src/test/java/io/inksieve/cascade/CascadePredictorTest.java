package io.inksieve.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import io.inksieve.testing.Cascades;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CascadePredictorTest {
    private static final Images DIGIT = DrawnDigits.draw(1, 1).images();

    private final List<EnsembleMember> members = List.of(
            Cascades.constant(0.8, 0.1, 0.1), Cascades.constant(0.05, 0.9, 0.05), Cascades.constant(0.2, 0.2, 0.6));

    @Test
    void theFirstStageThatAcceptsDecides() {
        Prediction prediction =
                read(Cascades.of(members, List.of(stage(0, 0.85f), stage(2, 0.5f), stage(1, 0.5f)), null));
        assertPrediction(prediction, 2, 1);
        assertThat(prediction.confidence()).isCloseTo(0.6, within(1e-5));
    }

    @Test
    void theFallbackGuessesButNeverAccepts() {
        Prediction prediction = read(Cascades.of(members, List.of(stage(0, 0.99f)), stage(1, 0.5f)));
        assertPrediction(prediction, 1, Prediction.NONE);
        assertThat(prediction.accepted()).isFalse();
    }

    @Test
    void withoutAFallbackTheLastStageGuesses() {
        assertPrediction(
                read(Cascades.of(members, List.of(stage(1, 0.99f), stage(2, 0.99f)), null)), 2, Prediction.NONE);
    }

    @Test
    void fittedOddsReplaceTheWrittenThresholds() {
        // The margins are ln(4 / 9) = -0.81 and 0.
        Cascade cascade = Cascades.of(members, List.of(stage(0, 0.9f), stage(1, 0.9f)), null);
        assertPrediction(read(cascade.with(fitted(-0.82f))), 0, 0);
        assertPrediction(read(cascade.with(fitted(-0.8f))), 1, 1);
        assertPrediction(read(cascade.with(fitted(0.01f))), 1, Prediction.NONE);
    }

    @Test
    void aMarginUnderTheFloorIsPassedOnHoweverLenientTheOdds() {
        Stage open = stage(0, 0.5f);
        Stage floored = new Stage("floored", open.members(), open.combiner(), open.rule(), open.calibration(), 1.4f);
        Cascade cascade = Cascades.of(members, List.of(floored, stage(1, 0.5f)), null);
        assertPrediction(read(cascade), 1, 1);
        assertPrediction(read(cascade.with(fitted(-100))), 1, 1);
    }

    @Test
    void aStageThatNoImageReachesIsNeverRun() {
        CascadePredictor early =
                new CascadePredictor(Cascades.of(members, List.of(stage(0, 0.5f), stage(1, 0.5f)), stage(1, 0.5f)));
        CascadePredictor late =
                new CascadePredictor(Cascades.of(members, List.of(stage(0, 0.9f), stage(1, 0.5f)), null));
        // From here on, running the second member fails.
        members.get(1).columns()[0] = Integer.MIN_VALUE;
        assertPrediction(early.read(DIGIT).get(0), 0, 0);
        assertThatThrownBy(() -> late.read(DIGIT)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aBlankImageHasNoLabelAndDoesNotDisturbTheNext() {
        byte[] pixels = new byte[2 * DIGIT.area()];
        System.arraycopy(DIGIT.pixels(), 0, pixels, DIGIT.area(), DIGIT.area());
        Cascade cascade = Cascades.of(members, List.of(stage(2, 0)), null);
        assertThat(new CascadePredictor(cascade).read(new Images(28, 28, pixels)))
                .containsExactly(Prediction.BLANK, read(cascade));
    }

    @Test
    void theGuessForAnOutlierHasItsOwnProbability() {
        Cascade all = Cascades.of(List.of(Cascades.constant(0.1, 0.3, 0.6)), List.of(stage(0, 0.5f)), null);
        Prediction prediction = read(new Cascade(
                List.of("a", "b"),
                true,
                all.normalisation(),
                all.features(),
                all.standardiser(),
                all.members(),
                all.stages(),
                null,
                all.thresholdPolicy()));
        assertPrediction(prediction, 1, Prediction.NONE);
        assertThat(prediction.outlier()).isTrue();
        assertThat(prediction.confidence()).isCloseTo(0.3, within(1e-5));
    }

    @Test
    void noImagesGiveNoDecisions() {
        assertThat(new CascadePredictor(Cascades.varied()).read(new Images(28, 28, new byte[0])))
                .isEmpty();
    }

    @Test
    void aDecisionDependsOnNeitherItsBatchNorTheThreads() {
        Images images = DrawnDigits.draw(263, 3).images();
        CascadePredictor predictor = new CascadePredictor(Cascades.varied());
        List<Prediction> alone = IntStream.range(0, images.count())
                .mapToObj(i -> predictor.read(images.select(new int[] {i})).get(0))
                .toList();
        assertThat(alone.stream().map(Prediction::stage).distinct()).hasSizeGreaterThan(2);
        assertThat(predictor.read(images)).isEqualTo(alone);
        try (Workers workers = new Workers(3)) {
            assertThat(predictor.read(images, workers)).isEqualTo(alone);
        }
    }

    private static Stage stage(int member, float threshold) {
        return Cascades.stage(new Combiner.Sum(), new Rule.Confidence(threshold), member);
    }

    private static ThresholdPolicy fitted(float logOdds) {
        return new ThresholdPolicy.Fitted(
                logOdds, new OperatingTarget.MaxReject(0, new OperatingTarget.Evidence(1, 0, 0)));
    }

    private static Prediction read(Cascade cascade) {
        return new CascadePredictor(cascade).read(DIGIT).get(0);
    }

    private static void assertPrediction(Prediction prediction, int label, int stage) {
        assertThat(prediction).returns(label, Prediction::label).returns(stage, Prediction::stage);
    }
}
