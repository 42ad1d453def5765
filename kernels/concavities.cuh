// Paper, counted by the directions in which it sees ink; a thread a pixel.
// Java reference: io.inksieve.feature.Concavities, which lists the classes.
#pragma once
#include "shared_scratch.cuh"

constexpr int SAMPLED_HEIGHT = 18;
constexpr int SAMPLED_WIDTH = 15;

__device__ inline bool sees_ink(const unsigned* rows, int x, int y, int dx, int dy) {
  for (; x >= 0 && x < SAMPLED_WIDTH && y >= 0 && y < SAMPLED_HEIGHT; x += dx, y += dy) {
    if (rows[y] >> x & 1) return true;
  }
  return false;
}

// The class of a pixel of paper, or -1.
__device__ inline int concavity_class(const unsigned* rows, int x, int y) {
  int sides = (sees_ink(rows, x, y, 0, -1) ? 1 : 0) | (rows[y] >> x != 0 ? 2 : 0) |
              (sees_ink(rows, x, y, 0, 1) ? 4 : 0) | (rows[y] << (SIDE - 1 - x) != 0 ? 8 : 0);
  for (int side = 0; side < 4; side++) {
    if (sides == (1 << side | 1 << (side + 1) % 4)) return side;
    if (sides == (15 ^ 1 << side)) return 4 + side;
  }
  if (sides != 15) return -1;
  for (int corner = 0; corner < 4; corner++) {
    if (!sees_ink(rows, x, y, corner % 2 * 2 - 1, corner / 2 * 2 - 1)) return 9 + corner;
  }
  return 8;
}

__device__ inline void concavities(SharedScratch& scratch, float* out) {
  constexpr int CLASSES = 13;
  Counting& work = scratch.counting;
  work.counts[threadIdx.x] = 0;
  if (threadIdx.x < SAMPLED_HEIGHT) {
    unsigned line = scratch.bits[(2 * threadIdx.x + 1) * SIDE / (2 * SAMPLED_HEIGHT) + 1];
    unsigned row = 0;
    for (int x = 0; x < SAMPLED_WIDTH; x++) row |= (line >> (2 * x + 1) * SIDE / (2 * SAMPLED_WIDTH) & 1) << x;
    work.rows[threadIdx.x] = row;
  }
  __syncthreads();
  for (int i = threadIdx.x; i < SAMPLED_HEIGHT * SAMPLED_WIDTH; i += THREADS) {
    int x = i % SAMPLED_WIDTH, y = i / SAMPLED_WIDTH;
    int kind = (work.rows[y] >> x & 1) ? -1 : concavity_class(work.rows, x, y);
    if (kind >= 0) atomicAdd(&work.counts[(y / 6 * 2 + x / 8) * CLASSES + kind], 1);
  }
  __syncthreads();
  if (threadIdx.x < 6 * CLASSES) out[threadIdx.x] = (float)work.counts[threadIdx.x];
  __syncthreads();
}
