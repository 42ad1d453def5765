package io.inksieve.train.calibration;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdSweep;
import java.util.List;
import java.util.stream.Stream;

/**
 * Samples that were drawn in whole groups, such as all digits of a writer. They count for fewer independent ones, as in
 * Korn and Graubard's interval for clustered surveys. That is an approximation: an exact test must allow for a rare
 * group that is all wrong, and so needs 3 / bound groups.
 *
 * <p>Groups of n samples, whose rates have the mean p and the relative variance v, have a design effect of about 1 + n p
 * v. Taking p and v as observed would make it smallest just when the worst groups were missed. So p is the bound under
 * test, v has a floor, and the worst group's errors count twice in it.
 */
public final class GroupedErrorCounts implements ErrorCounts {

    private static final double LEAST_RELATIVE_VARIANCE = 3;

    private final int groups;
    private final List<Sums> sums =
            Stream.generate(Sums::new).limit(ThresholdSweep.GRID.size()).toList();

    /** Takes each group's {@link ThresholdSweep#onGrid}. */
    public GroupedErrorCounts(List<List<OperatingTarget.Evidence>> byGroup) {
        groups = byGroup.size();
        for (List<OperatingTarget.Evidence> group : byGroup) {
            for (int candidate = 0; candidate < sums.size(); candidate++) {
                sums.get(candidate).add(group.get(candidate));
            }
        }
    }

    @Override
    public List<OperatingTarget.Evidence> totals() {
        return sums.stream()
                .map(sum -> new OperatingTarget.Evidence(sum.samples, sum.samples - sum.accepted, sum.errors))
                .toList();
    }

    /** At worst all of a group's samples are right or wrong together, and it counts as one. */
    @Override
    public double designEffect(int candidate, double bound) {
        Sums sum = sums.get(candidate);
        double variance = Math.max(LEAST_RELATIVE_VARIANCE, sum.relativeVariance());
        return Math.min(sum.size(), 1 + sum.size() * variance * bound / (1 - bound));
    }

    @Override
    public int groups() {
        return groups;
    }

    /** Over the groups, at one threshold. */
    private static final class Sums {
        private int samples;
        private int accepted;
        private int errors;
        private int mostErrors;
        private double acceptedSquares;
        private double errorSquares;
        private double products;

        void add(OperatingTarget.Evidence group) {
            samples += group.samples();
            accepted += group.accepted();
            errors += group.errors();
            mostErrors = Math.max(mostErrors, group.errors());
            acceptedSquares += (double) group.accepted() * group.accepted();
            errorSquares += (double) group.errors() * group.errors();
            products += (double) group.errors() * group.accepted();
        }

        /** Of the group of an average accepted sample. */
        double size() {
            return accepted == 0 ? 1 : acceptedSquares / accepted;
        }

        /** By the method of moments: how far the groups' errors scatter beyond the binomial. */
        double relativeVariance() {
            if (errors == 0) {
                return 0;
            }
            double rate = (double) errors / accepted;
            double expectedSquares = rate * rate * acceptedSquares;
            double scatter = errorSquares - 2 * rate * products + expectedSquares;
            return (scatter - errors * (1 - rate) + mostErrors * (mostErrors - 1.0)) / expectedSquares;
        }
    }
}
