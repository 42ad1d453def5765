// The ink in rectangular zones, a thread a feature. Java reference: io.inksieve.feature.Zoning.
#pragma once
#include "bitmap.cuh"

__device__ inline void multi_zoning(const SharedScratch& scratch, float* out) {
  // A hexadecimal digit for each grid, the first on the right.
  unsigned long long grid_rows = 0x6261644133213ull, grid_columns = 0x6626141432331ull;
  for (int zone = threadIdx.x; grid_rows != 0; grid_rows >>= 4, grid_columns >>= 4) {
    int rows = (int)(grid_rows & 15), columns = (int)(grid_columns & 15);
    if (zone < rows * columns) {
      int top = cut(zone / columns, rows), end = cut(zone / columns + 1, rows);
      unsigned mask = bit_span(cut(zone % columns, columns), cut(zone % columns + 1, columns));
      out[threadIdx.x] = share_of(count_ink(scratch.bits + 1, mask, top, end), (end - top) * __popc(mask));
      return;
    }
    zone -= rows * columns;
  }
}

constexpr int OVERLAPPING_CELL = 10;

__device__ inline int cell_start(int cell) { return max(0, 8 * cell - 1); }
__device__ inline int cell_end(int cell) { return min(SIDE, 8 * cell - 1 + OVERLAPPING_CELL); }

__device__ inline int squared_counts(const unsigned* lines, int band, int across) {
  unsigned mask = bit_span(cell_start(across), cell_end(across));
  int sum = 0;
  for (int i = cell_start(band); i < cell_end(band); i++) sum += __popc(lines[i] & mask) * __popc(lines[i] & mask);
  return sum;
}

__device__ inline int extent(unsigned line) { return max(0, SIDE - margin(line, false) - margin(line, true)); }

__device__ inline float zone_operator(const SharedScratch& scratch, int i) {
  constexpr int CUBE = OVERLAPPING_CELL * OVERLAPPING_CELL * OVERLAPPING_CELL;
  const unsigned* rows = scratch.bits + 1;
  int row = i / 4 % 4, column = i % 4;
  int area = count_ink(rows, ~0u, 0, SIDE);
  if (i < 16) {
    unsigned mask = bit_span(cell_start(column), cell_end(column));
    return share_of(count_ink(rows, mask, cell_start(row), cell_end(row)), area);
  }
  if (i < 32) {
    return share_of(CUBE + squared_counts(rows, row, column) - squared_counts(scratch.columns, column, row), 2 * CUBE);
  }
  unsigned inked = shadow(scratch.columns);
  if (i == 32) return share_of(extent(shadow(rows)), extent(inked));
  return share_of(count_ink(rows, ~0u, margin(inked, false) + (extent(inked) + 1) / 2, SIDE), area);
}

__device__ inline void zone_operators(const SharedScratch& scratch, float* out) {
  if (threadIdx.x < 34) out[threadIdx.x] = zone_operator(scratch, threadIdx.x);
}
