// Feature sets II, IV and V, and the grey gradient.
// Java references: io.inksieve.feature.DirectionCounts and GreyGradient.
#pragma once
#include "separable.cuh"

struct Gradient {
  int x, y;
};

// Rightward and upward, from pixel(x, y), which must allow one step outside the glyph.
template <class Pixel>
__device__ inline Gradient sobel(Pixel pixel, int x, int y) {
  int rising = pixel(x + 1, y - 1) - pixel(x - 1, y + 1);
  int falling = pixel(x + 1, y + 1) - pixel(x - 1, y - 1);
  return {rising + falling + 2 * (pixel(x + 1, y) - pixel(x - 1, y)),
          rising - falling + 2 * (pixel(x, y - 1) - pixel(x, y + 1))};
}

__device__ inline int axis_of(Gradient g) { return abs(g.x) < abs(g.y) ? (g.y < 0 ? 6 : 2) : (g.x < 0 ? 4 : 0); }

__device__ inline int diagonal_of(Gradient g) { return g.x < 0 ? (g.y < 0 ? 5 : 3) : (g.y < 0 ? 7 : 1); }

// 70/169 is nearer to tan 22.5 degrees than any ratio of our gradients is.
__device__ inline int nearest_direction(Gradient g) {
  return 169 * min(abs(g.x), abs(g.y)) < 70 * max(abs(g.x), abs(g.y)) ? axis_of(g) : diagonal_of(g);
}

// Fills the bordered plane with value(x, y), then counts its Sobel or Roberts directions.
template <class Value>
__device__ inline void count_directions(Counting& work, Value value, bool roberts, float* out) {
  work.counts[threadIdx.x] = 0;
  for (int i = threadIdx.x; i < BORDERED * BORDERED; i += THREADS) {
    int x = i % BORDERED - 1;
    int y = i / BORDERED - 1;
    work.plane[i] = (unsigned char)(x >= 0 && x < SIDE && y >= 0 && y < SIDE ? value(x, y) : 0);
  }
  __syncthreads();
  const unsigned char* plane = work.plane;
  auto pixel = [plane](int x, int y) -> int { return plane[(y + 1) * BORDERED + x + 1]; };
  for (int i = threadIdx.x; i < AREA; i += THREADS) {
    int x = i % SIDE;
    int y = i / SIDE;
    Gradient g = roberts ? Gradient{pixel(x, y) - pixel(x + 1, y + 1), pixel(x + 1, y) - pixel(x, y + 1)}
                         : sobel(pixel, x, y);
    // Whole numbers, so the order of the additions does not matter.
    if (g.x != 0 || g.y != 0) atomicAdd(&work.counts[8 * (y / 8 * 4 + x / 8) + nearest_direction(g)], 1);
  }
  __syncthreads();
  out[threadIdx.x] = (float)work.counts[threadIdx.x];
  __syncthreads();
}

__device__ inline void binary_gradient(SharedScratch& scratch, float* out) {
  const unsigned* bits = scratch.bits;
  count_directions(scratch.counting, [bits](int x, int y) -> int { return bits[y + 1] >> x & 1; }, false, out);
}

// A pixel outlasts d erosions if the square reaching d from it is all ink.
__device__ inline void mat_gradient(SharedScratch& scratch, float* out) {
  const unsigned* bits = scratch.bits;
  auto depth = [bits](int x, int y) -> int {
    unsigned rows = WHOLE_WARP;
    int reach = 0;
    for (; reach <= min(min(x, SIDE - 1 - x), min(y, SIDE - 1 - y)); reach++) {
      rows &= bits[y + 1 - reach] & bits[y + 1 + reach];
      unsigned span = ((2u << 2 * reach) - 1) << (x - reach);
      if ((rows & span) != span) break;
    }
    return reach;
  };
  count_directions(scratch.counting, depth, false, out);
}

__device__ inline void roberts_gradient(SharedScratch& scratch, float* out) {
  const unsigned* bits = scratch.bits;
  auto smoothed = [bits](int x, int y) -> int {
    unsigned pixels = neighbourhood(bits, x, y);
    return __popc(pixels & 0x145) + 2 * __popc(pixels & 0x0AA) + 4 * __popc(pixels & 0x010);
  };
  count_directions(scratch.counting, smoothed, true, out);
}

__device__ inline void grey_gradient(SharedScratch& scratch, const float* filters, float* out) {
  Filtering& work = scratch.filtering;
  const unsigned char* grey = scratch.grey;
  auto level = [grey](int x, int y) -> int { return x >= 0 && x < SIDE && y >= 0 && y < SIDE ? grey[y * SIDE + x] : 0; };
  for (int i = threadIdx.x; i < AREA; i += THREADS) {
    Gradient g = sobel(level, i % SIDE, i / SIDE);
    work.gradient[i][0] = (short)g.x;
    work.gradient[i][1] = (short)g.y;
  }
  // The barrier after filter_planes has loaded its taps covers these writes too.
  auto share = [&work](int direction, int x, int y) -> float {
    Gradient g = {work.gradient[y * SIDE + x][0], work.gradient[y * SIDE + x][1]};
    if (direction % 2 == 0) return direction == axis_of(g) ? abs(abs(g.x) - abs(g.y)) * (1.0f / 255) : 0.0f;
    return direction == diagonal_of(g) ? min(abs(g.x), abs(g.y)) * (1.4142135f / 255) : 0.0f;
  };
  filter_planes<6, 8>(work, filters + GAUSSIANS, share, out);
}
