package io.inksieve.math;

import static io.inksieve.math.MathKernels.WinogradPoints.FAR;
import static io.inksieve.math.MathKernels.WinogradPoints.FAR_SQUARED;
import static io.inksieve.math.MathKernels.WinogradPoints.NEAR;
import static io.inksieve.math.MathKernels.WinogradPoints.NEAR_SQUARED;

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
    public void winogradInputs(int width, float[] values, int from, int step, float[] terms, int to, int stride) {
        for (int i = 0; i < width; i++) {
            float d1 = values[from + step + i];
            float d2 = values[from + 2 * step + i];
            float d3 = values[from + 3 * step + i];
            float d4 = values[from + 4 * step + i];
            float evenNear = d4 - d2 * FAR_SQUARED;
            float oddNear = d3 - d1 * FAR_SQUARED;
            float evenFar = d4 - d2 * NEAR_SQUARED;
            float oddFar = (d3 - d1 * NEAR_SQUARED) * FAR;
            float first = d2 - values[from + i] * FAR_SQUARED;
            float last = values[from + 5 * step + i] - d3 * FAR_SQUARED;
            terms[to + i] = evenNear - first * NEAR_SQUARED;
            terms[to + stride + i] = evenNear + oddNear * NEAR;
            terms[to + 2 * stride + i] = evenNear - oddNear * NEAR;
            terms[to + 3 * stride + i] = evenFar + oddFar;
            terms[to + 4 * stride + i] = evenFar - oddFar;
            terms[to + 5 * stride + i] = last - oddNear * NEAR_SQUARED;
        }
    }

    @Override
    public void winogradOutputs(float[] biases, float[] terms, int from, int stride, float[] values, int to, int step) {
        for (int i = 0; i < biases.length; i++) {
            float m0 = terms[from + i];
            float m1 = terms[from + stride + i];
            float m2 = terms[from + 2 * stride + i];
            float m3 = terms[from + 3 * stride + i];
            float m4 = terms[from + 4 * stride + i];
            float m5 = terms[from + 5 * stride + i];
            float evenNear = m1 + m2;
            float oddNear = (m1 - m2) * NEAR;
            float evenFar = m3 + m4;
            float oddFar = (m3 - m4) * FAR;
            values[to + i] = evenNear + evenFar + m0 + biases[i];
            values[to + step + i] = oddNear + oddFar + biases[i];
            values[to + 2 * step + i] = evenNear * NEAR_SQUARED + evenFar * FAR_SQUARED + biases[i];
            values[to + 3 * step + i] = oddNear * NEAR_SQUARED + oddFar * FAR_SQUARED + m5 + biases[i];
        }
    }

    @Override
    public void maxPool(int width, float[] maps, int from, int down, float[] pooled, int to) {
        for (int i = 0; i < width; i++) {
            float upper = Math.max(maps[from + i], maps[from + width + i]);
            float lower = Math.max(maps[from + down + i], maps[from + down + width + i]);
            pooled[to + i] = Math.max(upper, lower);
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
