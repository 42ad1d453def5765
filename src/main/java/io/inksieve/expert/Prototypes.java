package io.inksieve.expert;

import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;

/** Points in the space of a view, laid out so that the distances from a batch to all of them are one matrix product. */
public final class Prototypes {
    private final int count;
    private final int width;
    /** By feature, then by point. */
    private final float[] transposed;

    private final float[] squares;

    /** {@code points} holds a row of {@code width} for each. */
    public Prototypes(float[] points, int width) {
        if (width < 1 || points.length == 0 || points.length % width != 0) {
            throw new IllegalArgumentException(points.length + " values are no points of " + width + " features");
        }
        this.width = width;
        count = points.length / width;
        int pitch = pitch();
        transposed = new float[Math.multiplyExact(width, pitch)];
        squares = new float[pitch];
        for (int point = 0; point < count; point++) {
            for (int i = 0; i < width; i++) {
                transposed[i * pitch + point] = points[point * width + i];
            }
            squares[point] = square(points, point);
        }
    }

    public int count() {
        return count;
    }

    public int width() {
        return width;
    }

    /** Floats from one row of distances to the next. */
    public int pitch() {
        return MathKernels.padded(count);
    }

    /** A copy of the points, a row each. */
    public float[] points() {
        float[] points = new float[count * width];
        for (int i = 0; i < points.length; i++) {
            points[i] = transposed[i % width * pitch() + i / width];
        }
        return points;
    }

    /** The squared distances from {@code rows} of the views, starting at {@code first}, to every point. */
    public float[] distances(float[] views, int first, int rows) {
        int pitch = pitch();
        float[] distances = new float[rows * pitch];
        MathKernels.best()
                .multiply(
                        rows,
                        pitch,
                        width,
                        new MatrixView(views, first * width, width, 1),
                        transposed,
                        0,
                        distances,
                        0);
        for (int row = 0; row < rows; row++) {
            float own = square(views, first + row);
            for (int i = 0; i < pitch; i++) {
                distances[row * pitch + i] = own + squares[i] - 2 * distances[row * pitch + i];
            }
        }
        return distances;
    }

    /** Likewise the radial basis function, {@code exp(-gamma d^2)}. */
    public float[] kernel(float[] views, int first, int rows, float gamma) {
        float[] values = distances(views, first, rows);
        for (int i = 0; i < values.length; i++) {
            values[i] *= -gamma;
        }
        MathKernels.best().exp(values, values.length);
        return values;
    }

    private float square(float[] rows, int row) {
        float sum = 0;
        for (int i = row * width; i < (row + 1) * width; i++) {
            sum += rows[i] * rows[i];
        }
        return sum;
    }
}
