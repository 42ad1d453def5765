package io.inksieve.train.projection;

import io.inksieve.config.ProjectionConfig;
import io.inksieve.math.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The multi-modal analysis of thesis section 5.2. Each class is split into clusters, and the between-class scatter comes
 * only from the points at which adjacent clusters of different classes face each other.
 */
final class MultiModal implements ScatterEstimator {
    private static final int MOST_NEIGHBOURS = 50;
    private static final int MOST_ROUNDS = 20;

    private final Points points;
    private final float adjacency;
    private final int[][] classes;
    private final int[][] clusters;

    /** For each cluster, its index in {@link #classes}. */
    private final int[] owners;

    MultiModal(Points points, int[] labels, ProjectionConfig config, RandomStream random) {
        this.points = points;
        adjacency = config.adjacency();
        int others = Objects.requireNonNullElse(config.otherClusters(), config.clusters());
        classes = ScatterEstimator.groups(labels);
        List<int[]> found = new ArrayList<>();
        IntStream.Builder ownerOf = IntStream.builder();
        for (int c = 0; c < classes.length; c++) {
            int[] members = classes[c];
            for (int[] cluster : kMeans(points.select(members), c == 0 ? config.clusters() : others, random.fork(c))) {
                found.add(Arrays.stream(cluster).map(i -> members[i]).toArray());
                ownerOf.add(c);
            }
        }
        clusters = found.toArray(int[][]::new);
        owners = ownerOf.build().toArray();
    }

    /** Lloyd's algorithm from randomly chosen points. Clusters that empty are dropped. */
    private static int[][] kMeans(Points points, int count, RandomStream random) {
        Points centres = points.select(random.sample(Math.min(count, points.count()), points.count()));
        int[][] groups = {};
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] all = IntStream.range(0, centres.count()).toArray();
            int[] nearest = new int[points.count()];
            new Distances(centres).forEach(points, (to, i) -> nearest[i] = Distances.nearest(to, all, -1, 1)[0]);
            int[][] next = ScatterEstimator.groups(nearest);
            if (Arrays.deepEquals(next, groups)) {
                break;
            }
            groups = next;
            centres = points.means(groups);
        }
        return groups;
    }

    /** Equation 5.3. */
    @Override
    public RealMatrix within() {
        return ScatterEstimator.meanCovariance(points, clusters);
    }

    /** Equation 5.4. */
    @Override
    public RealMatrix between(Points whitened) {
        Points centres = whitened.means(clusters);
        boolean[][] adjacent = adjacent(centres, whitened.means(classes));
        int[][][] facing = facing(whitened, centres, adjacent);
        List<Points> differences = new ArrayList<>();
        for (int m = 0; m < clusters.length; m++) {
            for (int n = 0; n < clusters.length; n++) {
                if (adjacent[m][n]) {
                    Points across = whitened.select(facing[n][m]).minus(whitened.means(new int[][] {facing[m][n]}));
                    for (int i = 0; i < across.count(); i++) {
                        across.scale(i, 1 / Math.sqrt(across.count()));
                    }
                    differences.add(across);
                }
            }
        }
        return Points.stack(differences, whitened.width()).scatter();
    }

    /** For adjacent clusters m and n, the points of n that are nearest to the centre of m. */
    private int[][][] facing(Points whitened, Points centres, boolean[][] adjacent) {
        float[][] fromCentre = new float[clusters.length][whitened.count()];
        new Distances(centres).forEach(whitened, (to, i) -> {
            for (int m = 0; m < to.length; m++) {
                fromCentre[m][i] = to[m];
            }
        });
        int[][][] facing = new int[clusters.length][clusters.length][];
        for (int m = 0; m < clusters.length; m++) {
            for (int n = 0; n < clusters.length; n++) {
                int count = Math.max(1, Math.min(clusters[n].length / 10, MOST_NEIGHBOURS));
                facing[m][n] = adjacent[m][n] ? Distances.nearest(fromCentre[m], clusters[n], -1, count) : new int[0];
            }
        }
        return facing;
    }

    /** Equation 5.5. The nearest two clusters of any two classes always count, so that no boundary is left out. */
    private boolean[][] adjacent(Points centres, Points classMeans) {
        float[][] apart = distances(centres);
        float[][] limit = distances(classMeans);
        float[][] least = new float[classes.length][classes.length];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Float.MAX_VALUE));
        for (int m = 0; m < owners.length; m++) {
            for (int n = 0; n < owners.length; n++) {
                least[owners[m]][owners[n]] = Math.min(least[owners[m]][owners[n]], apart[m][n]);
            }
        }
        boolean[][] adjacent = new boolean[owners.length][owners.length];
        for (int m = 0; m < owners.length; m++) {
            for (int n = 0; n < m; n++) {
                float reach =
                        Math.max(adjacency * adjacency * limit[owners[m]][owners[n]], least[owners[m]][owners[n]]);
                adjacent[m][n] = owners[m] != owners[n] && apart[m][n] <= reach;
                adjacent[n][m] = adjacent[m][n];
            }
        }
        return adjacent;
    }

    private static float[][] distances(Points points) {
        float[][] all = new float[points.count()][];
        new Distances(points).forEach(points, (to, i) -> all[i] = to.clone());
        return all;
    }
}
