// The binary glyph's gradient in four directions, by zone; a thread a feature.
// Java reference: io.inksieve.feature.ZoneGradient.
#pragma once
#include "bitmap.cuh"
#include "gradients.cuh"

__device__ inline void zone_gradient(SharedScratch& scratch, float* out) {
  constexpr int BANDS = 6, WIDTH = BANDS * 4 * 4;
  int* sums = scratch.counting.counts;
  int i = threadIdx.x;
  if (i < WIDTH) {
    int sum = 0;
    for (int y = cut(i / 16, BANDS); y < cut(i / 16 + 1, BANDS); y++) {
      for (int x = i / 4 % 4 * 8; x < i / 4 % 4 * 8 + 8; x++) {
        unsigned pixels = neighbourhood(scratch.bits, x, y);
        Gradient g = sobel([pixels](int column, int line) -> int { return pixels >> (3 * line + column) & 1; }, 1, 1);
        int part = i % 2 == 0 ? g.x : g.y;
        sum += max(0, i % 4 < 2 ? part : -part);
      }
    }
    sums[i] = sum;
  }
  __syncthreads();
  if (i < WIDTH) out[i] = share_of_largest(sums, i, WIDTH);
  __syncthreads();
}
