// Applies a filter matrix down and then across 32x32 planes, which are computed on the fly and never stored.
// Sums run in the CPU's order. Java reference: io.inksieve.feature.Separable.
#pragma once
#include "shared_scratch.cuh"

// Where each of FilterBank's matrices starts in Plan::filters.
constexpr int DAUBECHIES = 0;
constexpr int DUAL_TREE = DAUBECHIES + 4 * SIDE;
constexpr int GAUSSIANS = DUAL_TREE + 16 * SIDE;

// Writes out[plane][row][column]. pixel(plane, x, y) gives the input.
template <int OUTPUTS, int PLANES, class Pixel>
__device__ inline void filter_planes(Filtering& work, const float* matrix, Pixel pixel, float* out) {
  for (int i = threadIdx.x; i < OUTPUTS * SIDE; i += THREADS) work.taps[i / SIDE * PITCH + i % SIDE] = matrix[i];
  __syncthreads();
  // A thread sums several outputs of one column, so it computes each pixel once for them all.
  constexpr int TOGETHER = PLANES == 1 ? OUTPUTS / 4 : OUTPUTS;
  for (int task = threadIdx.x; task < PLANES * SIDE * (OUTPUTS / TOGETHER); task += THREADS) {
    int x = task % SIDE;
    int plane = task / SIDE % PLANES;
    int first = task / (SIDE * PLANES) * TOGETHER;
    float sums[TOGETHER] = {};
    for (int y = 0; y < SIDE; y++) {
      float value = pixel(plane, x, y);
#pragma unroll
      for (int i = 0; i < TOGETHER; i++) sums[i] = fmaf(work.taps[(first + i) * PITCH + y], value, sums[i]);
    }
#pragma unroll
    for (int i = 0; i < TOGETHER; i++) work.halfway[(plane * OUTPUTS + first + i) * PITCH + x] = sums[i];
  }
  __syncthreads();
  for (int i = threadIdx.x; i < PLANES * OUTPUTS * OUTPUTS; i += THREADS) {
    float sum = 0;
    for (int x = 0; x < SIDE; x++) {
      sum = fmaf(work.halfway[i / OUTPUTS * PITCH + x], work.taps[i % OUTPUTS * PITCH + x], sum);
    }
    out[i] = sum;
  }
  __syncthreads();
}
