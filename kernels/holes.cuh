// The number of holes, and the size and place of the largest two, by the first warp.
// Java reference: io.inksieve.feature.Holes.
#pragma once
#include "connected_components.cuh"

__device__ inline void describe_hole(unsigned row, float* out) {
  int columns = 0;
  for (unsigned left = row; left != 0; left &= left - 1) columns += __ffs((int)left) - 1;
  int area = sum_of_lanes(__popc(row));
  int sum_x = sum_of_lanes(columns);
  int sum_y = sum_of_lanes((int)threadIdx.x * __popc(row));
  if (threadIdx.x == 0) {
    out[0] = (float)area;
    out[1] = share_of(2 * sum_x - (SIDE - 1) * area, 2 * area);
    out[2] = share_of((SIDE - 1) * area - 2 * sum_y, 2 * area);
  }
}

__device__ inline void holes(const SharedScratch& scratch, float* out) {
  if (threadIdx.x >= SIDE) return;
  unsigned enclosed = find_enclosed(scratch.bits[threadIdx.x + 1]);
  Components all = find_components(enclosed, false);
  if (threadIdx.x == 0) out[0] = (float)all.count;
  describe_hole(all.largest, out + 1);
  describe_hole(find_components(enclosed & ~all.largest, false).largest, out + 4);
}
