// The shared memory in which one block makes one glyph and its features.
// Every step that is given a SharedScratch is called by all THREADS threads, and ends with a barrier if it wrote to it.
// Steps that only read the union do not, so their caller adds one before the union is put to another use.
#pragma once

constexpr int THREADS = 128;
constexpr int SIDE = 32;
constexpr int AREA = SIDE * SIDE;
constexpr int BORDERED = SIDE + 2;
// Rows of 32 floats are stored 33 apart, so that threads reading down a column meet different banks.
constexpr int PITCH = SIDE + 1;
constexpr int NODES = 5;
constexpr unsigned WHOLE_WARP = 0xFFFFFFFFu;

struct Framing {
  long long partial[6][THREADS];
  long long total[6];
  int node_x[NODES * NODES], node_y[NODES * NODES];
  int peak, left, right, top, bottom;
};

struct Filtering {
  float taps[16 * PITCH];
  float halfway[6 * 8 * PITCH];
  union {
    float result[16 * 16];
    short gradient[AREA][2];
  };
};

struct Counting {
  int counts[128];
  union {
    unsigned char plane[BORDERED * BORDERED];
    unsigned rows[BORDERED];
  };
};

struct Tracing {
  unsigned rows[SIDE], component[SIDE];
  int length;
  // Each step, and the pixel that it leaves. A walk round n pixels takes at most 2 (n - 1).
  unsigned char codes[2 * AREA], xs[2 * AREA], ys[2 * AREA];
};

// Under 15 KB, so that six blocks share a multiprocessor of sm_86: half of its warps.
struct SharedScratch {
  // Row y is at y + 1, between two rows of paper.
  unsigned bits[BORDERED], skeleton[BORDERED];
  unsigned columns[SIDE];
  unsigned char grey[AREA];
  union {
    Framing framing;
    Filtering filtering;
    Counting counting;
    Tracing tracing;
    int small_image[SIDE / 2 + 2][SIDE / 2 + 2];
  };
};

// The 3x3 pixels around (x, y), as in io.inksieve.feature.Neighbourhood.
__device__ inline unsigned neighbourhood(const unsigned* bits, int x, int y) {
  unsigned result = 0;
#pragma unroll
  for (int line = 0; line < 3; line++) {
    result |= (unsigned)(((unsigned long long)bits[y + line] << 1) >> x & 7) << (3 * line);
  }
  return result;
}
