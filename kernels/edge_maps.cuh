// Sobel edges of the shrunken skeleton, by zone; a thread a feature. Java reference: io.inksieve.feature.EdgeMaps.
#pragma once
#include "bitmap.cuh"

__device__ inline int shrunk(int place) { return (2 * place + 1) * 25 / (2 * SIDE); }

// Maps 0 to 3 are edges, and map 4 is the skeleton.
__device__ inline bool on_map(int map, unsigned pixels) {
  if (map == 4) return pixels >> 4 & 1;
  // A template's positive weights: all three, and the one that counts twice. The negative ones lie opposite.
  unsigned side = map == 0 ? 0x007 : map == 1 ? 0x049 : map == 2 ? 0x00B : 0x026;
  unsigned middle = map == 0 ? 0x002 : map == 1 ? 0x008 : map == 2 ? 0x001 : 0x004;
  unsigned turned = __brev(pixels) >> 23;
  return abs(__popc(pixels & side) + __popc(pixels & middle) - __popc(turned & side) - __popc(turned & middle)) >= 2;
}

// Needs scratch.skeleton.
__device__ inline void edge_maps(SharedScratch& scratch, float* out) {
  unsigned* rows = scratch.counting.rows;
  int i = threadIdx.x;
  if (i < BORDERED) rows[i] = 0;
  __syncthreads();
  if (i < SIDE) {
    unsigned row = 0;
    for (unsigned left = scratch.skeleton[i + 1]; left != 0; left &= left - 1) row |= 1u << shrunk(__ffs((int)left) - 1);
    atomicOr(&rows[shrunk(i) + 1], row);
  }
  __syncthreads();
  if (i < 125) {
    int count = 0;
    for (int pixel = 0; pixel < 25; pixel++) {
      count += on_map(i / 25, neighbourhood(rows, i % 5 * 5 + pixel % 5, i / 5 % 5 * 5 + pixel / 5)) ? 1 : 0;
    }
    out[i] = share_of(count, 25);
  }
  __syncthreads();
}
