package io.inksieve.device.torch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.hyperparameter.CnnLayerConfig;
import io.inksieve.hyperparameter.CnnLayerConfig.Conv;
import io.inksieve.hyperparameter.CnnLayerConfig.Dense;
import io.inksieve.hyperparameter.CnnLayerConfig.Dropout;
import io.inksieve.hyperparameter.CnnLayerConfig.Pool;
import io.inksieve.hyperparameter.Optimiser;
import io.inksieve.hyperparameter.Schedule;
import io.inksieve.hyperparameter.StepSchedule;
import io.inksieve.image.Distortion;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import io.inksieve.math.Ranking;
import io.inksieve.train.cnn.BatchNormFolding;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TorchCnnSessionTest {
    private static final DataSet DATA = DrawnDigits.draw(400, 1);
    private static final List<CnnLayerConfig> SMALL = List.of(new Conv(16, 5, 3, false), new Pool());

    static Stream<List<CnnLayerConfig>> architectures() {
        return Stream.of(
                List.of(),
                List.of(new Conv(16, 3, 1, true), new Pool(), new Pool(), new Conv(32, 3, 1, false)),
                List.of(new Conv(16, 5, 2, true), new Conv(48, 4, 3, true), new Conv(16, 1, 1, true)),
                List.of(new Conv(16, 4, 2, false), new Pool(), new Dropout(0.3f), new Conv(16, 7, 1, true)),
                List.of(new Conv(25, 5, 2, false), new Dropout(0.2f), new Conv(50, 5, 2, false), new Dense(100)),
                List.of(new Conv(3, 5, 3, true), new Pool()),
                List.of(new Pool(), new Conv(16, 2, 2, false), new Dense(23), new Dropout(0.5f), new Dense(7)));
    }

    @ParameterizedTest
    @MethodSource("architectures")
    void ourInferenceWithBatchNormFoldedMatchesPyTorch(List<CnnLayerConfig> layers) {
        // Noise reaches the borders, where a glyph is blank. Nineteen is no whole number of inference groups.
        int count = 19;
        float[] inputs = glyphs(DrawnDigits.draw(count, 2));
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] += 0.2f * RandomStream.of(5, "noise").uniform(i, 0);
        }
        CnnJob job = job(layers, new StepSchedule(160, 16, 1, new Optimiser.Adam(0.01f), Schedule.COSINE, 0), 0);
        try (TorchCnnSession trainer = new TorchCnnSession(job)) {
            Cnn folded = BatchNormFolding.fold(job, trainer.trainEpoch(steps -> {}));
            float[] expected = trainer.score(inputs, count);

            assertThat(expected[0]).isNotCloseTo(expected[10], within(1e-4f));
            assertThat(folded.score(inputs, count)).containsExactly(expected, within(1e-5f));
        }
    }

    @Test
    void aSmallNetworkLearnsToReadUnseenDigits() {
        DataSet unseen = DrawnDigits.draw(200, 2);
        CnnJob job = job(SMALL, stepSchedule(400, 3, 0.01f), 0.3f);
        CnnState last = states(job).get(2);
        float[] scores = BatchNormFolding.fold(job, last).score(glyphs(unseen), unseen.size());

        assertThat(last.losses()[2]).isLessThan(last.losses()[0] / 2);
        assertThat(IntStream.range(0, 200).filter(i -> Ranking.best(scores, 10 * i, 10) == unseen.labels()[i]))
                .hasSizeGreaterThan(160);
    }

    @Test
    void averagingTakesTheMeanOfTheLastWeights() {
        // Epochs of 16 steps end where weights are taken; 40% of 64 steps reaches back to the end of the third.
        CnnJob job = job(List.of(), stepSchedule(128, 4, 0.01f), 0.4f);
        List<CnnState> states = states(job);
        List<float[]> biases =
                states.stream().map(state -> state.tensors().get(1)).toList();
        float[] weights = ((Convolution)
                        BatchNormFolding.fold(job, states.get(3)).layers().get(0))
                .weights();

        assertThat(biases.get(2)).isNotEqualTo(biases.get(3));
        for (int c = 0; c < 10; c++) {
            assertThat(weights[weights.length - 10 + c]).isEqualTo((biases.get(2)[c] + biases.get(3)[c]) / 2);
        }
    }

    @Test
    void dropoutChangesWhatIsLearnt() {
        CnnState plain = states(job(List.of(new Dense(8), new Dropout(0)), stepSchedule(80, 2, 0.01f), 0))
                .get(1);
        CnnState dropped = states(job(List.of(new Dense(8), new Dropout(0.8f)), stepSchedule(80, 2, 0.01f), 0))
                .get(1);
        assertThat(dropped.losses()[1]).isGreaterThan(plain.losses()[1] + 0.2f);
    }

    @Test
    void weightsThatOverflowOnlyWhenFoldedStopTheRun() {
        CnnJob job = job(SMALL, stepSchedule(8, 1, 1e30f), 0);
        CnnState last = states(job).get(0);
        assertThatThrownBy(() -> BatchNormFolding.fold(job, last)).hasMessageContaining("network tiny diverged");
    }

    private static StepSchedule stepSchedule(int samples, int epochs, float rate) {
        return new StepSchedule(samples, 8, epochs, new Optimiser.Adam(rate), Schedule.COSINE, 0);
    }

    private static CnnJob job(List<CnnLayerConfig> layers, StepSchedule stepSchedule, float averaging) {
        int[] images = IntStream.range(0, stepSchedule.samples()).toArray();
        RandomStream random = RandomStream.of(1, "cnn");
        CnnArchitecture architecture = CnnArchitecture.of(layers, 10);
        return new CnnJob(
                "tiny",
                architecture,
                DATA,
                images,
                new CnnInput.Glyphs(Normalisation.MOMENT, Distortion.NONE),
                stepSchedule,
                0,
                averaging,
                random,
                CnnState.initial(architecture, random.fork(0)));
    }

    /** After each epoch. */
    private static List<CnnState> states(CnnJob job) {
        try (TorchCnnSession session = new TorchCnnSession(job)) {
            return Stream.generate(() -> session.trainEpoch(steps -> {}))
                    .limit(job.stepSchedule().epochs())
                    .toList();
        }
    }

    private static float[] glyphs(DataSet data) {
        float[] shades = new float[data.size() * Glyph.AREA];
        GlyphNormaliser normaliser = new GlyphNormaliser(Normalisation.MOMENT);
        Glyph glyph = new Glyph();
        for (int i = 0; i < data.size(); i++) {
            normaliser.make(data.images(), i, glyph);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        return shades;
    }
}
