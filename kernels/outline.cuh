// Follows the outer boundary of the largest component. Java reference: io.inksieve.feature.Outline.
#pragma once
#include "connected_components.cuh"

// Freeman's directions, two bits each, plus 1.
__device__ inline int step_x(int direction) { return (0x901A >> 2 * direction & 3) - 1; }
__device__ inline int step_y(int direction) { return (0xA901 >> 2 * direction & 3) - 1; }

__device__ inline int turn(const unsigned* rows, int x, int y, int last) {
  for (int tried = 0; tried < 8; tried++) {
    int direction = (last + 7 - last % 2 + tried) % 8;
    int column = x + step_x(direction), line = y + step_y(direction);
    if (column >= 0 && column < SIDE && line >= 0 && line < SIDE && (rows[line] >> column & 1)) return direction;
  }
  return -1;
}

// Walking round work.component is serial, so one thread does it. Returns the number of steps.
__device__ inline int walk(Tracing& work) {
  int start_y = 0;
  while (start_y < SIDE && work.component[start_y] == 0) start_y++;
  if (start_y == SIDE) return 0;
  int start_x = __ffs((int)work.component[start_y]) - 1;
  int first = turn(work.component, start_x, start_y, 7);
  int count = 0;
  for (int x = start_x, y = start_y, direction = first; direction >= 0;) {
    work.xs[count] = (unsigned char)x;
    work.ys[count] = (unsigned char)y;
    work.codes[count++] = (unsigned char)direction;
    x += step_x(direction);
    y += step_y(direction);
    direction = turn(work.component, x, y, direction);
    if (x == start_x && y == start_y && direction == first) break;
  }
  return count;
}

// Fills all of `work` but its rows.
__device__ inline void follow_outline(Tracing& work, const unsigned* rows) {
  if (threadIdx.x < SIDE) work.component[threadIdx.x] = find_components(rows[threadIdx.x], true).largest;
  __syncthreads();
  if (threadIdx.x == 0) work.length = walk(work);
  __syncthreads();
}

struct Place {
  int x, y;
};

// `parts` times the place that is reached after part / parts of the steps, of which there must be some.
__device__ inline Place along(const Tracing& work, int part, int parts) {
  int travelled = part % parts * work.length;
  int step = travelled / parts;
  int code = work.codes[step];
  return {parts * work.xs[step] + travelled % parts * step_x(code),
          parts * work.ys[step] + travelled % parts * step_y(code)};
}
