package io.inksieve.metrics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The errors left when a fixed share of the images, those of least confidence, is rejected. It compares models whose own
 * thresholds differ. The component names are JSON keys.
 */
public record ErrorsAtReject(double rejectRate, int rejected, int errors) {
    /** The second is the thesis's 77 in 10,000. */
    private static final double[] RATES = {0.005, 0.0077, 0.01, 0.02, 0.05};

    static List<ErrorsAtReject> of(List<Outcome> outcomes) {
        List<Outcome> leastSureFirst = outcomes.stream()
                .sorted(Comparator.comparingDouble(Outcome::confidence))
                .toList();
        return DoubleStream.of(RATES)
                .mapToObj(rate -> {
                    int rejected = (int) (rate * outcomes.size() + 1e-9);
                    return new ErrorsAtReject(rate, rejected, (int) leastSureFirst.stream()
                            .skip(rejected)
                            .filter(outcome -> !outcome.right())
                            .count());
                })
                .toList();
    }
}
