// Thinning, and feature set VI. Java references: io.inksieve.feature.Skeleton and ThinningDistance.
#pragma once
#include "shared_scratch.cuh"

__device__ inline unsigned at_least_two(unsigned a, unsigned b, unsigned c, unsigned d) {
  return (a & b) | (c & d) | ((a | b) & (c | d));
}

__device__ inline unsigned removable(unsigned n, unsigned level, unsigned s, bool from_west) {
  unsigned ne = n >> 1, e = level >> 1, se = s >> 1, sw = s << 1, w = level << 1, nw = n << 1;
  unsigned c1 = ~n & (ne | e), c2 = ~e & (se | s), c3 = ~s & (sw | w), c4 = ~w & (nw | n);
  unsigned one_group = (c1 | c2 | c3 | c4) & ~at_least_two(c1, c2, c3, c4);
  unsigned not_an_end = at_least_two(nw | n, ne | e, se | s, sw | w) & at_least_two(n | ne, e | se, s | sw, w | nw);
  unsigned enclosed = (nw | n) & (ne | e) & (se | s) & (sw | w) & (n | ne) & (e | se) & (s | sw) & (w | nw);
  unsigned other_side = from_west ? (s | sw | ~nw) & w : (n | ne | ~se) & e;
  return level & one_group & not_an_end & ~enclosed & ~other_side;
}

struct Neighbours {
  unsigned above, below;
};

// In this and what follows, the first warp holds the glyph in registers, a row a lane.
__device__ inline Neighbours neighbours_of(unsigned level) {
  unsigned above = __shfl_up_sync(WHOLE_WARP, level, 1);
  unsigned below = __shfl_down_sync(WHOLE_WARP, level, 1);
  return {threadIdx.x == 0 ? 0 : above, threadIdx.x == SIDE - 1 ? 0 : below};
}

__device__ inline unsigned peel(unsigned level) {
  for (int pass = 0; pass < 2; pass++) {
    Neighbours rows = neighbours_of(level);
    level &= ~removable(rows.above, level, rows.below, pass == 0);
  }
  return level;
}

__device__ inline void thin(SharedScratch& scratch) {
  int y = threadIdx.x;
  if (y < SIDE) {
    unsigned level = scratch.bits[y + 1];
    unsigned before;
    do {
      before = level;
      level = peel(level);
    } while (__ballot_sync(WHOLE_WARP, level != before) != 0);
    scratch.skeleton[y + 1] = level;
    if (y == 0) scratch.skeleton[0] = scratch.skeleton[SIDE + 1] = 0;
  }
  __syncthreads();
}

// A thread a feature.
__device__ inline void thinning_distance(const SharedScratch& scratch, float* out) {
  bool in_column = threadIdx.x >= 64;
  int line = threadIdx.x % 64 / 8;
  int position = threadIdx.x % 8;
  int nearest = 8;
  for (int other = 0; other < 8; other++) {
    const unsigned* band = scratch.skeleton + 1 + 4 * (in_column ? other : line);
    if ((band[0] | band[1] | band[2] | band[3]) >> 4 * (in_column ? line : other) & 15) {
      nearest = min(nearest, abs(other - position));
    }
  }
  out[threadIdx.x] = (float)(nearest == 8 ? max(position, 7 - position) : nearest) / 7;
}
