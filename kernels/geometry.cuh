// Feature set VII, a thread a feature. Java reference: io.inksieve.feature.Geometry, which lists them.
#pragma once
#include "bitmap.cuh"

__device__ inline int runs(unsigned line) { return __popc(line & ~(line << 1)); }

// Walks in from both ends, always on the side whose rim holds less.
__device__ inline int concavity(const unsigned* lines, bool from_high) {
  int area = 0, first_rim = SIDE, last_rim = SIDE;
  for (int first = 0, last = SIDE - 1; first <= last;) {
    bool forwards = first_rim >= last_rim;
    int depth = margin(lines[forwards ? first++ : last--], from_high);
    int rim = min(forwards ? first_rim : last_rim, depth);
    area += depth - rim;
    first_rim = forwards ? rim : first_rim;
    last_rim = forwards ? last_rim : rim;
  }
  return area;
}

__device__ inline int largest_step(const unsigned* rows, bool from_high, int from, int to) {
  int largest = 0;
  for (int y = from; y < to; y++) {
    if (rows[y] && rows[y - 1]) largest = max(largest, abs(margin(rows[y], from_high) - margin(rows[y - 1], from_high)));
  }
  return largest;
}

// In the top 5 (part 0), middle 10 or bottom 5 rows of the ink.
__device__ inline int greatest_width(const unsigned* rows, unsigned inked, int part) {
  int top = margin(inked, false);
  int end = SIDE - margin(inked, true);
  int from = part == 0 ? top : part == 1 ? (top + end) / 2 - 5 : end - 5;
  int greatest = 0;
  for (int y = max(0, from); y < min(SIDE, from + (part == 1 ? 10 : 5)); y++) {
    greatest = max(greatest, SIDE - margin(rows[y], false) - margin(rows[y], true));
  }
  return greatest;
}

__device__ inline int count_nodes(const unsigned* skeleton, int half, unsigned columns, bool junctions) {
  int count = 0;
  for (int y = 16 * half; y < 16 * half + 16; y++) {
    unsigned n = skeleton[y], level = skeleton[y + 1], s = skeleton[y + 2];
    unsigned a = (~n & n >> 1) | (~(n >> 1) & level >> 1);
    unsigned b = (~(level >> 1) & s >> 1) | (~(s >> 1) & s);
    unsigned c = (~s & s << 1) | (~(s << 1) & level << 1);
    unsigned d = (~(level << 1) & n << 1) | (~(n << 1) & n);
    unsigned found = junctions ? (a & b & (c | d)) | (c & d & (a | b)) : (a ^ b ^ c ^ d) & ~((a & b) | (c & d));
    count += __popc(level & found & columns);
  }
  return count;
}

__device__ inline int geometry_feature(const SharedScratch& scratch, unsigned inked, int i) {
  const unsigned* rows = scratch.bits + 1;
  if (i < 4) return concavity(i < 2 ? rows : scratch.columns, i % 2 == 1);
  if (i < 6) return runs(i == 4 ? rows[16] : scratch.columns[16]);
  if (i < 10) return largest_step(rows, i >= 8, i % 2 == 0 ? 1 : 16, i % 2 == 0 ? 16 : SIDE);
  if (i < 13) return greatest_width(rows, inked, i - 10);
  if (i < 17) return count_nodes(scratch.skeleton, (i - 13) / 2, i % 2 == 1 ? 0x0000FFFFu : 0xFFFF0000u, false);
  if (i < 19) return count_nodes(scratch.skeleton, i - 17, WHOLE_WARP, true);
  int euler = 0;
  for (int y = 0; y <= SIDE; y++) euler += runs(scratch.bits[y] | scratch.bits[y + 1]) - runs(scratch.bits[y + 1]);
  return inked ? max(0, 1 - euler) : 0;
}

__device__ inline void geometry(const SharedScratch& scratch, float* out) {
  if (threadIdx.x < 20) out[threadIdx.x] = (float)geometry_feature(scratch, shadow(scratch.columns), threadIdx.x);
}
