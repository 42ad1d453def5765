package io.inksieve.train.calibration;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdSweep;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where a proof may start: the share of the allowed risk that each candidate holds before any test. It must not depend
 * on the calibration samples' outcomes. The strictest candidates accept too few samples to prove anything, and the most
 * lenient err too often.
 */
final class RiskShares {
    /** By log odds, at confidences of about 99.995%, 99.9%, 99% and 90%. */
    private static final Map<Float, Double> FIXED = Map.of(10f, 0.15, 6.9f, 0.25, 4.6f, 0.4, 2.2f, 0.2);

    /** The rest stays with the fixed candidates, for data that is unlike the validation data. */
    private static final double CHOSEN = 0.75;

    private RiskShares() {}

    /** For so many calibration samples. {@code validation} is on the grid, or empty. */
    static double[] of(List<OperatingTarget.Evidence> validation, double samples) {
        double[] shares = new double[ThresholdSweep.GRID.size()];
        OptionalInt chosen = mostPromising(validation, samples);
        FIXED.forEach((logOdds, share) ->
                shares[ThresholdSweep.GRID.indexOf(logOdds)] = chosen.isPresent() ? (1 - CHOSEN) * share : share);
        chosen.ifPresent(candidate -> shares[candidate] += CHOSEN);
        return shares;
    }

    /** The first candidate to pass inherits nothing, so a proof can count on no more than this. */
    static double largest(boolean hasValidation) {
        return hasValidation ? CHOSEN : Collections.max(FIXED.values());
    }

    /** The candidate that would prove the least bound, if the samples behaved like the validation data. */
    private static OptionalInt mostPromising(List<OperatingTarget.Evidence> validation, double samples) {
        return IntStream.range(0, validation.size())
                .filter(candidate -> validation.get(candidate).accepted() > 0)
                .boxed()
                .min(Comparator.comparingDouble(candidate -> expectedBound(validation.get(candidate), samples)))
                .stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** The Poisson upper limit, roughly. Half an error is added, since none among few samples says little. */
    private static double expectedBound(OperatingTarget.Evidence seen, double samples) {
        double accepted = samples * seen.accepted() / seen.samples();
        double root = Math.sqrt(accepted * (seen.errors() + 0.5) / seen.accepted() + 1) + 0.85;
        return root * root / accepted;
    }
}
