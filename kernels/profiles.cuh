// How much ink lies along straight lines, and where it starts; a thread a line.
// Java reference: io.inksieve.feature.Profiles.
#pragma once
#include "bitmap.cuh"
#include "sine_table.cuh"

__device__ inline void structural(const SharedScratch& scratch, float* out) {
  constexpr int RAYS = CIRCLE_STEPS;
  const unsigned* rows = scratch.bits + 1;
  int i = threadIdx.x;
  int x = centre_line(scratch.columns) * CIRCLE_UNIT + CIRCLE_UNIT / 2;
  int y = centre_line(rows) * CIRCLE_UNIT + CIRCLE_UNIT / 2;
  if (i < 2 * SIDE) out[i] = (float)__popc(i < SIDE ? rows[i] : scratch.columns[i - SIDE]);
  if (i >= RAYS) return;
  int dx = whole_cosine(i), dy = -whole_sine(i);
  int count = 0, first = 0, last = 0;
  for (int place = 1; (x | y) >= 0 && (x | y) < SIDE * CIRCLE_UNIT; place++, x += dx, y += dy) {
    if (rows[y / CIRCLE_UNIT] >> x / CIRCLE_UNIT & 1) {
      if (count++ == 0) first = place;
      last = place;
    }
  }
  out[2 * SIDE + i] = (float)count;
  out[2 * SIDE + RAYS + i] = (float)first;
  out[2 * SIDE + 2 * RAYS + i] = (float)last;
}

__device__ inline void border_distance(const SharedScratch& scratch, float* out) {
  constexpr int SAMPLES = 17;
  int side = threadIdx.x / SAMPLES;
  int line = ((SIDE - 1) * (threadIdx.x % SAMPLES) + (SAMPLES - 1) / 2) / (SAMPLES - 1);
  if (side < 4) out[threadIdx.x] = (float)margin(side < 2 ? scratch.bits[line + 1] : scratch.columns[line], side % 2 == 1);
}
