// The strided-batched product C (m by n) = A (m by k) times B (k by n), for where cuBLAS cannot be used. The two
// kernels differ in the shape of their tiles, and give the same bits.
// Launch: a block for each tile of each product, along x.
// Layout: row-major; a transposed operand is stored k by m, or n by k. Widths and strides are multiples of 4 floats, and
// the matrices are aligned to 16 bytes. Nothing outside the m by n elements of C is written.
// Java reference: io.inksieve.math.MathKernels.multiply.
#include "tile.cuh"

template <class Shape>
__device__ __forceinline__ void product(Shape& tile, int m, int n, int k, const float* a, int a_width,
                                        long long a_stride, int a_transposed, const float* b, int b_width,
                                        long long b_stride, int b_transposed, float* c, int c_width,
                                        long long c_stride) {
  unsigned tiles = Corner<Shape>::count(m, n), matrix = blockIdx.x / tiles;
  Corner<Shape> corner(blockIdx.x % tiles, n);
  Stored left(!a_transposed, a + matrix * a_stride, a_width, corner.row, m, k);
  Stored right(b_transposed, b + matrix * b_stride, b_width, corner.column, n, k);
  int columns = n - corner.column;
  tile.multiply(m - corner.row, columns, k, left, right, [&](int row, int column, float4 sums) {
    float* at = c + matrix * c_stride + (long long)(corner.row + row) * c_width + corner.column + column;
    if (column + 4 <= columns) {
      *(float4*)at = sums;
      return;
    }
    at[0] = sums.x;
    if (column + 1 < columns) at[1] = sums.y;
    if (column + 2 < columns) at[2] = sums.z;
  });
}

using LargeTile = Tile<64, 64, 16, 2>;
using SmallTile = Tile<32, 32, 16, 1>;

extern "C" __global__ void __launch_bounds__(LargeTile::THREADS, 6)
    product_large(int m, int n, int k, const float* __restrict__ a, int a_width, long long a_stride, int a_transposed,
                  const float* __restrict__ b, int b_width, long long b_stride, int b_transposed,
                  float* __restrict__ c, int c_width, long long c_stride) {
  __shared__ LargeTile tile;
  product(tile, m, n, k, a, a_width, a_stride, a_transposed, b, b_width, b_stride, b_transposed, c, c_width, c_stride);
}

extern "C" __global__ void __launch_bounds__(SmallTile::THREADS, 12)
    product_small(int m, int n, int k, const float* __restrict__ a, int a_width, long long a_stride, int a_transposed,
                  const float* __restrict__ b, int b_width, long long b_stride, int b_transposed,
                  float* __restrict__ c, int c_width, long long c_stride) {
  __shared__ SmallTile tile;
  product(tile, m, n, k, a, a_width, a_stride, a_transposed, b, b_width, b_stride, b_transposed, c, c_width, c_stride);
}
