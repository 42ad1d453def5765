package io.inksieve.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.device.cuda.MatrixProduct.Matrices;
import io.inksieve.emulator.Emulator;
import io.inksieve.emulator.LeakCheck;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our own product equals a plain chain of fused multiply-adds to the bit, and touches nothing outside its matrices. */
@ExtendWith(LeakCheck.class)
class TiledProductTest {
    /** Matrices with NaN between their rows, and nothing after their last quad. */
    private static final class Padded {
        final int width;
        final int stride;
        final boolean transposed;
        final float[] values;

        Padded(int rows, int columns, int count, boolean transposed) {
            this.transposed = transposed;
            width = ((transposed ? rows : columns) + 7) / 4 * 4;
            stride = (transposed ? columns : rows) * width + 8;
            values = new float[(index(count - 1, rows - 1, columns - 1) + 4) / 4 * 4];
            Arrays.fill(values, Float.NaN);
        }

        static Padded random(int rows, int columns, int count, boolean transposed, int seed) {
            Padded padded = new Padded(rows, columns, count, transposed);
            RandomStream random = new RandomStream(seed);
            for (int i = 0; i < count * rows * columns; i++) {
                padded.values[padded.index(i / columns / rows, i / columns % rows, i % columns)] =
                        random.symmetric(i, 0);
            }
            return padded;
        }

        int index(int matrix, int row, int column) {
            return matrix * stride + (transposed ? column * width + row : row * width + column);
        }

        Matrices upload(Gpu gpu, ResourceScope scope) {
            return new Matrices(gpu.memory().upload(scope, values), width, stride, transposed);
        }
    }

    @ParameterizedTest(name = "{0} x {1} x {2}, {3} times, by {4}")
    @CsvSource({
        "1,1,1,1,PRODUCT_SMALL",
        "33,35,17,3,PRODUCT_SMALL",
        "7,130,50,2,PRODUCT_SMALL",
        "32,288,256,3,PRODUCT_SMALL",
        "2,3,3,66000,PRODUCT_SMALL",
        "125,127,35,32,PRODUCT_LARGE",
        "58,61,1,128,PRODUCT_LARGE",
        "251,30,18,64,PRODUCT_SMALL",
        "16384,32,16,1,PRODUCT_SMALL"
    })
    void everyTransposeInBothThreadOrders(int m, int n, int k, int count, Kernel kernel) {
        Gpu gpu = Gpu.open(false, ProductChoice.OWN, Progress.SILENT);
        Emulator.startTrace();
        try (ResourceScope scope = gpu.scope()) {
            for (int form = 0; form < 4; form++) {
                Padded a = Padded.random(m, k, count, form % 2 == 1, 1);
                Padded b = Padded.random(k, n, count, form / 2 == 1, 2);
                Padded expected = new Padded(m, n, count, false);
                for (int i = 0; i < count * m * n; i++) {
                    int matrix = i / n / m;
                    int row = i / n % m;
                    float sum = 0;
                    for (int term = 0; term < k; term++) {
                        sum = Math.fma(
                                a.values[a.index(matrix, row, term)], b.values[b.index(matrix, term, i % n)], sum);
                    }
                    expected.values[expected.index(matrix, row, i % n)] = sum;
                }
                for (Emulator.ThreadOrder order : Emulator.ThreadOrder.values()) {
                    Emulator.threadOrder(order);
                    try (ResourceScope work = scope.child()) {
                        Matrices c = new Padded(m, n, count, false).upload(gpu, work);
                        gpu.product().multiply(m, n, k, a.upload(gpu, work), b.upload(gpu, work), c, count);
                        float[] actual = gpu.memory().floats(c.first(), expected.values.length);
                        assertThat(Arrays.mismatch(actual, expected.values))
                                .as("the first wrong word of form %d, %s", form, order)
                                .isEqualTo(-1);
                    }
                }
            }
        }
        assertThat(Trace.launchesOf(kernel)).isEqualTo(8);
    }

    @Test
    void misalignedRowsAreRefusedBeforeTheLaunch() {
        Gpu gpu = Gpu.open(false, ProductChoice.OWN, Progress.SILENT);
        try (ResourceScope scope = gpu.scope()) {
            Matrices good = new Matrices(gpu.memory().zeros(scope, 64), 4, 16, false);
            Matrices odd = new Matrices(good.first(), 5, 16, false);
            assertThatThrownBy(() -> gpu.product().multiply(2, 2, 2, good, odd, good, 1))
                    .hasMessageContaining("aligned to 16 bytes");
        }
    }
}
