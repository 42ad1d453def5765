// The connected regions of a bitmap. The first warp calls these, a row a lane.
// Java reference: io.inksieve.feature.ConnectedComponents.
#pragma once
#include "bitmap.cuh"
#include "skeleton.cuh"

// A lane's row with those above and below it, each widened by a pixel.
__device__ inline unsigned neighbourhood(unsigned row, bool with_centre) {
  Neighbours rows = neighbours_of(row);
  unsigned others = rows.above | rows.below;
  return (with_centre ? others | row : others) | (others | row) << 1 | (others | row) >> 1;
}

// With `corners`, pixels that touch only at a corner are joined.
__device__ inline unsigned flood(unsigned region, unsigned within, bool corners) {
  unsigned before;
  do {
    before = region;
    Neighbours rows = neighbours_of(region);
    unsigned upright = rows.above | region | rows.below;
    unsigned widened = corners ? upright : region;
    region = within & (upright | widened << 1 | widened >> 1);
  } while (__ballot_sync(WHOLE_WARP, region != before) != 0);
  return region;
}

struct Components {
  unsigned largest;
  int count;
};

__device__ inline Components find_components(unsigned left, bool corners) {
  Components found = {0, 0};
  int most = 0;
  for (unsigned inked; (inked = __ballot_sync(WHOLE_WARP, left != 0)) != 0; found.count++) {
    unsigned component = flood((int)threadIdx.x == __ffs((int)inked) - 1 ? left & (0u - left) : 0u, left, corners);
    int size = sum_of_lanes(__popc(component));
    if (size > most) {
      most = size;
      found.largest = component;
    }
    left &= ~component;
  }
  return found;
}

// The paper that has no way out of the glyph.
__device__ inline unsigned find_enclosed(unsigned row) {
  unsigned rim = threadIdx.x == 0 || threadIdx.x == SIDE - 1 ? 0xFFFFFFFFu : 0x80000001u;
  return ~row & ~flood(~row & rim, ~row, false);
}
