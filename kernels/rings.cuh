// The ink in rings by quadrant, and along diagonals; a thread a pixel. Java reference: io.inksieve.feature.RingCounts.
#pragma once
#include "bitmap.cuh"

constexpr int RINGS = 16;

__device__ inline int ring_of(int dx, int dy) {
  int quadrant = abs(dy) >= abs(dx) ? (dy < 0 ? 0 : 1) : (dx > 0 ? 2 : 3);
  int ring = 0;
  while (ring < RINGS - 1 && 16 * (ring + 1) * (ring + 1) <= 9 * (dx * dx + dy * dy)) ring++;
  return quadrant * RINGS + ring;
}

__device__ inline void projections(SharedScratch& scratch, float* out) {
  constexpr int RISING = 4 * RINGS, FALLING = RISING + SIDE;
  int* counts = scratch.counting.counts;
  int centre_x = centre_line(scratch.columns), centre_y = centre_line(scratch.bits + 1);
  counts[threadIdx.x] = 0;
  __syncthreads();
  for (int i = threadIdx.x; i < AREA; i += THREADS) {
    int x = i % SIDE, y = i / SIDE;
    if (scratch.bits[y + 1] >> x & 1) {
      atomicAdd(&counts[ring_of(x - centre_x, y - centre_y)], 1);
      atomicAdd(&counts[RISING + (x + y) / 2], 1);
      atomicAdd(&counts[FALLING + (x - y + SIDE - 1) / 2], 1);
    }
  }
  __syncthreads();
  out[threadIdx.x] = share_of_largest(counts, threadIdx.x, threadIdx.x < RISING ? RINGS : SIDE);
  __syncthreads();
}
