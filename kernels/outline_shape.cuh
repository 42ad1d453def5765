// An outline as a fixed number of values, a thread a feature. Java reference: io.inksieve.feature.OutlineShape.
#pragma once
#include "sine_table.cuh"
#include "outline.cuh"

constexpr int HIGHEST_FREQUENCY = 7;
constexpr int FOURIER_WIDTH = 2 * (2 * HIGHEST_FREQUENCY + 1);

__device__ inline void outline_directions(const Tracing& work, float* out) {
  constexpr int STRETCHES = 32;
  int i = threadIdx.x;
  if (i >= 2 * STRETCHES) return;
  int moved = 0;
  if (work.length > 0) {
    Place from = along(work, i / 2, STRETCHES), to = along(work, i / 2 + 1, STRETCHES);
    moved = i % 2 == 0 ? to.x - from.x : from.y - to.y;
  }
  out[i] = share_of(moved, work.length);
}

__device__ inline void fourier_descriptors(const Tracing& work, float* out) {
  constexpr int POINTS = CIRCLE_STEPS;
  constexpr int MIDDLE = POINTS * (SIDE - 1) / 2;
  int i = threadIdx.x;
  if (i >= FOURIER_WIDTH) return;
  int frequency = i / 2 - HIGHEST_FREQUENCY + POINTS;
  int sum = 0;
  for (int point = 0; point < POINTS && work.length > 0; point++) {
    Place place = along(work, point, POINTS);
    // The imaginary part is the real part a quarter of a turn on.
    int angle = frequency * point + i % 2 * (CIRCLE_STEPS / 4);
    sum += (place.x - MIDDLE) * whole_cosine(angle) + (MIDDLE - place.y) * whole_sine(angle);
  }
  out[i] = share_of(sum, POINTS * POINTS * CIRCLE_UNIT);
}
