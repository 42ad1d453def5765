package io.inksieve.train.projection;

import io.inksieve.expert.Prototypes;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** Squared distances from any points to some fixed targets, by matrix products. */
final class Distances {
    private static final int BAND = 64;

    private final Prototypes targets;

    Distances(Points targets) {
        // The zeros that pad a row add nothing to a distance.
        this.targets = new Prototypes(targets.values(), targets.pitch());
    }

    /** Hands over each point's distances to all targets, in an array that is then reused. */
    void forEach(Points points, ObjIntConsumer<float[]> reader) {
        float[] distances = new float[targets.count()];
        for (int first = 0; first < points.count(); first += BAND) {
            int rows = Math.min(BAND, points.count() - first);
            float[] band = targets.distances(points.values(), first, rows);
            for (int i = 0; i < rows; i++) {
                System.arraycopy(band, i * targets.pitch(), distances, 0, distances.length);
                reader.accept(distances, first + i);
            }
        }
    }

    /** Up to {@code k} of the candidates, nearest first, without {@code self}. */
    static int[] nearest(float[] distances, int[] candidates, int self, int k) {
        int[] best = new int[k];
        int found = 0;
        for (int candidate : candidates) {
            if (candidate != self && (found < k || distances[candidate] < distances[best[k - 1]])) {
                int at = found < k ? found++ : k - 1;
                for (; at > 0 && distances[best[at - 1]] > distances[candidate]; at--) {
                    best[at] = best[at - 1];
                }
                best[at] = candidate;
            }
        }
        return Arrays.copyOf(best, found);
    }
}
