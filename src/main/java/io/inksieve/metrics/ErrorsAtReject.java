package io.inksieve.metrics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The errors left when a fixed share of the images, those of least confidence, is rejected. It compares models whose own
 * thresholds differ. The component names are JSON keys.
 */
public record ErrorsAtReject(double rejectRate, int rejected, int errors) {
    /** The second is the thesis's 77 in 10,000. */
    private static final double[] RATES = {0.005, 0.0077, 0.01, 0.02, 0.05};

    static List<ErrorsAtReject> of(Evaluation evaluation) {
        int[] leastSureFirst = IntStream.range(0, evaluation.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> evaluation.predictions().get(i).confidence()))
                .mapToInt(Integer::intValue)
                .toArray();
        return DoubleStream.of(RATES)
                .mapToObj(rate -> {
                    int rejected = (int) (rate * evaluation.size() + 1e-9);
                    return new ErrorsAtReject(rate, rejected, (int) IntStream.of(leastSureFirst)
                            .skip(rejected)
                            .filter(i -> !evaluation.isRight(i))
                            .count());
                })
                .toList();
    }
}
