package io.inksieve.emulator;

import static jcuda.driver.CUresult.*;
import static jcuda.driver.JCudaDriver.*;
import static jcuda.jcublas.JCublas2.*;
import static jcuda.jcublas.cublasStatus.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.jcublas.cublasHandle;
import jcuda.jcublas.cublasMath;
import jcuda.jcublas.cublasPointerMode;
import jcuda.runtime.cudaStream_t;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GemmTest extends EmulatorFixture {
    private final Random random = new Random(1);
    private cublasHandle blas;
    private CUdeviceptr left;
    private CUdeviceptr right;
    private CUdeviceptr product;

    @BeforeEach
    void createHandle() {
        blas = new cublasHandle();
        ok(cublasCreate(blas));
        ok(cublasSetStream(blas, new cudaStream_t(stream)));
        left = uploadFloats(1, 2, 3, 4);
        right = uploadFloats(5, 6, 7, 8);
        product = allocate(4);
    }

    private static Pointer scalar(float value) {
        return Pointer.to(new float[] {value});
    }

    private float[] noise(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat() - 0.5f;
        }
        return values;
    }

    private int twoByTwo(int lda, int ldb, int ldc, int batches) {
        return cublasSgemmStridedBatched(
                blas, 0, 0, 2, 2, 2, scalar(1), left, lda, 0, right, ldb, 0, scalar(0), product, ldc, 0, batches);
    }

    private float[] firstProduct(CUdeviceptr matrix, int batches) {
        CUdeviceptr results = allocate(256 * batches);
        ok(cublasSgemmStridedBatched(
                blas, 0, 0, 16, 16, 16, scalar(1), matrix, 16, 0, matrix, 16, 0, scalar(0), results, 16, 256, batches));
        return floats(results, 256);
    }

    @Test
    void splitSumsMakeTheRoundingDependOnTheBatchCount() {
        CUdeviceptr matrix = uploadFloats(noise(256));
        assertThat(firstProduct(matrix, 2)).isEqualTo(firstProduct(matrix, 1));
        Emulator.splitSums(1);
        float[] alone = firstProduct(matrix, 1);
        assertThat(firstProduct(matrix, 2)).isNotEqualTo(alone).containsExactly(alone, within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({"0,0,67,19,37", "0,1,67,19,37", "1,0,67,19,37", "1,1,67,19,37", "0,0,1,1,1", "1,1,64,48,2"})
    void agreesWithAPlainLoopAndLeavesThePaddingAlone(int opA, int opB, int m, int n, int k) {
        int lda = (opA == 0 ? m : k) + 3;
        int ldb = (opB == 0 ? k : n) + 2;
        int ldc = m + 1;
        int sizeA = lda * (opA == 0 ? k : m);
        int sizeB = ldb * (opB == 0 ? n : k);
        int sizeC = ldc * n;
        float[] a = noise(3 * sizeA);
        float[] b = noise(3 * sizeB);
        float[] c = noise(3 * sizeC);
        CUdeviceptr da = uploadFloats(a);
        CUdeviceptr db = uploadFloats(b);
        CUdeviceptr dc = uploadFloats(c);
        ok(cublasSgemmStridedBatched(
                blas, opA, opB, m, n, k, scalar(2), da, lda, sizeA, db, ldb, sizeB, scalar(-3), dc, ldc, sizeC, 3));
        for (int batch = 0; batch < 3; batch++) {
            for (int i = 0; i < m; i++) {
                for (int j = 0; j < n; j++) {
                    double sum = 0;
                    for (int p = 0; p < k; p++) {
                        sum += a[batch * sizeA + (opA == 0 ? p * lda + i : i * lda + p)]
                                * b[batch * sizeB + (opB == 0 ? j * ldb + p : p * ldb + j)];
                    }
                    int at = batch * sizeC + j * ldc + i;
                    c[at] = (float) (2 * sum - 3 * c[at]);
                }
            }
        }
        assertThat(floats(dc, c.length)).containsExactly(c, within(1e-5f));
    }

    /** Eleven significant bits, ties to even. */
    private static float[] roundedToTf32(float[] values) {
        float[] rounded = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            double unit = Math.scalb(1.0, Math.getExponent(values[i]) - 10);
            rounded[i] = (float) (Math.rint(values[i] / unit) * unit);
        }
        return rounded;
    }

    /** A product of 37 by 5 and 5 by 401, with padding after every column. */
    private float[] wideProduct(int opA, int opB, float[] a, float[] b) {
        CUdeviceptr da = uploadFloats(a);
        CUdeviceptr db = uploadFloats(b);
        CUdeviceptr c = allocate(37 * 401);
        int lda = opA == 0 ? 38 : 6;
        int ldb = opB == 0 ? 6 : 402;
        ok(cublasSgemmStridedBatched(
                blas, opA, opB, 37, 401, 5, scalar(1), da, lda, 0, db, ldb, 0, scalar(0), c, 37, 0, 1));
        return floats(c, 37 * 401);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,1", "1,0", "1,1"})
    void tf32RoundsBothInputsFromAmpereOn(int opA, int opB) {
        float[] a = noise(38 * 6);
        float[] b = noise(402 * 6);
        a[0] = 1 + 0x1p-11f;
        b[0] = 1 + 0x3p-11f;
        float[] full = wideProduct(opA, opB, a, b);
        float[] ofRounded = wideProduct(opA, opB, roundedToTf32(a), roundedToTf32(b));
        ok(cublasSetMathMode(blas, cublasMath.CUBLAS_TF32_TENSOR_OP_MATH));
        assertThat(wideProduct(opA, opB, a, b)).isEqualTo(ofRounded).isNotEqualTo(full);
        Emulator.computeCapability(7, 5);
        assertThat(wideProduct(opA, opB, a, b)).isEqualTo(full);
    }

    @Test
    void tf32KeepsThePoisonOfUnwrittenMemory() {
        ok(cublasSetMathMode(blas, cublasMath.CUBLAS_TF32_TENSOR_OP_MATH));
        right = allocate(4);
        ok(twoByTwo(2, 2, 2, 1));
        assertThat(floats(product, 4)).containsOnly(Float.NaN);
    }

    @Test
    void bytesCountASharedMatrixOnceAndTheResultOnlyIfItIsRead() {
        CUdeviceptr a = allocate(2 * 3 * 5);
        CUdeviceptr b = allocate(5 * 7);
        CUdeviceptr c = allocate(2 * 3 * 7);
        for (int beta : new int[] {0, 1}) {
            Emulator.clearCounters();
            ok(cublasSgemmStridedBatched(blas, 0, 0, 3, 7, 5, scalar(1), a, 3, 15, b, 5, 0, scalar(beta), c, 3, 21, 2));
            assertThat(Emulator.counters().gemmBytesRead()).isEqualTo(4L * (30 + 35 + beta * 42L));
            assertThat(Emulator.counters().gemmBytesWritten()).isEqualTo(4 * 42);
        }
    }

    @Test
    void aCublasThatIsTooOldForTheCardFailsItsProductsAndLeavesTheContextUsable() {
        Emulator.failProducts();
        ok(cublasCreate(new cublasHandle()));
        assertThat(twoByTwo(2, 2, 2, 1)).isEqualTo(CUBLAS_STATUS_EXECUTION_FAILED);
        assertThat(floats(left, 4)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aMatrixComesOutTheSameAloneAsInABatch() {
        CUdeviceptr a = uploadFloats(noise(3 * 1600));
        float[][] results = new float[4][];
        for (int batches : new int[] {1, 3}) {
            CUdeviceptr c = allocate(3 * 1600);
            ok(cublasSgemmStridedBatched(
                    blas, 1, 0, 40, 40, 40, scalar(1), a, 40, 1600, a, 40, 1600, scalar(0), c, 40, 1600, batches));
            results[batches] = floats(c, 1600);
        }
        assertThat(results[1]).doesNotContain(Float.NaN).isEqualTo(results[3]);
    }

    @Test
    void aLeadingDimensionThatIsTooSmallIsRefused() {
        refused(twoByTwo(1, 2, 2, 1), CUBLAS_STATUS_INVALID_VALUE, "lda");
        refused(twoByTwo(2, 1, 2, 1), CUBLAS_STATUS_INVALID_VALUE, "ldb");
        refused(twoByTwo(2, 2, 1, 1), CUBLAS_STATUS_INVALID_VALUE, "ldc");
        ok(twoByTwo(2, 2, 2, 1));
        assertThat(floats(product, 4)).containsExactly(23, 34, 31, 46);
    }

    @ParameterizedTest
    @CsvSource({"3,2,2,A", "2,3,2,B", "2,2,3,C"})
    void aLeadingDimensionThatIsTooLargeFaults(int lda, int ldb, int ldc, String matrix) {
        ok(twoByTwo(2, 2, 2, 1));
        ok(cuStreamSynchronize(stream));
        ok(twoByTwo(lda, ldb, ldc, 1));
        refused(cuStreamSynchronize(stream), CUDA_ERROR_ILLEGAL_ADDRESS, matrix + " reaches outside");
        assertThat(twoByTwo(2, 2, 2, 1)).isEqualTo(CUBLAS_STATUS_EXECUTION_FAILED);
    }

    @Test
    void resultsMayInterleaveButNotOverlap() {
        refused(twoByTwo(2, 2, 2, 2), CUBLAS_STATUS_INVALID_VALUE, "overlap");
        refused(twoByTwo(2, 2, 2, -1), CUBLAS_STATUS_INVALID_VALUE, "negative");
        ok(cublasSgemmStridedBatched(
                blas, 0, 0, 1, 2, 2, scalar(1), left, 2, 1, right, 2, 0, scalar(0), product, 2, 1, 2));
        assertThat(floats(product, 4)).containsExactly(23, 34, 31, 46);
    }

    @Test
    void scalarsLiveWhereThePointerModeSays() {
        CUdeviceptr two = uploadFloats(2);
        CUdeviceptr zero = uploadFloats(0);
        ok(cublasSetPointerMode(blas, cublasPointerMode.CUBLAS_POINTER_MODE_DEVICE));
        ok(cublasSgemmStridedBatched(blas, 0, 0, 2, 2, 2, two, left, 2, 0, right, 2, 0, zero, product, 2, 0, 1));
        assertThat(floats(product, 4)).containsExactly(46, 68, 62, 92);
        ok(twoByTwo(2, 2, 2, 1));
        refused(cuStreamSynchronize(stream), CUDA_ERROR_ILLEGAL_ADDRESS, "alpha or beta");
    }

    @Test
    void settingTheStreamResetsTheWorkspace() {
        CUdeviceptr workspace = allocate(1024);
        refused(cublasSetWorkspace(blas, workspace.withByteOffset(16), 64), CUBLAS_STATUS_INVALID_VALUE, "aligned");
        ok(cublasSetWorkspace(blas, workspace, 4096));
        Emulator.startTrace();
        ok(twoByTwo(2, 2, 2, 1));
        ok(cublasSetStream(blas, new cudaStream_t(stream)));
        ok(cublasSetMathMode(blas, cublasMath.CUBLAS_TF32_TENSOR_OP_MATH));
        ok(twoByTwo(2, 2, 2, 1));
        assertThat(Emulator.trace().stream().flatMap(call -> call.gemm().stream()))
                .containsExactly(
                        new Call.Gemm(false, false, 2, 2, 2, 2, 2, 2, 1, 0, 4096),
                        new Call.Gemm(false, false, 2, 2, 2, 2, 2, 2, 1, 3, 0));
        assertThat(Emulator.counters().gemmLaunches()).isEqualTo(2);
        assertThat(Emulator.counters().gemmFlops()).isEqualTo(2 * 16);
    }

    @Test
    void aDestroyedHandleIsRefused() {
        int[] version = {0};
        ok(cublasGetVersion(blas, version));
        assertThat(version[0] / 100).isEqualTo(1206);
        ok(cublasDestroy(blas));
        assertThat(twoByTwo(2, 2, 2, 1)).isEqualTo(CUBLAS_STATUS_NOT_INITIALIZED);
    }

    @Test
    void aFunctionThatIsNotEmulatedFailsAndTheJvmLives() {
        assertThat(cublasSscal(blas, 4, scalar(2), left, 1)).isEqualTo(CUBLAS_STATUS_NOT_SUPPORTED);
    }
}
