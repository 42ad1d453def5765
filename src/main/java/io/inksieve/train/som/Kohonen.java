package io.inksieve.train.som;

import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.som.Som;
import java.util.Arrays;
import java.util.List;

/** The nodes of a map while it learns by Kohonen's rule (Cho, equations 16 and 17). */
final class Kohonen {
    private final List<Som.Node> nodes;
    /** By feature and then node, so that the search for a winner vectorises. */
    private final float[][] weights;

    private final float[] distances;

    /** {@code points} has each node's weights. */
    Kohonen(List<Som.Node> nodes, List<float[]> points) {
        this.nodes = nodes;
        weights = new float[points.get(0).length][nodes.size()];
        for (int node = 0; node < nodes.size(); node++) {
            for (int i = 0; i < weights.length; i++) {
                weights[i][node] = points.get(node)[i];
            }
        }
        distances = new float[nodes.size()];
    }

    List<Som.Node> nodes() {
        return nodes;
    }

    float[] point(int node) {
        float[] point = new float[weights.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = weights[i][node];
        }
        return point;
    }

    /** The node nearest to a sample. */
    int winner(FeatureMatrix samples, int row) {
        Arrays.fill(distances, 0);
        for (int i = 0; i < weights.length; i++) {
            addSquares(weights[i], samples.values()[row * weights.length + i]);
        }
        int winner = 0;
        for (int node = 1; node < distances.length; node++) {
            winner = distances[node] < distances[winner] ? node : winner;
        }
        return winner;
    }

    /** From the last sample that {@link #winner} was asked about, squared. */
    float distance(int node) {
        return distances[node];
    }

    private void addSquares(float[] feature, float value) {
        for (int node = 0; node < distances.length; node++) {
            float gap = feature[node] - value;
            distances[node] += gap * gap;
        }
    }

    /** Moves the winner towards the sample, with every node within {@code reach} of the winner's sides on the map. */
    void learn(FeatureMatrix samples, int row, float rate, float reach) {
        int winner = winner(samples, row);
        Som.Node centre = nodes.get(winner);
        for (int node = 0; node < nodes.size(); node++) {
            if (node == winner || (reach > 0 && apart(centre, nodes.get(node)) < reach * centre.side())) {
                for (int i = 0; i < weights.length; i++) {
                    weights[i][node] += rate * (samples.values()[row * weights.length + i] - weights[i][node]);
                }
            }
        }
    }

    private static float apart(Som.Node a, Som.Node b) {
        float offset = (a.side() - b.side()) / 2;
        return Math.abs(a.left() - b.left() + offset) + Math.abs(a.top() - b.top() + offset);
    }
}
