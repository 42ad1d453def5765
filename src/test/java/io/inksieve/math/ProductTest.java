package io.inksieve.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The launcher turns the Vector API's bounds checks off. Here they are on, and the operands end with their arrays. */
class ProductTest {
    /** Every remainder of bands of four rows, alone and after bands of six. */
    private static final int[] HEIGHTS = {1, 2, 3, 4, 7, 13, 30};

    /** In units of the padding: every mix of tiles, and more than one panel of the plain loops. */
    private static final int[] WIDTHS = {1, 2, 3, 4, 5, 7, 11, 37};

    private static final int[] DEPTHS = {1, 2, 17};
    private static final int MARGIN = 19;
    private static final float UNTOUCHED = -77;

    private final Random random = new Random(1);

    static Stream<MathKernels> backEnds() {
        return Stream.of(MathKernels.best(), MathKernels.plain());
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void equalsTheDefinitionAndKeepsWithinItsOperands(MathKernels kernels) {
        for (int m : HEIGHTS) {
            for (int width : WIDTHS) {
                for (int k : DEPTHS) {
                    int n = width * MathKernels.PADDING;
                    check(kernels, m, n, k, matrix(m, k, k, 1, 0), 0);
                    check(kernels, m, n, k, matrix(m, k, 1, m, 0), 0);
                    check(kernels, m, n, k, matrix(m, k, 3 * k + 2, 3, MARGIN), MARGIN);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void aRowHasTheSameBitsAloneAsAmongOthers(MathKernels kernels) {
        int m = 23;
        int n = 7 * MathKernels.PADDING;
        int k = 31;
        float[] a = matrix(m, k, k, 1, 0).values();
        float[] b = matrix(k, n, n, 1, 0).values();
        float[] together = new float[m * n];
        float[] alone = new float[m * n];
        kernels.multiply(m, n, k, MatrixView.rows(a, k), b, 0, together, 0);
        for (int i = 0; i < m; i++) {
            kernels.multiply(1, n, k, new MatrixView(a, i * k, k, 1), b, 0, alone, i * n);
        }
        assertArrayEquals(together, alone);
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void noRowsWriteNothing(MathKernels kernels) {
        float[] c = matrix(1, 16, 16, 1, 0).values();
        float[] before = c.clone();
        kernels.multiply(0, 16, 3, MatrixView.rows(new float[0], 3), new float[48], 0, c, 0);
        assertArrayEquals(before, c);
    }

    private void check(MathKernels kernels, int m, int n, int k, MatrixView a, int margin) {
        float[] b = matrix(k, n, n, 1, margin).values();
        float[] c = new float[m * n + 2 * margin];
        Arrays.fill(c, UNTOUCHED);
        float[] expected = c.clone();
        for (int i = 0; i < m * n; i++) {
            double sum = 0;
            for (int p = 0; p < k; p++) {
                double left = a.values()[a.offset() + i / n * a.rowStride() + p * a.columnStride()];
                sum += left * b[margin + p * n + i % n];
            }
            expected[margin + i] = (float) sum;
        }
        kernels.multiply(m, n, k, a, b, margin, c, margin);
        assertArrayEquals(expected, c, 1e-5f, m + " by " + n + " by " + k + ", row stride " + a.rowStride());
    }

    /** Random entries, with NaN in the gaps and margins so that using one of those spoils the result. */
    private MatrixView matrix(int rows, int columns, int rowStride, int columnStride, int margin) {
        float[] values = new float[(rows - 1) * rowStride + (columns - 1) * columnStride + 1 + 2 * margin];
        Arrays.fill(values, Float.NaN);
        for (int i = 0; i < rows * columns; i++) {
            values[margin + i / columns * rowStride + i % columns * columnStride] = random.nextFloat(-1, 1);
        }
        return new MatrixView(values, margin, rowStride, columnStride);
    }
}
