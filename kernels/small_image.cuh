// The grey glyph at half its size, and its Kirsch edges. Java reference: io.inksieve.feature.SmallImage.
#pragma once
#include "outline.cuh"

constexpr int SMALL_SIDE = SIDE / 2;
constexpr int SMALL_FULL_INK = 4 * 255;

// Fills scratch.small_image with sums of four grey levels, inside a border of paper.
__device__ inline void shrink_glyph(SharedScratch& scratch) {
  constexpr int STRIDE = SMALL_SIDE + 2;
  for (int i = threadIdx.x; i < STRIDE * STRIDE; i += THREADS) {
    int x = i % STRIDE - 1, y = i / STRIDE - 1;
    int sum = 0;
    if (x >= 0 && x < SMALL_SIDE && y >= 0 && y < SMALL_SIDE) {
      const unsigned char* corner = scratch.grey + 2 * (y * SIDE + x);
      sum = corner[0] + corner[1] + corner[SIDE] + corner[SIDE + 1];
    }
    scratch.small_image[y + 1][x + 1] = sum;
  }
  __syncthreads();
}

__device__ inline void small_image(const SharedScratch& scratch, float* out) {
  for (int i = threadIdx.x; i < SMALL_SIDE * SMALL_SIDE; i += THREADS) {
    out[i] = share_of(scratch.small_image[i / SMALL_SIDE + 1][i % SMALL_SIDE + 1], SMALL_FULL_INK);
  }
}

// The larger |5 S - 3 T| of two opposite masks. One has its three neighbours from Freeman direction `first` on.
__device__ inline int kirsch_edge(const SharedScratch& scratch, int x, int y, int first) {
  int near = 0, far = 0;
#pragma unroll
  for (int k = 0; k < 8; k++) {
    int direction = (first + k) % 8;
    int level = scratch.small_image[y + 1 + step_y(direction)][x + 1 + step_x(direction)];
    near += (k < 3 ? 5 : -3) * level;
    far += (k >= 4 && k < 7 ? 5 : -3) * level;
  }
  return max(abs(near), abs(far));
}

// A thread a feature.
__device__ inline void kirsch_means(const SharedScratch& scratch, float* out) {
  int map = threadIdx.x / 16, cell = threadIdx.x % 16;
  if (map > 4) return;
  int first = map == 0 ? 1 : map == 1 ? 3 : map == 2 ? 0 : 2;
  int sum = 0;
  for (int pixel = 0; pixel < 16; pixel++) {
    int x = cell % 4 * 4 + pixel % 4, y = cell / 4 * 4 + pixel / 4;
    sum += map == 4 ? scratch.small_image[y + 1][x + 1] : kirsch_edge(scratch, x, y, first);
  }
  out[threadIdx.x] = share_of(sum, 16 * SMALL_FULL_INK);
}
