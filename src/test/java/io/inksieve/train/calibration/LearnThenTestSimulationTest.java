package io.inksieve.train.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calibrates again and again on fresh samples, and counts how often the true error rate is above the bound. */
class LearnThenTestSimulationTest {
    private static final int TRIALS = 1000;
    private static final int SAMPLES = 2500;
    private static final double BOUND = 0.02;
    private static final double RISK = 0.05;
    private static final int ALLOWED = (int) (RISK * TRIALS);
    private static final List<Float> LENIENT_FIRST =
            IntStream.rangeClosed(-20, 100).mapToObj(i -> i / 10f).toList();

    enum World {
        CALIBRATED,
        TOO_SURE,
        TOO_MODEST,
        /** So the error rate need not fall as the threshold rises. */
        LATER_STAGES_TOO_SURE;

        double logOdds(int stage, double stated) {
            return switch (this) {
                case CALIBRATED -> stated;
                case TOO_SURE -> 0.7 * stated;
                case TOO_MODEST -> 1.3 * stated;
                case LATER_STAGES_TOO_SURE -> stage == 0 ? stated : 0.5 * stated;
            };
        }
    }

    /** Counts of broken bounds by three rules, and what ours certified and rejected. */
    private record Counts(int broken, int naive, int uncorrected, int certified, double rejected) {}

    @ParameterizedTest
    @EnumSource
    void keepsTheBoundWhereTheObservedRateDoesNotAndRejectsLittleMoreThanItMust(World world) {
        SimulatedCascade cascade = new SimulatedCascade(world::logOdds);
        assertThat(cascade.truth(-2).wrongAmongAccepted()).isGreaterThan(1.5 * BOUND);
        assertThat(cascade.truth(10).wrongAmongAccepted()).isLessThan(BOUND / 2);

        Counts counts = simulate(world.name(), cascade);

        assertThat(counts.broken()).isLessThanOrEqualTo(ALLOWED);
        assertThat(counts.naive()).isGreaterThan(5 * ALLOWED);
        assertThat(counts.certified()).isGreaterThan(TRIALS * 95 / 100);
        // About 40 errors are seen, so any sound test must stay some 2 standard errors, or a third, under the bound.
        assertThat(counts.rejected()).isLessThan(idealRejects(cascade, 0.6 * BOUND));
    }

    @Test
    void keepsTheBoundWhenEveryThresholdIsJustAboveItWhereUncorrectedTestsDoNot() {
        double rate = 1.001 * BOUND;
        Counts counts = simulate("FLAT", new SimulatedCascade((stage, stated) -> Math.log((1 - rate) / rate)));

        assertThat(counts.broken()).isEqualTo(counts.certified()).isLessThanOrEqualTo(ALLOWED);
        assertThat(counts.uncorrected()).isGreaterThan(2 * ALLOWED);
    }

    private static Counts simulate(String name, SimulatedCascade cascade) {
        SplittableRandom random = new SplittableRandom(7);
        Predicate<Float> breaks = threshold -> cascade.truth(threshold).wrongAmongAccepted() > BOUND;
        List<OperatingTarget.Evidence> validation =
                cascade.draw(SAMPLES, new SplittableRandom(8)).onGrid();
        int broken = 0;
        int naive = 0;
        int uncorrected = 0;
        int certified = 0;
        double rejected = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            ThresholdSweep seen = cascade.draw(SAMPLES, random);
            Optional<Float> ours = new LearnThenTest(new ErrorCounts.Independent(seen.onGrid()), validation, 1 - RISK)
                    .certify(BOUND)
                    .map(ThresholdPolicy.Fitted::logOdds);
            if (ours.isPresent()) {
                certified++;
                broken += breaks.test(ours.get()) ? 1 : 0;
                rejected += cascade.truth(ours.get()).rejected();
            }
            naive += first(seen, LearnThenTestSimulationTest::looksGood)
                            .filter(breaks)
                            .isPresent()
                    ? 1
                    : 0;
            uncorrected += first(seen, LearnThenTestSimulationTest::passesAlone)
                            .filter(breaks)
                            .isPresent()
                    ? 1
                    : 0;
        }
        Counts counts = new Counts(broken, naive, uncorrected, certified, rejected / Math.max(1, certified));
        System.out.printf(
                Locale.ROOT, "%s: %s; knowing the truth rejects %.3f%n", name, counts, idealRejects(cascade, BOUND));
        return counts;
    }

    private static Optional<Float> first(ThresholdSweep seen, Predicate<OperatingTarget.Evidence> rule) {
        return LENIENT_FIRST.stream().filter(each -> rule.test(seen.at(each))).findFirst();
    }

    private static boolean looksGood(OperatingTarget.Evidence seen) {
        return seen.errors() <= BOUND * (seen.samples() - seen.rejected());
    }

    private static boolean passesAlone(OperatingTarget.Evidence seen) {
        return looksGood(seen) && LearnThenTest.tail(seen.errors(), seen.samples() - seen.rejected(), BOUND) <= RISK;
    }

    private static double idealRejects(SimulatedCascade cascade, double bound) {
        return LENIENT_FIRST.stream()
                .map(cascade::truth)
                .filter(rates -> rates.wrongAmongAccepted() <= bound)
                .map(SimulatedCascade.Rates::rejected)
                .findFirst()
                .orElse(1.0);
    }
}
