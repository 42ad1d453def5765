// The left operand of a tile of a product, read straight from a table.
// Launch: as GatherTile; four neighbouring threads share a sample, and each takes four of its inputs at a time.
// Java reference: Gather.
#pragma once
#include "gather.cuh"
#include "tile.cuh"

using GatherTile = Tile<32, 64, 16, 1>;

// Used as tile.cuh's Stored is. Each thread makes its own, from the sample that is line number own_line() of the tile.
struct Gathered {
  static constexpr bool along_terms = true;
  static_assert(GatherTile::THREADS == 4 * GatherTile::ROWS, "a thread keeps to one sample");
  InputRow row;
  float* copy;  // where the sample's inputs are also written, if anywhere
  int term = 0;

  __device__ static int own_line() { return threadIdx.x / 4; }

  __device__ __forceinline__ void move(int, int terms) { term += terms; }

  __device__ __forceinline__ float4 fetch(int, int) const {
    return make_float4(row.raw(term), row.raw(term + 1), row.raw(term + 2), row.raw(term + 3));
  }

  __device__ __forceinline__ float4 finish(float4 raw) const {
    float4 quad = make_float4(row.finished(term, raw.x), row.finished(term + 1, raw.y), row.finished(term + 2, raw.z),
                              row.finished(term + 3, raw.w));
    if (copy) *(float4*)(copy + term) = quad;
    return quad;
  }
};
