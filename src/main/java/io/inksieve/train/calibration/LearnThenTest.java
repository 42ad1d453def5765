package io.inksieve.train.calibration;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * Finds the most lenient thresholds for which calibration data proves a bound on the error rate among accepted samples.
 *
 * <p>This is Learn-then-Test (Angelopoulos et al., 2021). The candidates, a grid of calibrated log odds from strict to
 * lenient, are fixed before any data is seen. Each is tested with the exact binomial tail. The strictest accept too few
 * samples to prove anything, so the allowed risk is split among several candidates; a test that passes hands its share
 * to the next, and one that fails loses it. That is Wiens's fallback procedure: the chance that any passing candidate
 * breaks the bound is at most the total risk.
 */
public final class LearnThenTest {
    private static final int CANDIDATES_PER_UNIT = 20;
    private static final int TOP = 10 * CANDIDATES_PER_UNIT;
    private static final int BOTTOM = -6 * CANDIDATES_PER_UNIT;

    /** Shares of the risk, placed at confidences of about 99.995%, 99.9%, 99% and 90%. */
    private static final List<RiskShare> RISK_SHARES =
            List.of(new RiskShare(TOP, 0.15), new RiskShare(138, 0.25), new RiskShare(92, 0.4), new RiskShare(44, 0.2));

    private static final double MOST_SAMPLES = 1e12;

    private record RiskShare(int candidate, double share) {}

    private record Candidate(int gridIndex, OperatingTarget.Evidence evidence) {}

    private final List<Candidate> candidates;
    private final double confidence;

    public LearnThenTest(ThresholdSweep calibration, double confidence) {
        this.confidence = confidence;
        candidates = IntStream.iterate(TOP, gridIndex -> gridIndex >= BOTTOM, gridIndex -> gridIndex - 1)
                .mapToObj(gridIndex -> new Candidate(gridIndex, calibration.at(logOdds(gridIndex))))
                .toList();
    }

    /** The fewest accepted samples that could prove {@code bound}, were none of them wrong. */
    public static long leastSamples(double bound, double confidence) {
        return (long) Math.ceil(Math.log(largestRiskShare(confidence)) / Math.log1p(-bound));
    }

    /** The least bound that so many accepted samples could prove, were none of them wrong. */
    public static double leastBound(long samples, double confidence) {
        return samples == 0 ? 1 : -Math.expm1(Math.log(largestRiskShare(confidence)) / samples);
    }

    /** The first candidate to pass inherits nothing, so no proof can begin with more risk than this. */
    private static double largestRiskShare(double confidence) {
        return (1 - confidence)
                * RISK_SHARES.stream().mapToDouble(RiskShare::share).reduce(0, Math::max);
    }

    public Optional<ThresholdPolicy.Fitted> certify(double bound) {
        return lowestPassing(bound, 1)
                .map(candidate -> new ThresholdPolicy.Fitted(
                        logOdds(candidate.gridIndex()),
                        new OperatingTarget.MaxError(bound, confidence, candidate.evidence())));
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
        int samples = candidates.get(0).evidence().samples();
        for (double scale = 1; samples > 0 && scale * samples < MOST_SAMPLES; scale *= 1.02) {
            if (lowestPassing(bound, scale).isPresent()) {
                return OptionalLong.of((long) Math.ceil(scale * samples));
            }
        }
        return OptionalLong.empty();
    }

    private Optional<Candidate> lowestPassing(double bound, double scale) {
        Optional<Candidate> lowest = Optional.empty();
        double risk = 0;
        for (Candidate candidate : candidates) {
            for (RiskShare riskShare : RISK_SHARES) {
                risk += riskShare.candidate() == candidate.gridIndex() ? riskShare.share() * (1 - confidence) : 0;
            }
            OperatingTarget.Evidence seen = candidate.evidence();
            if (risk > 0 && tail(scale * seen.errors(), scale * (seen.samples() - seen.rejected()), bound) <= risk) {
                lowest = Optional.of(candidate);
            } else {
                risk = 0;
            }
        }
        return lowest;
    }

    /** The chance of at most so many errors in so many samples, were the true rate the bound itself. */
    static double tail(double errors, double accepted, double bound) {
        return errors >= accepted ? 1 : Beta.regularizedBeta(1 - bound, accepted - errors, errors + 1);
    }

    private static float logOdds(int gridIndex) {
        return (float) gridIndex / CANDIDATES_PER_UNIT;
    }
}
