package io.inksieve.train.projection;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Points of {@code width} coordinates, in rows that are padded with zeros for fast products. */
public record Points(int count, int width, float[] values) {
    static Points zeros(int count, int width) {
        return new Points(count, width, new float[count * MathKernels.padded(width)]);
    }

    /** From rows without padding. */
    public static Points of(float[] rows, int width) {
        Points points = zeros(rows.length / width, width);
        for (int i = 0; i < points.count; i++) {
            System.arraycopy(rows, i * width, points.values, i * points.pitch(), width);
        }
        return points;
    }

    static Points stack(List<Points> parts, int width) {
        Points all = zeros(parts.stream().mapToInt(Points::count).sum(), width);
        int at = 0;
        for (Points part : parts) {
            System.arraycopy(part.values, 0, all.values, at, part.values.length);
            at += part.values.length;
        }
        return all;
    }

    int pitch() {
        return MathKernels.padded(width);
    }

    Points select(int[] indices) {
        Points chosen = zeros(indices.length, width);
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(values, indices[i] * pitch(), chosen.values, i * pitch(), pitch());
        }
        return chosen;
    }

    /** The mean of each group of points. */
    Points means(int[][] groups) {
        Points means = zeros(groups.length, width);
        int pitch = pitch();
        for (int g = 0; g < groups.length; g++) {
            float share = 1f / groups[g].length;
            for (int member : groups[g]) {
                for (int c = 0; c < width; c++) {
                    means.values[g * pitch + c] += values[member * pitch + c] * share;
                }
            }
        }
        return means;
    }

    Points mean() {
        return means(new int[][] {IntStream.range(0, count).toArray()});
    }

    /** Each point less its own of {@code others}, or less their only one. */
    Points minus(Points others) {
        Points result = zeros(count, width);
        int pitch = pitch();
        for (int i = 0; i < count; i++) {
            int other = others.count == 1 ? 0 : i * pitch;
            for (int c = 0; c < width; c++) {
                result.values[i * pitch + c] = values[i * pitch + c] - others.values[other + c];
            }
        }
        return result;
    }

    void scale(int point, double factor) {
        for (int c = 0; c < width; c++) {
            values[point * pitch() + c] *= (float) factor;
        }
    }

    /** The sum over the points of x x'. */
    RealMatrix scatter() {
        int pitch = pitch();
        float[] product = new float[width * pitch];
        MathKernels.best()
                .multiply(width, pitch, count, MatrixView.rows(values, pitch).transposed(), values, 0, product, 0);
        double[][] matrix = new double[width][width];
        for (int i = 0; i < width * width; i++) {
            matrix[i / width][i % width] = product[i / width * pitch + i % width];
        }
        return MatrixUtils.createRealMatrix(matrix);
    }

    RealMatrix covariance() {
        return minus(mean()).scatter().scalarMultiply(1.0 / count);
    }

    /** Each point, as a row, times {@code map}. */
    Points times(RealMatrix map) {
        Points result = zeros(count, map.getColumnDimension());
        float[] matrix = new float[width * result.pitch()];
        for (int i = 0; i < width * result.width; i++) {
            matrix[i / result.width * result.pitch() + i % result.width] =
                    (float) map.getEntry(i / result.width, i % result.width);
        }
        MathKernels.best()
                .multiply(count, result.pitch(), width, MatrixView.rows(values, pitch()), matrix, 0, result.values, 0);
        return result;
    }
}
