// C = alpha op(A) op(B) + beta C, column-major. Each element is summed in order of k, whatever the sizes.
#pragma once

namespace emu {

struct GemmShape {
    bool transpose_a, transpose_b;
    long m, n, k, lda, ldb, ldc;
    bool tf32;  // whether the elements of A and B are rounded to 10 bits of fraction; sums stay single precision
};

// As in BLAS, C is not read when beta is 0, nor A and B when alpha is.
void sgemm(const GemmShape& shape, float alpha, const float* a, const float* b, float beta, float* c);

}  // namespace emu
