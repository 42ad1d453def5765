package io.inksieve.train.calibration;

import io.inksieve.cascade.OperatingTarget;
import java.util.List;

/**
 * What each threshold of the grid does to some calibration samples, and how strongly that speaks for a bound on the
 * error rate. It knows nothing of what a sample is.
 */
public sealed interface ErrorCounts permits ErrorCounts.Independent, GroupedErrorCounts {
    /** For each threshold, from strict to lenient. */
    List<OperatingTarget.Evidence> totals();

    /** How many of the samples that a threshold accepts tell as much as one independent sample, were their rate {@code bound}. */
    double designEffect(int candidate, double bound);

    /** How many groups the samples were drawn in, or 0 if they were drawn one by one. */
    int groups();

    /** Samples that were drawn one by one. */
    record Independent(List<OperatingTarget.Evidence> totals) implements ErrorCounts {
        @Override
        public double designEffect(int candidate, double bound) {
            return 1;
        }

        @Override
        public int groups() {
            return 0;
        }
    }
}
