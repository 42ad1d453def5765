package io.inksieve.experiment.paper;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The Kruskal-Wallis test for two groups, with tied values sharing their mean rank.
 *
 * <p>Small groups get the exact p-value. The usual chi-squared approximation would call three runs against three
 * significant at 0.0495, although one split in ten is as extreme as any.
 */
final class KruskalWallis {
    /** Enough for ten runs against ten. */
    private static final int MOST_SPLITS = 200_000;

    private KruskalWallis() {}

    /** The two-sided p-value if {@code first} has the higher mean rank, and otherwise 1. */
    static double pValueOfLead(double[] first, double[] second) {
        double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE)
                .rank(DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second))
                        .toArray());
        double expected = first.length * (ranks.length + 1) / 2.0;
        double lead = StatUtils.sum(ranks, 0, first.length) - expected;
        if (lead <= 0) {
            return 1;
        } else if (CombinatoricsUtils.binomialCoefficientDouble(ranks.length, first.length) > MOST_SPLITS) {
            // Taking the variance from the ranks themselves is the correction for ties.
            double h = lead * lead * ranks.length / (StatUtils.variance(ranks) * first.length * second.length);
            return 1 - new ChiSquaredDistribution(1).cumulativeProbability(h);
        }
        // H grows with the distance of the rank sum from its expectation. Sums of half ranks are exact.
        int splits = 0;
        int asExtreme = 0;
        for (int[] group : new Combinations(ranks.length, first.length)) {
            splits++;
            if (Math.abs(IntStream.of(group).mapToDouble(i -> ranks[i]).sum() - expected) >= lead) {
                asExtreme++;
            }
        }
        return (double) asExtreme / splits;
    }
}
