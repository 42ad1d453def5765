package io.inksieve.train.calibration;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.apache.commons.math3.special.Beta;

/**
 * Finds the most lenient thresholds for which calibration data proves a bound on the error rate among accepted samples.
 *
 * <p>This is Learn-then-Test (Angelopoulos et al., 2021). The candidates, a grid of calibrated log odds from strict to
 * lenient, are fixed before any data is seen. Each is tested with the binomial tail, which is exact for independent samples.
 * The allowed risk is split among several candidates; a test that passes hands its share
 * to the next, and one that fails loses it. That is Wiens's fallback procedure: the chance that any passing candidate
 * breaks the bound is at most the total risk.
 */
public final class LearnThenTest {
    private static final double MOST_SAMPLES = 1e12;

    private final ErrorCounts counts;
    private final List<OperatingTarget.Evidence> totals;
    private final double[] riskShares;
    private final double confidence;

    /** {@code validation} is what the candidates did to other samples, or empty. It only says where to start. */
    public LearnThenTest(ErrorCounts counts, List<OperatingTarget.Evidence> validation, double confidence) {
        this.counts = counts;
        this.confidence = confidence;
        totals = counts.totals();
        riskShares = RiskShares.of(validation, totals.get(0).samples());
    }

    /** The fewest independent accepted samples that could prove {@code bound}, were none of them wrong. */
    public static long leastSamples(double bound, double confidence, boolean hasValidation) {
        return (long) Math.ceil(Math.log((1 - confidence) * RiskShares.largest(hasValidation)) / Math.log1p(-bound));
    }

    /** The least bound that so many independent accepted samples could prove, were none of them wrong. */
    public static double leastBound(long samples, double confidence, boolean hasValidation) {
        return samples == 0 ? 1 : -Math.expm1(Math.log((1 - confidence) * RiskShares.largest(hasValidation)) / samples);
    }

    public Optional<ThresholdPolicy.Fitted> certify(double bound) {
        return lowestPassing(bound, 1)
                .map(candidate -> new ThresholdPolicy.Fitted(
                        ThresholdSweep.GRID.get(candidate),
                        new OperatingTarget.MaxError(bound, confidence, totals.get(candidate), counts.groups())));
    }

    /** The least bound that this data proves, to within a part in a thousand; none if it proves nothing. */
    public OptionalDouble bestBound() {
        double proved = 0.999;
        if (lowestPassing(proved, 1).isEmpty()) {
            return OptionalDouble.empty();
        }
        for (double unproved = 1e-9; proved / unproved > 1.001; ) {
            double middle = Math.sqrt(proved * unproved);
            if (lowestPassing(middle, 1).isPresent()) {
                proved = middle;
            } else {
                unproved = middle;
            }
        }
        return OptionalDouble.of(proved);
    }

    /** How many samples would prove {@code bound} if they behaved like these; none if no number would. */
    public OptionalLong samplesNeeded(double bound) {
        int samples = totals.get(0).samples();
        for (double scale = 1; samples > 0 && scale * samples < MOST_SAMPLES; scale *= 1.02) {
            if (lowestPassing(bound, scale).isPresent()) {
                return OptionalLong.of((long) Math.ceil(scale * samples));
            }
        }
        return OptionalLong.empty();
    }

    private Optional<Integer> lowestPassing(double bound, double scale) {
        Optional<Integer> lowest = Optional.empty();
        double risk = 0;
        for (int candidate = 0; candidate < totals.size(); candidate++) {
            risk += riskShares[candidate] * (1 - confidence);
            if (risk > 0 && pValue(candidate, bound, scale) <= risk) {
                lowest = Optional.of(candidate);
            } else {
                risk = 0;
            }
        }
        return lowest;
    }

    private double pValue(int candidate, double bound, double scale) {
        OperatingTarget.Evidence seen = totals.get(candidate);
        double weight = scale / counts.designEffect(candidate, bound);
        return tail(weight * seen.errors(), weight * seen.accepted(), bound);
    }

    /** The chance of at most so many errors in so many samples, were the true rate the bound itself. */
    static double tail(double errors, double accepted, double bound) {
        return errors >= accepted ? 1 : Beta.regularizedBeta(1 - bound, accepted - errors, errors + 1);
    }
}
