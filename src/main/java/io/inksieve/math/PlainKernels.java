package io.inksieve.math;

import java.util.Arrays;

/** {@link MathKernels} for a JVM without the Vector API, and the reference that the vector code is tested against. */
final class PlainKernels implements MathKernels {
    /** Rows of C built at once, so that each copy of a row of B is used several times. */
    private static final int BAND = 8;

    private static final int PANEL = 512;

    /** The JIT vectorises a loop only if all its arrays share one index, so rows are copied to arrays of their own. */
    private static final ThreadLocal<float[][]> ROWS = ThreadLocal.withInitial(() -> new float[BAND + 2][PANEL]);

    @Override
    public boolean fuses() {
        return false;
    }

    @Override
    public void multiply(int m, int n, int k, MatrixView a, float[] b, int bOffset, float[] c, int cOffset) {
        float[][] rows = ROWS.get();
        float[] even = rows[BAND];
        float[] odd = rows[BAND + 1];
        for (int j = 0; j < n; j += PANEL) {
            int width = Math.min(PANEL, n - j);
            for (int i = 0; i < m; i += BAND) {
                int height = Math.min(BAND, m - i);
                for (int r = 0; r < height; r++) {
                    Arrays.fill(rows[r], 0, width, 0);
                }
                for (int p = 0; p < k; p += 2) {
                    boolean pair = p + 1 < k;
                    System.arraycopy(b, bOffset + p * n + j, even, 0, width);
                    System.arraycopy(b, bOffset + (pair ? p + 1 : p) * n + j, odd, 0, width);
                    for (int r = 0; r < height; r++) {
                        int at = a.offset() + (i + r) * a.rowStride() + p * a.columnStride();
                        float second = pair ? a.values()[at + a.columnStride()] : 0;
                        accumulate(rows[r], a.values()[at], even, second, odd, width);
                    }
                }
                for (int r = 0; r < height; r++) {
                    System.arraycopy(rows[r], 0, c, cOffset + (i + r) * n + j, width);
                }
            }
        }
    }

    private static void accumulate(float[] sum, float first, float[] even, float second, float[] odd, int width) {
        for (int j = 0; j < width; j++) {
            sum[j] = sum[j] + first * even[j] + second * odd[j];
        }
    }

    @Override
    public void exp(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Exp.of(values[i]);
        }
    }

    @Override
    public void sigmoid(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = 1 / (1 + Exp.of(-values[i]));
        }
    }

    @Override
    public void relu(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.max(values[i], 0);
        }
    }

    @Override
    public void sigmoidSlope(float[] outputs, float[] gradients, int count) {
        for (int i = 0; i < count; i++) {
            gradients[i] *= outputs[i] * (1 - outputs[i]);
        }
    }

    @Override
    public void reluSlope(float[] outputs, float[] gradients, int count) {
        for (int i = 0; i < count; i++) {
            gradients[i] = outputs[i] > 0 ? gradients[i] : 0;
        }
    }

    @Override
    public void adam(float[] weights, float[] gradients, float[] mean, float[] square, float rate, float keep) {
        for (int i = 0; i < weights.length; i++) {
            float gradient = gradients[i] + GRADIENT_FLOOR;
            mean[i] = mean[i] * Adam.MEAN_DECAY + gradient * (1 - Adam.MEAN_DECAY);
            square[i] = square[i] * Adam.SQUARE_DECAY + gradient * gradient * (1 - Adam.SQUARE_DECAY);
            weights[i] = weights[i] * keep - mean[i] * rate / ((float) Math.sqrt(square[i]) + Adam.EPSILON);
        }
    }

    @Override
    public void sgd(float[] weights, float[] gradients, float[] velocity, float momentum, float rate, float keep) {
        for (int i = 0; i < weights.length; i++) {
            velocity[i] = velocity[i] * momentum + (gradients[i] + GRADIENT_FLOOR);
            weights[i] = weights[i] * keep - velocity[i] * rate;
        }
    }
}
