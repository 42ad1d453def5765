package io.inksieve.experiment.analysis;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Places points in the plane from their distances, along the two leading eigenvectors of B = -J D^2 J / 2. */
final class ClassicalScaling {
    private static final int AXES = 2;

    private ClassicalScaling() {}

    /** An x and a y for each of two points or more. They are exact if the distances are those of a plane. */
    static double[][] of(double[][] distances) {
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(innerProducts(distances)));
        double[][] points = new double[distances.length][AXES];
        for (int axis = 0; axis < AXES; axis++) {
            // Eigenvalues come largest first. Rounding can put one that is 0 just below it.
            double length = Math.sqrt(Math.max(0, eigen.getRealEigenvalue(axis)));
            double[] direction = eigen.getEigenvector(axis).toArray();
            for (int i = 0; i < points.length; i++) {
                points[i][axis] = length * direction[i];
            }
        }
        return points;
    }

    private static double[][] innerProducts(double[][] distances) {
        int count = distances.length;
        double[] means = Arrays.stream(distances)
                .mapToDouble(row -> Arrays.stream(row).map(d -> d * d).sum() / count)
                .toArray();
        double mean = Arrays.stream(means).sum() / count;
        double[][] products = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                // In this order the matrix is symmetric to the last bit, which picks the solver for real eigenvalues.
                products[i][j] = (means[i] + means[j] - mean - distances[i][j] * distances[i][j]) / 2;
            }
        }
        return products;
    }
}
