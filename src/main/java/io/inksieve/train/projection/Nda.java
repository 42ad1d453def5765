package io.inksieve.train.projection;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Nonparametric discriminant analysis. The between-class scatter is that of each point about the mean of its nearest
 * neighbours in other classes, weighted down where the point is far from the boundary.
 *
 * @param modified whether the within-class scatter too is taken about nearest neighbours (MNDA), not about class means
 */
record Nda(Points points, int[] labels, int neighbours, boolean modified) implements ScatterEstimator {
    /** The nearest points of a point's own class and of the others, and its weight. */
    private record Neighbourhoods(int[][] own, int[][] others, double[] weights) {}

    @Override
    public RealMatrix within() {
        return modified
                ? points.minus(points.means(search(points).own())).scatter().scalarMultiply(1.0 / points.count())
                : ScatterEstimator.meanCovariance(points, ScatterEstimator.groups(labels));
    }

    @Override
    public RealMatrix between(Points whitened) {
        Neighbourhoods near = search(whitened);
        Points differences = whitened.minus(whitened.means(near.others()));
        for (int i = 0; i < differences.count(); i++) {
            differences.scale(i, Math.sqrt(near.weights()[i]));
        }
        return differences.scatter();
    }

    private Neighbourhoods search(Points all) {
        int count = all.count();
        Neighbourhoods near = new Neighbourhoods(new int[count][], new int[count][], new double[count]);
        Distances distances = new Distances(all);
        for (int[] members : ScatterEstimator.groups(labels)) {
            int[] strangers = IntStream.range(0, count)
                    .filter(i -> labels[i] != labels[members[0]])
                    .toArray();
            distances.forEach(all.select(members), (to, position) -> {
                int i = members[position];
                near.own()[i] = orSelf(Distances.nearest(to, members, i, neighbours), i);
                near.others()[i] = orSelf(Distances.nearest(to, strangers, i, neighbours), i);
                double own = Math.max(1e-12, to[near.own()[i][near.own()[i].length - 1]]);
                double other = Math.max(1e-12, to[near.others()[i][near.others()[i].length - 1]]);
                near.weights()[i] = Math.min(own, other) / (own + other);
            });
        }
        return near;
    }

    private static int[] orSelf(int[] found, int self) {
        return found.length > 0 ? found : new int[] {self};
    }
}
