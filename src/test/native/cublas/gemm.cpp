// cublasSgemmStridedBatched: cuBLAS's argument checks at the call, and the device's faults when it runs.
#include <cstring>

#include "cublas/handle.h"
#include "cublas/sgemm.h"
#include "driver/canary.h"
#include "driver/memory.h"
#include "driver/stream.h"

using namespace emu;

namespace {

void check_on_device(const float* begin, size_t floats, const char* what) {
    if (!is_allocated(Space::kDevice, begin, floats * sizeof(float))) {
        throw Refusal{ILLEGAL_ADDRESS, std::string("GEMM: ") + what + " reaches outside live device memory"};
    }
    require(uintptr_t(begin) % sizeof(float) == 0, MISALIGNED_ADDRESS, "GEMM: a pointer is misaligned");
}

// alpha or beta: read at the call if it is on the host, and when the work runs if it is on the device.
class Scalar {
  public:
    Scalar(const float* pointer, bool on_device) : pointer_(on_device ? pointer : nullptr) {
        require(pointer, INVALID_VALUE, "alpha or beta is null");
        if (on_device) return;
        require(!is_allocated(Space::kDevice, pointer, 1), INVALID_VALUE, "alpha or beta is not on the host");
        value_ = *pointer;
    }

    float get() const {
        if (pointer_) check_on_device(pointer_, 1, "alpha or beta");
        return pointer_ ? *pointer_ : value_;
    }

    bool is_known_zero() const { return !pointer_ && value_ == 0; }

  private:
    const float* pointer_;
    float value_ = 0;
};

size_t extent(long rows, long columns, long leading, bool transposed) {
    return transposed ? (rows - 1) * leading + columns : (columns - 1) * leading + rows;
}

// Results may interleave, column by column, but two that share an element race on a card.
bool results_overlap(const GemmShape& shape, long stride, long batches) {
    for (long i = 1; i < batches; i++) {
        long distance = std::abs(i * stride), column = distance / shape.ldc, row = distance % shape.ldc;
        if ((column < shape.n && row < shape.m) || (column + 1 < shape.n && shape.ldc - row < shape.m)) return true;
    }
    return false;
}

// cuBLAS picks its kernel, and so its order of summation, from the whole shape of a call, the batch count included.
// To the same effect, this says where along k to cut each sum in two; 0 leaves it whole.
long split_point(const GemmShape& shape, long batches) {
    if (settings.split_sums == 0 || shape.k < 2) return 0;
    return 1 + (settings.split_sums + 3 * shape.m + 5 * shape.n + 7 * batches) % (shape.k - 1);
}

void split_sgemm(GemmShape shape, long split, float alpha, const float* a, const float* b, float beta, float* c) {
    shape.k -= split;
    sgemm(shape, alpha, a + split * (shape.transpose_a ? 1 : shape.lda), b + split * (shape.transpose_b ? shape.ldb : 1),
          beta, c);
    shape.k = split;
    if (split > 0) sgemm(shape, alpha, a, b, 1, c);
}

struct BatchedGemm {
    GemmShape shape;
    Scalar alpha, beta;
    const float *a, *b;
    float* c;
    long stride_a, stride_b, stride_c, batches;
    void* workspace;
    size_t workspace_bytes;

    void operator()() const {
        use_workspace();
        float scale = alpha.get(), keep = beta.get();
        for (long i = 0; i < batches; i++) {
            if (shape.k > 0 && scale != 0) {
                check_on_device(a + i * stride_a, extent(shape.m, shape.k, shape.lda, shape.transpose_a), "A");
                check_on_device(b + i * stride_b, extent(shape.k, shape.n, shape.ldb, shape.transpose_b), "B");
            }
            check_on_device(c + i * stride_c, extent(shape.m, shape.n, shape.ldc, false), "C");
            split_sgemm(shape, split_point(shape, batches), scale, a + i * stride_a, b + i * stride_b, keep,
                        c + i * stride_c);
        }
    }

    // Spoiling its start is enough to show up a workspace that doubles as something else.
    void use_workspace() const {
        if (workspace_bytes == 0) return;
        require(is_allocated(Space::kDevice, workspace, workspace_bytes), ILLEGAL_ADDRESS,
                "GEMM: the workspace has been freed");
        memset(workspace, kPoison, std::min<size_t>(workspace_bytes, kPageBytes));
    }
};

void check_arguments(const GemmShape& shape, long batches) {
    require(std::min({shape.m, shape.n, shape.k, batches}) >= 0, INVALID_VALUE, "a size is negative");
    require(shape.lda >= std::max(1L, shape.transpose_a ? shape.k : shape.m), INVALID_VALUE, "lda is too small");
    require(shape.ldb >= std::max(1L, shape.transpose_b ? shape.n : shape.k), INVALID_VALUE, "ldb is too small");
    require(shape.ldc >= std::max(1L, shape.m), INVALID_VALUE, "ldc is too small");
}

// Tensor cores take TF32 from Ampere on.
bool uses_tf32(const Blas& blas) {
    return (blas.math_mode & ~kDisallowReducedPrecisionReduction) == kTf32 && settings.capability >= 80;
}

std::string describe(const GemmShape& shape, long batches, const Blas& blas) {
    return field("transposeA", shape.transpose_a) + field("transposeB", shape.transpose_b) + field("m", shape.m) +
           field("n", shape.n) + field("k", shape.k) + field("lda", shape.lda) + field("ldb", shape.ldb) +
           field("ldc", shape.ldc) + field("batches", batches) + field("mathMode", blas.math_mode) +
           field("workspaceBytes", blas.workspace_bytes);
}

}  // namespace

EMU_EXPORT int cublasSgemmStridedBatched(Handle handle, unsigned operation_a, unsigned operation_b, int m, int n, int k,
                                         const float* alpha, const float* a, int lda, long stride_a, const float* b,
                                         int ldb, long stride_b, const float* beta, float* c, int ldc, long stride_c,
                                         int batches) {
    const char* name = "cublasSgemmStridedBatched";
    return blas_api(name, handle, [&](Blas& blas) {
        require(operation_a <= 2 && operation_b <= 2, INVALID_VALUE, "an operation is not N, T or C");
        GemmShape shape{operation_a != 0, operation_b != 0, m, n, k, lda, ldb, ldc, uses_tf32(blas)};
        check_arguments(shape, batches);
        require(!settings.fail_products, NO_BINARY_FOR_GPU);
        if (m == 0 || n == 0 || batches == 0) return;
        require(!results_overlap(shape, stride_c, batches), INVALID_VALUE, "the result matrices overlap");
        BatchedGemm gemm{shape, {alpha, blas.scalars_on_device}, {beta, blas.scalars_on_device}, a, b, c,
                         stride_a, stride_b, stride_c, batches, blas.workspace, blas.workspace_bytes};
        Traffic traffic;
        traffic.gemm_launches = 1;
        traffic.gemm_flops = 2L * m * n * k * batches;
        // The least that a card could move: each matrix once, and one that the batch shares once in all.
        long results = 1L * m * n * batches;
        long operands = 1L * m * k * (stride_a ? batches : 1) + 1L * k * n * (stride_b ? batches : 1);
        traffic.gemm_bytes_read = sizeof(float) * (operands + (gemm.beta.is_known_zero() ? 0 : results));
        traffic.gemm_bytes_written = sizeof(float) * results;
        submit(blas.stream, {name, describe(shape, batches, blas), traffic, gemm});
    });
}
