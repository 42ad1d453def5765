package io.inksieve.device.cpu;

import io.inksieve.feature.Projection;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;

/** Takes a batch through a projection. One instance serves one thread. CUDA counterpart: {@code kernels/project.cu}. */
final class Projector {
    private final int outputs;
    private final int width;
    private final MatrixView columns;
    private final float[] weights;
    private final float[] product;

    Projector(Projection projection, int batch) {
        int depth = projection.inputs() + 1;
        outputs = projection.outputs();
        width = MathKernels.padded(outputs);
        columns = MatrixView.rows(new float[batch * depth], depth);
        for (int i = 1; i <= batch; i++) {
            columns.values()[i * depth - 1] = 1;
        }
        weights = new float[depth * width];
        for (int row = 0; row < depth; row++) {
            System.arraycopy(projection.weights(), row * outputs, weights, row * width, outputs);
        }
        product = new float[batch * width];
    }

    /** For the caller to fill, all but the constant 1 that ends each row. */
    MatrixView columns() {
        return columns;
    }

    void into(float[] out, int stride, int count) {
        MathKernels.best().multiply(count, width, columns.rowStride(), columns, weights, 0, product, 0);
        for (int i = 0; i < count; i++) {
            System.arraycopy(product, i * width, out, i * stride, outputs);
        }
    }
}
