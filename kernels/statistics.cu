// Adds each class's sums of the features' roots, and of their squares, to running totals.
// Launch: grid (ceil(width / 32), classes), block (32, 8). A warp reads 32 neighbouring columns of a row.
// Layout: features[count][width] for the table's rows from `first`; totals[2][classes][width].
// Java reference: CpuTable.moments.
#include "plan.cuh"

constexpr int LANES = 8;

extern "C" __global__ void __launch_bounds__(32 * LANES)
    class_moments(const Plan* __restrict__ plan, const float* __restrict__ features, int first, int count,
                  double* __restrict__ totals) {
  __shared__ double partial[2][LANES][32];
  int width = plan->row_width;
  int column = blockIdx.x * 32 + threadIdx.x;
  int label = blockIdx.y;
  double sum = 0, square = 0;
  for (int i = threadIdx.y; i < count && column < width; i += LANES) {
    if (plan->labels[source_image(plan, first + i)] == label) {
      double root = signed_root(features[(long long)i * width + column]);
      sum += root;
      square += root * root;
    }
  }
  partial[0][threadIdx.y][threadIdx.x] = sum;
  partial[1][threadIdx.y][threadIdx.x] = square;
  __syncthreads();
  if (threadIdx.y < 2 && column < width) {
    double total = 0;
    for (int lane = 0; lane < LANES; lane++) total += partial[threadIdx.y][lane][threadIdx.x];
    totals[((long long)threadIdx.y * gridDim.y + label) * width + column] += total;
  }
}
