// Measurements of a binary glyph that is held as a word a line.
// Java reference: io.inksieve.feature.Bitmap, which explains them.
#pragma once
#include "shared_scratch.cuh"

// Fills scratch.columns.
__device__ inline void transpose(SharedScratch& scratch) {
  // A warp makes a column at a time, so its ballot is the column's word.
  for (int x = threadIdx.x / 32, y = threadIdx.x % 32; x < SIDE; x += THREADS / 32) {
    unsigned word = __ballot_sync(WHOLE_WARP, scratch.bits[y + 1] >> x & 1);
    if (y == 0) scratch.columns[x] = word;
  }
  __syncthreads();
}

// Paper before the first ink of a line, from its low or its high end; 32 for an empty line.
__device__ inline int margin(unsigned line, bool from_high) { return __clz((int)(from_high ? line : __brev(line))); }

__device__ inline unsigned bit_span(int from, int to) { return (unsigned)((1ull << to) - (1ull << from)); }

__device__ inline int cut(int index, int parts) { return (SIDE * index + parts / 2) / parts; }

__device__ inline int count_ink(const unsigned* rows, unsigned mask, int top, int end) {
  int count = 0;
  for (int y = top; y < end; y++) count += __popc(rows[y] & mask);
  return count;
}

__device__ inline unsigned shadow(const unsigned* lines) {
  unsigned any = 0;
  for (int i = 0; i < SIDE; i++) any |= lines[i];
  return any;
}

// Every lane of a warp calls it, and gets the sum.
__device__ inline int sum_of_lanes(int value) {
  for (int step = 16; step > 0; step /= 2) value += __shfl_xor_sync(WHOLE_WARP, value, step);
  return value;
}

// Every lane of a warp calls it.
__device__ inline int centre_line(const unsigned* lines) {
  int lane = threadIdx.x % 32;
  int area = sum_of_lanes(__popc(lines[lane]));
  int moment = sum_of_lanes(lane * __popc(lines[lane]));
  return area == 0 ? 0 : (2 * moment + area) / (2 * area);
}

__device__ inline float share_of(int part, int whole) { return whole == 0 ? 0.0f : (float)part / (float)whole; }

// Count i over the largest in its group, where groups of `size` lie end to end.
__device__ inline float share_of_largest(const int* counts, int i, int size) {
  int largest = 0;
  for (int other = 0; other < size; other++) largest = max(largest, counts[i / size * size + other]);
  return share_of(counts[i], largest);
}
