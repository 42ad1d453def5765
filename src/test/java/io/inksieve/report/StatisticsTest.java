package io.inksieve.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.metrics.ClopperPearson;
import io.inksieve.metrics.ErrorsAtReject;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.RejectCurve;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.report.markup.Axis;
import io.inksieve.system.Workers;
import io.inksieve.testing.Cascades;
import io.inksieve.testing.TrainingFixture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticsTest {
    @Test
    void intervalsAreClopperPearsons() {
        assertThat(ClopperPearson.of(0, 100).low()).isZero();
        assertThat(ClopperPearson.of(0, 100).high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
        // At least one success in two has the chance 1 - (1 - p)^2, and at most one has 1 - p^2.
        assertThat(ClopperPearson.of(1, 2).low()).isCloseTo(1 - Math.sqrt(0.975), within(1e-9));
        assertThat(ClopperPearson.of(1, 2).high()).isCloseTo(Math.sqrt(0.975), within(1e-9));
        assertThat(ClopperPearson.of(0, 0)).isEqualTo(new ClopperPearson(0, 1));
    }

    @Test
    void calibrationErrorWeighsEachBinsGapAndLeavesBlanksOut() {
        List<Prediction> predictions = List.of(
                new Prediction(0, Prediction.NONE, 0.5, false),
                new Prediction(1, Prediction.NONE, 0.6, false),
                new Prediction(0, 0, 0.7, false),
                new Prediction(1, 0, 1, false),
                Prediction.BLANK);
        Metrics metrics =
                Metrics.of(new Evaluation(Cascades.varied(), DrawnDigits.draw(5, 1), new int[5], predictions));

        assertThat(metrics.calibrationError()).isCloseTo((2 * 0.05 + 0.3 + 1) / 4, within(1e-12));
        assertThat(Summary.of(metrics)).contains("calibration error of the confidence: 35.00%");
    }

    /** Of 200 images, those of the 1st, 2nd, 4th and 11th least confidence are wrong. Whether they were accepted is ignored. */
    @Test
    void errorsAtARejectRateAreThoseOfTheSurerImages() {
        List<Prediction> predictions = IntStream.range(0, 200)
                .map(i -> 199 - i)
                .mapToObj(rank ->
                        new Prediction(List.of(0, 1, 3, 10).contains(rank) ? 1 : 0, rank % 2 - 1, rank / 200.0, false))
                .toList();

        assertThat(Metrics.of(new Evaluation(Cascades.varied(), DrawnDigits.draw(200, 1), new int[200], predictions))
                        .errorsAtReject())
                .containsExactly(
                        new ErrorsAtReject(0.005, 1, 3),
                        new ErrorsAtReject(0.0077, 1, 3),
                        new ErrorsAtReject(0.01, 2, 2),
                        new ErrorsAtReject(0.02, 4, 1),
                        new ErrorsAtReject(0.05, 10, 1));
    }

    @Test
    void theShortSweepGivesPointsOfTheFullOne(@TempDir Path folder) {
        TrainingFixture fixture = new TrainingFixture(folder);
        fixture.train().succeeded();
        Cascade cascade = fixture.cascade();
        DataSet data = DrawnDigits.draw(3500, 3);
        // A wrong label on every 50th image puts errors among the most confident, which the short sweep does not read
        // again.
        for (int i = 0; i < data.size(); i += 50) {
            data.labels()[i] = 1;
        }
        try (Workers workers = new Workers(1)) {
            ThresholdSweep full =
                    StageAnswers.of(cascade, data, "data", workers).sweep();
            List<OperatingTarget.Evidence> expected = new ArrayList<>();
            for (float threshold : full.lastAcceptance()) {
                expected.add(full.at(Math.max(-Float.MAX_VALUE, threshold)));
            }
            List<OperatingTarget.Evidence> curve =
                    RejectCurve.of(Evaluation.of(cascade, data, "data", workers), 3500, workers);

            assertThat(curve).hasSizeGreaterThan(100).isSubsetOf(expected);
            assertThat(curve.get(curve.size() - 1).rejected()).isBetween(1000, 2000);
        }
    }

    @Test
    void ticksAreRoundAndCoverTheData() {
        assertThat(Axis.around(0, 0.43, "%").ticks())
                .extracting(Axis.Tick::label)
                .containsExactly("0%", "0.1%", "0.2%", "0.3%", "0.4%", "0.5%");
        assertThat(Axis.counting(150).ticks()).extracting(Axis.Tick::label).containsExactly("50", "100", "150");
        assertThat(Axis.counting(1).ticks()).extracting(Axis.Tick::label).containsExactly("1", "2");
        assertThat(Axis.around(0, 0, "").place(0)).isZero();
    }
}
