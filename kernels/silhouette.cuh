// Peeled pixels, horizontal distances and chain codes.
// Java reference: io.inksieve.feature.Silhouette, which explains them.
#pragma once
#include "outline.cuh"

constexpr int FIELD = 28;
constexpr int MARGIN = (SIDE - FIELD) / 2;

// Leaves the prepared rows in scratch.tracing.rows.
__device__ inline void prepare_silhouette(SharedScratch& scratch) {
  if (threadIdx.x < SIDE) {
    unsigned row = 0;
    for (int i = 0; i < SIDE; i++) {
      // Each lane starts in another bank.
      int x = (i + threadIdx.x) % SIDE;
      row |= (scratch.grey[threadIdx.x * SIDE + x] != 0 ? 1u : 0u) << x;
    }
    scratch.tracing.rows[threadIdx.x] = peel(row & neighbourhood(row, false));
  }
  __syncthreads();
}

__device__ inline void peeled_pixels(const SharedScratch& scratch, float* out) {
  for (int i = threadIdx.x; i < FIELD * FIELD; i += THREADS) {
    out[i] = (float)(scratch.tracing.rows[i / FIELD + MARGIN] >> (i % FIELD + MARGIN) & 1);
  }
}

__device__ inline void horizontal_distance(const SharedScratch& scratch, float* out) {
  for (int i = threadIdx.x; i < FIELD * FIELD; i += THREADS) {
    unsigned row = scratch.tracing.rows[i / FIELD + MARGIN];
    int x = i % FIELD + MARGIN;
    int past = __clz((int)(row << (SIDE - 1 - x)));
    int before = __clz((int)__brev(row >> x));
    out[i] = (float)(row == 0 ? 0 : past <= before ? past : -before);
  }
}

__device__ inline void chain_code(SharedScratch& scratch, float* out) {
  Tracing& work = scratch.tracing;
  follow_outline(work, work.rows);
  for (int i = threadIdx.x; i < FIELD * FIELD; i += THREADS) out[i] = i < work.length ? work.codes[i] + 1.0f : 0.0f;
}
