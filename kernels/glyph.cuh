// Normalises and distorts one image into scratch.grey and scratch.bits, to the bit as the CPU does. That needs
// --fmad=false. Java references: io.inksieve.image.GlyphTransform and GlyphNormaliser, which explain the constants.
#pragma once
#include "plan.cuh"
#include "random.cuh"
#include "shared_scratch.cuh"

struct Source {
  const unsigned char* pixels;
  int width, height, box, peak;

  __device__ int ink(int x, int y) const {
    if (x < 0 || y < 0 || x >= width || y >= height) return 0;
    int value = pixels[y * width + x];
    return box ? (2 * value > peak ? peak : 0) : value;
  }
};

struct GlyphTransform {
  double centre_x, centre_y, step_x, step_y, slant;
};

__device__ inline double clamped(double value, double limit) {
  return value < -limit ? -limit : value > limit ? limit : value;
}

__device__ inline int find_peak(Framing& framing, const unsigned char* pixels, int width, int height) {
  if (threadIdx.x == 0) {
    framing.peak = framing.right = framing.bottom = 0;
    framing.left = width;
    framing.top = height;
  }
  __syncthreads();
  int peak = 0;
  for (int i = threadIdx.x; i < width * height; i += THREADS) peak = max(peak, (int)pixels[i]);
  if (peak > 0) atomicMax(&framing.peak, peak);
  __syncthreads();
  return framing.peak;
}

// Finds the bounding box or the moments. Both are whole numbers, so the order of the work does not matter.
__device__ inline void measure_ink(Framing& framing, const Source& source) {
  long long sums[6] = {0, 0, 0, 0, 0, 0};
  for (int y = threadIdx.x / 32; y < source.height; y += THREADS / 32) {
    for (int x = threadIdx.x % 32; x < source.width; x += 32) {
      long long value = source.ink(x, y);
      if (source.box && value != 0) {
        atomicMin(&framing.left, x);
        atomicMax(&framing.right, x);
        atomicMin(&framing.top, y);
        atomicMax(&framing.bottom, y);
      }
      sums[0] += value;
      sums[1] += value * x;
      sums[2] += value * y;
      sums[3] += value * x * x;
      sums[4] += value * x * y;
      sums[5] += value * y * y;
    }
  }
#pragma unroll
  for (int i = 0; i < 6; i++) framing.partial[i][threadIdx.x] = sums[i];
  __syncthreads();
  if (threadIdx.x < 6) {
    long long total = 0;
    // Each thread starts in another bank.
    for (int i = 0; i < THREADS; i++) total += framing.partial[threadIdx.x][(i + threadIdx.x) % THREADS];
    framing.total[threadIdx.x] = total;
  }
  __syncthreads();
}

__device__ inline GlyphTransform fit_transform(double centre_x, double centre_y, double width, double height,
                                               double slant) {
  double mean = sqrt(width * height);
  return {centre_x, centre_y, (width > mean ? width : mean) / SIDE, (height > mean ? height : mean) / SIDE, slant};
}

__device__ inline GlyphTransform find_transform(const Framing& f, const Plan* plan) {
  if (plan->normalisation == NONE) {
    double step = max(SIDE, max(plan->width, plan->height)) / (double)SIDE;
    return {(plan->width - 1) * 0.5, (plan->height - 1) * 0.5, step, step, 0};
  }
  if (plan->normalisation == BOX) {
    return fit_transform((f.left + f.right) * 0.5, (f.top + f.bottom) * 0.5, f.right - f.left + 1,
                         f.bottom - f.top + 1, 0);
  }
  double mass = (double)f.total[0];
  double centre_x = (double)f.total[1] / mass;
  double centre_y = (double)f.total[2] / mass;
  double xx = (double)f.total[3] / mass - centre_x * centre_x + 1.0 / 12;
  double xy = (double)f.total[4] / mass - centre_x * centre_y;
  double yy = (double)f.total[5] / mass - centre_y * centre_y + 1.0 / 12;
  double slant = clamped(xy / yy, 1);
  double upright = xx - 2 * slant * xy + slant * slant * yy;
  return fit_transform(centre_x, centre_y, 4.2 * sqrt(upright), 4.2 * sqrt(yy), slant);
}

// One distortion: entry `number` of the random stream `key`.
struct Draw {
  bool distorted;
  unsigned key;
  int number;
};

// Part `index` of a distortion, between -limit and limit; 0 for an undistorted glyph.
__device__ inline double change(const Draw& draw, float limit, int index) {
  return draw.distorted ? (double)limit * random_symmetric(draw.key, draw.number, index) : 0.0;
}

__device__ inline int fixed_point(double coordinate) {
  return (int)clamped(floor((coordinate + 1) * 1024 + 0.5), 1 << 23);
}

__device__ inline void place_node(Framing& framing, const Plan* plan, const Draw& draw, int node) {
  GlyphTransform transform = find_transform(framing, plan);
  double half = change(draw, plan->rotate, 0) * (3.14159265358979323846 / 360);
  double tangent = half + half * half * half / 3;
  double cosine = (1 - tangent * tangent) / (1 + tangent * tangent);
  double sine = 2 * tangent / (1 + tangent * tangent);
  double u = node % NODES * 8 - 15.5 + change(draw, plan->shift, 4) + change(draw, plan->elastic, 8 + 2 * node);
  double v = node / NODES * 8 - 15.5 + change(draw, plan->shift, 5) + change(draw, plan->elastic, 9 + 2 * node);
  double across = (cosine * u - sine * v + change(draw, plan->shear, 3) * v) *
                  (1 + change(draw, plan->scale, 1)) * transform.step_x;
  double down = (sine * u + cosine * v) * (1 + change(draw, plan->scale, 2)) * transform.step_y;
  framing.node_x[node] = fixed_point(transform.centre_x + across + transform.slant * down);
  framing.node_y[node] = fixed_point(transform.centre_y + down);
}

__device__ inline int on_mesh(const int* nodes, int x, int y) {
  const int* corner = nodes + y / 8 * NODES + x / 8;
  int left = corner[0] * (8 - y % 8) + corner[NODES] * (y % 8);
  int right = corner[1] * (8 - y % 8) + corner[NODES + 1] * (y % 8);
  return left * 8 + x % 8 * (right - left);
}

// Coordinates count from one pixel outside the image, and have 16 fractional bits, as has the result.
__device__ inline int interpolate(const Source& source, int x, int y) {
  int column = (x >> 16) - 1;
  int line = (y >> 16) - 1;
  int right = x >> 8 & 0xFF;
  int down = y >> 8 & 0xFF;
  int upper = source.ink(column, line) * (256 - right) + source.ink(column + 1, line) * right;
  int lower = source.ink(column, line + 1) * (256 - right) + source.ink(column + 1, line + 1) * right;
  return upper * (256 - down) + lower * down;
}

__device__ inline void make_glyph(SharedScratch& scratch, const Plan* plan, int image, const Draw& draw) {
  Framing& framing = scratch.framing;
  const unsigned char* pixels = plan->pixels + (long long)image * plan->width * plan->height;
  Source source = {pixels, plan->width, plan->height, plan->normalisation == BOX,
                   find_peak(framing, pixels, plan->width, plan->height)};
  measure_ink(framing, source);
  if (source.peak > 0 && threadIdx.x < NODES * NODES) place_node(framing, plan, draw, threadIdx.x);
  if (threadIdx.x == 0) scratch.bits[0] = scratch.bits[SIDE + 1] = 0;
  __syncthreads();
  int gain = source.peak > 0 ? (int)(255.0 * 256 * (1 + change(draw, plan->ink, 6)) / source.peak) : 0;
  // A warp makes a row at a time, so its ballot is the row's word.
  for (int y = threadIdx.x / 32, x = threadIdx.x % 32; y < SIDE; y += THREADS / 32) {
    int value = gain > 0 ? interpolate(source, on_mesh(framing.node_x, x, y), on_mesh(framing.node_y, x, y)) : 0;
    int level = min(255, ((value >> 8) * gain + 0x8000) >> 16);
    scratch.grey[y * SIDE + x] = (unsigned char)level;
    unsigned word = __ballot_sync(WHOLE_WARP, level >= 128);
    if (x == 0) scratch.bits[y + 1] = word;
  }
  __syncthreads();
}

// The glyph of a table's row.
__device__ inline void make_glyph(SharedScratch& scratch, const Plan* plan, int row) {
  make_glyph(scratch, plan, source_image(plan, row), {row >= plan->source_count, plan->key, row});
}
