// The steps of all contours, by cell and Freeman code; a thread a feature.
// Java reference: io.inksieve.feature.ChainHistogram.
#pragma once
#include "outline.cuh"

// The pixels of row y whose neighbour in a direction is ink.
__device__ inline unsigned inked_towards(const SharedScratch& scratch, int y, int direction) {
  unsigned row = scratch.bits[y + 1 + step_y(direction)];
  return step_x(direction) > 0 ? row >> 1 : row << -step_x(direction);
}

__device__ inline void chain_histogram(const SharedScratch& scratch, float* out) {
  int cell = threadIdx.x / 8, code = threadIdx.x % 8;
  int count = 0;
  for (int y = cell / 4 * 8; y < cell / 4 * 8 + 8; y++) {
    unsigned steps = scratch.bits[y + 1] & inked_towards(scratch, y, code) & ~inked_towards(scratch, y, (code + 7) % 8);
    if (code % 2 == 0) steps &= ~inked_towards(scratch, y, (code + 6) % 8);
    count += __popc(steps >> cell % 4 * 8 & 0xFF);
  }
  out[threadIdx.x] = (float)count;
}
