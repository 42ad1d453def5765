package io.inksieve.expert.som;

import io.inksieve.expert.Expert;
import io.inksieve.expert.Prototypes;
import io.inksieve.math.Exp;
import java.util.Arrays;
import java.util.List;

/**
 * A self-organising map whose nodes each stand for a class. The nearest node decides; a class's confidence falls off with
 * the squared distance to its own nearest node.
 *
 * @param nodes where each of the {@code weights} lies on the map
 * @param sharpness the log odds that one unit of squared distance is worth
 */
public record Som(int classes, Prototypes weights, List<Som.Node> nodes, float sharpness) implements Expert {
    /** A square of the map, which is itself the unit square. */
    public record Node(float left, float top, float side, int label) {
        public boolean covers(float x, float y) {
            return x >= left && x < left + side && y >= top && y < top + side;
        }
    }

    public Som {
        nodes = List.copyOf(nodes);
        if (nodes.size() != weights.count()
                || !(sharpness > 0)
                || nodes.stream().anyMatch(node -> node.label() < 0 || node.label() >= classes)) {
            throw new IllegalArgumentException("a map's nodes do not fit its weights and classes");
        }
    }

    @Override
    public SomType type() {
        return SomType.INSTANCE;
    }

    @Override
    public int inputs() {
        return weights.width();
    }

    @Override
    public int size() {
        return weights.count() * weights.width();
    }

    @Override
    public float[] score(float[] views, int count) {
        float[] distances = weights.distances(views, 0, count);
        float[] scores = new float[count * classes];
        Arrays.fill(scores, -Float.MAX_VALUE);
        for (int row = 0; row < count; row++) {
            for (int node = 0; node < nodes.size(); node++) {
                int at = row * classes + nodes.get(node).label();
                scores[at] = Math.max(scores[at], -sharpness * distances[row * weights.pitch() + node]);
            }
            Exp.softmax(scores, row * classes, classes);
        }
        return scores;
    }

    @Override
    public String toString() {
        return "som of " + nodes.size() + " nodes";
    }
}
