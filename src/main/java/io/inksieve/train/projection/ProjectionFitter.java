package io.inksieve.train.projection;

import io.inksieve.config.ProjectionConfig;
import io.inksieve.feature.Projection;
import io.inksieve.math.RandomStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Fits a projection: whiten the within-class scatter, then keep the directions of most between-class scatter. */
public final class ProjectionFitter {
    /** Added to the within-class scatter, as a share of its mean eigenvalue, since a constant feature makes it singular. */
    private static final double RIDGE = 1e-3;

    private final Points points;
    private final ScatterEstimator analysis;
    private final RealMatrix whitening;
    private final Points whitened;

    public ProjectionFitter(Points points, int[] labels, ProjectionConfig config, RandomStream random) {
        this.points = points;
        analysis = switch (config.method()) {
            case PCA -> new Principal(points.width());
            case NDA -> new Nda(points, labels, config.neighbours(), false);
            case MNDA -> new Nda(points, labels, config.neighbours(), true);
            case MULTI_MODAL -> new MultiModal(points, labels, config, random);
        };
        RealMatrix within = analysis.within();
        EigenDecomposition axes = eigen(within);
        whitening = axes.getV().copy();
        double ridge = RIDGE * within.getTrace() / points.width() + 1e-12;
        for (int axis = 0; axis < points.width(); axis++) {
            double length = Math.sqrt(Math.max(0, axes.getRealEigenvalue(axis)) + ridge);
            whitening.setColumnVector(axis, whitening.getColumnVector(axis).mapDivide(length));
        }
        whitened = points.times(whitening);
    }

    /** Principal components are the case in which classes are ignored. */
    private record Principal(int width) implements ScatterEstimator {
        @Override
        public RealMatrix within() {
            return MatrixUtils.createRealIdentityMatrix(width);
        }

        @Override
        public RealMatrix between(Points whitened) {
            return whitened.covariance();
        }
    }

    /** The step whose cost the thesis compares in table 5.6. */
    public RealMatrix betweenScatter() {
        return analysis.between(whitened);
    }

    /** Every direction, best first, each with mean 0 and variance 1 on the points. */
    public Projection projection() {
        int width = points.width();
        RealMatrix map = whitening.multiply(eigen(betweenScatter()).getV());
        Points projected = points.times(map);
        RealMatrix covariance = projected.covariance();
        float[] mean = projected.mean().values();
        float[] weights = new float[(width + 1) * width];
        for (int output = 0; output < width; output++) {
            double variance = covariance.getEntry(output, output);
            double factor = variance < 1e-6 ? 0 : 1 / Math.sqrt(variance);
            for (int input = 0; input < width; input++) {
                weights[input * width + output] = (float) (map.getEntry(input, output) * factor);
            }
            weights[width * width + output] = (float) (-mean[output] * factor);
        }
        return new Projection(width, width, weights);
    }

    /** Largest eigenvalue first. The library sorts them only for a matrix that is symmetric to the last bit. */
    private static EigenDecomposition eigen(RealMatrix matrix) {
        return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
    }
}
