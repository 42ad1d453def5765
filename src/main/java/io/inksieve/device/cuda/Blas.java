package io.inksieve.device.cuda;

import static jcuda.jcublas.JCublas2.cublasCreate;
import static jcuda.jcublas.JCublas2.cublasDestroy;
import static jcuda.jcublas.JCublas2.cublasGetVersion;
import static jcuda.jcublas.JCublas2.cublasSetMathMode;
import static jcuda.jcublas.JCublas2.cublasSetStream;
import static jcuda.jcublas.JCublas2.cublasSetWorkspace;
import static jcuda.jcublas.JCublas2.cublasSgemmStridedBatched;
import static jcuda.jcublas.cublasOperation.CUBLAS_OP_N;
import static jcuda.jcublas.cublasOperation.CUBLAS_OP_T;

import io.inksieve.system.SetupException;
import jcuda.Pointer;
import jcuda.jcublas.cublasHandle;
import jcuda.jcublas.cublasMath;
import jcuda.jcublas.cublasStatus;
import jcuda.runtime.cudaStream_t;

/** cuBLAS's strided-batched product, on row-major matrices. */
final class Blas implements MatrixProduct {
    /** With less than this free, a cuBLAS that does not start is taken to have run out of memory. */
    private static final long ROOM_TO_START = 512 << 20;

    private final Context context;
    private final cublasHandle handle = new cublasHandle();
    private final Pointer one = Pointer.to(new float[] {1});
    private final Pointer zero = Pointer.to(new float[] {0});

    Blas(Driver.Card card, Context context, Memory memory, ResourceScope scope, boolean tf32) {
        this.context = context;
        // The sizes that NVIDIA recommends. With a workspace of ours, cuBLAS allocates nothing inside a graph.
        long workspaceBytes = card.architecture() >= 90 ? 32 << 20 : 4 << 20;
        Buffer workspace = memory.allocate(scope, workspaceBytes / Float.BYTES);
        int created = cublasCreate(handle);
        // cuBLAS often reports a full card under this name.
        if (created == cublasStatus.CUBLAS_STATUS_NOT_INITIALIZED && memory.free() < ROOM_TO_START) {
            throw new SetupException("cuBLAS did not start, most likely because the GPU is out of memory; close other"
                    + " programs that use it, or run 'inksieve doctor' (cublasCreate: "
                    + cublasStatus.stringFor(created) + ")");
        }
        check(created, "cublasCreate");
        context.own(scope, () -> cublasDestroy(handle));
        // In this order: setting the stream resets the workspace.
        check(cublasSetStream(handle, new cudaStream_t(context.stream())), "cublasSetStream");
        check(cublasSetWorkspace(handle, workspace.pointer(), workspaceBytes), "cublasSetWorkspace");
        int mode = tf32 ? cublasMath.CUBLAS_TF32_TENSOR_OP_MATH : cublasMath.CUBLAS_DEFAULT_MATH;
        check(cublasSetMathMode(handle, mode), "cublasSetMathMode");
    }

    /** cuBLAS tells its version without a handle, and so without a GPU. */
    static String version() {
        Library.CUBLAS.load();
        int[] version = {0};
        check(cublasGetVersion(new cublasHandle(), version), "cublasGetVersion");
        return version[0] / 10_000 + "." + version[0] / 100 % 100 + "." + version[0] % 100;
    }

    /** cuBLAS is column-major and so sees every matrix transposed; it is asked for C' = B' A'. */
    @Override
    public void multiply(int m, int n, int k, Matrices a, Matrices b, Matrices c, int count) {
        context.enter();
        check(
                cublasSgemmStridedBatched(
                        handle,
                        b.transposed() ? CUBLAS_OP_T : CUBLAS_OP_N,
                        a.transposed() ? CUBLAS_OP_T : CUBLAS_OP_N,
                        /* m= */ n,
                        /* n= */ m,
                        k,
                        one,
                        b.first().pointer(),
                        b.width(),
                        b.stride(),
                        a.first().pointer(),
                        a.width(),
                        a.stride(),
                        zero,
                        c.first().pointer(),
                        c.width(),
                        c.stride(),
                        count),
                "cublasSgemmStridedBatched");
    }

    private static void check(int status, String call) {
        if (status != cublasStatus.CUBLAS_STATUS_SUCCESS) {
            String advice = status == cublasStatus.CUBLAS_STATUS_ALLOC_FAILED
                    ? "the GPU is out of memory; close other programs that use it"
                    : "cuBLAS failed; run 'inksieve doctor', or train with --device cpu";
            throw new SetupException(advice + " (" + call + ": " + cublasStatus.stringFor(status) + ")");
        }
    }
}
