package io.inksieve.train.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.decision.StagePredictions;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LearnThenTestTest {
    /** So many samples with these log odds, of which so many are wrong. */
    private record Group(float logOdds, int size, int errors) {}

    @Test
    void tailsAreThoseOfTheBinomial() {
        assertThat(LearnThenTest.tail(0, 10, 0.1)).isCloseTo(Math.pow(0.9, 10), withinPercentage(1e-8));
        assertThat(LearnThenTest.tail(2, 10, 0.5)).isCloseTo((1 + 10 + 45) / 1024.0, withinPercentage(1e-8));
        assertThat(LearnThenTest.tail(1, 5000, 0.001))
                .isCloseTo(Math.pow(0.999, 5000) + 5 * Math.pow(0.999, 4999), withinPercentage(1e-6));
        assertThat(LearnThenTest.tail(3, 3, 0.5)).isOne();
        assertThat(LearnThenTest.tail(0, 0, 0.5)).isOne();
    }

    @Test
    void theLeastSamplesSufficeAndOneFewerDoNot() {
        // The largest stake is 0.4 of the 5%, and 0.99^389 > 0.02 > 0.99^390.
        assertThat(LearnThenTest.leastSamples(0.01, 0.95, false)).isEqualTo(390);
        assertThat(of(new Group(12, 390, 0)).certify(0.01)).isPresent();
        assertThat(of(new Group(12, 389, 0)).certify(0.01)).isEmpty();
    }

    @Test
    void theLeastBoundIsWhatFaultlessSamplesProve() {
        double least = LearnThenTest.leastBound(1000, 0.95, false);

        assertThat(least).isCloseTo(1 - Math.pow(0.02, 0.001), withinPercentage(1e-6));
        assertThat(of(new Group(12, 1000, 0)).bestBound().orElseThrow()).isBetween(least, 1.001 * least);
    }

    @Test
    void theBestBoundCanBeCertifiedAndNoSmallerOne() {
        LearnThenTest test = of(new Group(8, 600, 2), new Group(5, 900, 3), new Group(1, 200, 40));
        double best = test.bestBound().orElseThrow();

        assertThat(test.certify(best)).isPresent();
        assertThat(test.certify(best / 1.002)).isEmpty();
    }

    @Test
    void theSamplesNeededProveTheBoundAtTheSameErrorRate() {
        long needed = of(new Group(5, 200, 1)).samplesNeeded(0.01).orElseThrow();
        int enough = (int) (needed + 199) / 200;

        assertThat(of(new Group(5, 200 * enough, enough)).certify(0.01)).isPresent();
        assertThat(of(new Group(5, 200 * (enough - 2), enough - 2)).certify(0.01))
                .isEmpty();
        assertThat(of(new Group(5, 200, 3)).samplesNeeded(0.01)).isEmpty();
    }

    @Test
    void theThresholdStopsJustAboveTheSamplesThatWouldBreakTheBound() {
        ThresholdPolicy.Fitted fitted = of(new Group(5, 2000, 1), new Group(1.01f, 500, 2), new Group(-1, 100, 50))
                .certify(0.01)
                .orElseThrow();

        assertThat(fitted)
                .isEqualTo(new ThresholdPolicy.Fitted(
                        -0.95f,
                        new OperatingTarget.MaxError(0.01, 0.95, new OperatingTarget.Evidence(2600, 100, 3), 0)));
    }

    @Test
    void stakesThatPassAddUp() {
        // 4 errors in 1,000 have a tail of 0.029 at 1%: too large for any one stake, and small enough for their sum.
        assertThat(of(new Group(5, 1000, 4)).certify(0.01)).isEmpty();
        assertThat(of(new Group(12, 600, 0), new Group(1, 400, 4)).certify(0.01))
                .hasValueSatisfying(fitted -> assertThat(fitted.logOdds()).isLessThan(1));
    }

    @Test
    void samplesThatNoStageMayAcceptProveNothing() {
        LearnThenTest test = of(new Group(RuleEvaluator.NEVER, 5000, 0));

        assertThat(test.certify(0.5)).isEmpty();
        assertThat(test.bestBound()).isEmpty();
        assertThat(test.samplesNeeded(0.5)).isEmpty();
    }

    @Test
    void theFirstStageToReachTheThresholdDecides() {
        StagePredictions first =
                new StagePredictions(new int[] {1, 0, 1, 0}, new float[] {1, 1, 3, RuleEvaluator.NEVER});
        StagePredictions second =
                new StagePredictions(new int[] {0, 1, 1, 0}, new float[] {2, 4, 2, RuleEvaluator.NEVER});
        ThresholdSweep sweep =
                new ThresholdSweep(Collections.nCopies(2, SimulatedCascade.STAGE), List.of(first, second), new int[4]);

        assertThat(sweep.at(1)).isEqualTo(new OperatingTarget.Evidence(4, 1, 2));
        assertThat(sweep.at(2)).isEqualTo(new OperatingTarget.Evidence(4, 1, 2));
        assertThat(sweep.at(3.5f)).isEqualTo(new OperatingTarget.Evidence(4, 3, 1));
        assertThat(sweep.at(5)).isEqualTo(new OperatingTarget.Evidence(4, 4, 0));
        assertThat(sweep.rejectingAtMost(0.5).logOdds()).isEqualTo(3);
        assertThat(sweep.rejectingAtMost(0).operatingTarget().evidence().rejected())
                .isOne();
    }

    @Test
    void validationDataMovesMostOfTheRiskToWhereAProofIsLikeliest() {
        // Never 90% confident, so that no fixed candidate accepts anything. And 0.99^326 > 0.0375 > 0.99^327.
        List<OperatingTarget.Evidence> validation = counts(new Group(1, 5000, 0), new Group(-1, 500, 200));
        assertThat(LearnThenTest.leastSamples(0.01, 0.95, true)).isEqualTo(327);
        assertThat(guided(validation, new Group(1, 327, 0)).certify(0.01)).isPresent();
        assertThat(guided(validation, new Group(1, 326, 0)).certify(0.01)).isEmpty();
        assertThat(of(new Group(1, 5000, 0)).certify(0.01)).isEmpty();
    }

    @Test
    void misleadingValidationDataLeavesTheFixedCandidates() {
        List<OperatingTarget.Evidence> validation = counts(new Group(1, 5000, 0));
        assertThat(guided(validation, new Group(8, 1000, 0), new Group(1, 500, 100))
                        .certify(0.01))
                .hasValueSatisfying(fitted -> assertThat(fitted.logOdds()).isEqualTo(1.05f));
    }

    private static LearnThenTest of(Group... groups) {
        return guided(List.of(), groups);
    }

    private static LearnThenTest guided(List<OperatingTarget.Evidence> validation, Group... groups) {
        return new LearnThenTest(new ErrorCounts.Independent(counts(groups)), validation, 0.95);
    }

    private static List<OperatingTarget.Evidence> counts(Group... groups) {
        StagePredictions predictions = StagePredictions.blank(
                Arrays.stream(groups).mapToInt(Group::size).sum());
        int at = 0;
        for (Group group : groups) {
            Arrays.fill(predictions.margins(), at, at + group.size(), group.logOdds());
            Arrays.fill(predictions.labels(), at, at + group.errors(), 1);
            at += group.size();
        }
        return new ThresholdSweep(List.of(SimulatedCascade.STAGE), List.of(predictions), new int[at]).onGrid();
    }
}
