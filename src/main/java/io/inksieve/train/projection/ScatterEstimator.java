package io.inksieve.train.projection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/** A way to measure the two scatters of the criterion tr(Sw^-1 Sb), thesis equation 5.1. */
interface ScatterEstimator {
    RealMatrix within();

    /** Of the same points, once they have been mapped so that their within-class scatter is the identity. */
    RealMatrix between(Points whitened);

    /** The indices of each label's points, for the labels that occur. */
    static int[][] groups(int[] labels) {
        return Arrays.stream(labels)
                .distinct()
                .sorted()
                .mapToObj(label -> IntStream.range(0, labels.length)
                        .filter(i -> labels[i] == label)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The mean covariance of the groups, each counting alike. */
    static RealMatrix meanCovariance(Points points, int[][] groups) {
        return Arrays.stream(groups)
                .map(group -> points.select(group).covariance())
                .reduce(RealMatrix::add)
                .orElseThrow()
                .scalarMultiply(1.0 / groups.length);
    }
}
