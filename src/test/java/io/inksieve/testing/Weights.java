package io.inksieve.testing;

import io.inksieve.expert.mlp.Mlp;
import io.inksieve.math.RandomStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Properties of trained weights that show how they were trained. */
public final class Weights {
    /** Singular values below this share of the largest are rounding errors of floats. */
    private static final double NEGLIGIBLE = 1e-5;

    private Weights() {}

    public static double norm(float[] weights) {
        return Math.sqrt(IntStream.range(0, weights.length)
                .mapToDouble(i -> (double) weights[i] * weights[i])
                .sum());
    }

    /** How many directions of their common input the hidden units of these networks respond to. */
    public static int inputRank(Mlp... networks) {
        int units = IntStream.range(0, networks.length)
                .map(i -> networks[i].hidden())
                .sum();
        RealMatrix matrix = MatrixUtils.createRealMatrix(networks[0].inputs(), units);
        int first = 0;
        for (Mlp network : networks) {
            float[] weights = network.weights();
            for (int i = 0; i < network.inputs() * network.hidden(); i++) {
                matrix.setEntry(i / network.hidden(), first + i % network.hidden(), weights[i]);
            }
            first += network.hidden();
        }
        double[] values = new SingularValueDecomposition(matrix).getSingularValues();
        return (int) IntStream.range(0, values.length)
                .filter(i -> values[i] > NEGLIGIBLE * values[0])
                .count();
    }

    /** Uniform between -0.5 and 0.5. */
    public static float[] random(int count, int seed) {
        float[] weights = new float[count];
        for (int i = 0; i < count; i++) {
            weights[i] = new RandomStream(seed).symmetric(i, 0) / 2;
        }
        return weights;
    }
}
