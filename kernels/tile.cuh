// One block's tile of a matrix product. Each element is one chain of fmaf in order of rising k, from zero, so its value
// depends on neither the shape of the tile nor the size of the matrices.
// Launch: Tile::THREADS threads along x, which must all call multiply.
// Layout: DEPTH terms of both operands at a time lie in shared memory as [term][line], where a line is a row of A or a
// column of B. A thread sums one or two squares of 4 x 4 elements in registers, while the next terms are being fetched.
// Java reference: io.inksieve.math.MathKernels.multiply.
#pragma once
#include "quad.cuh"

// An operand in memory: `along_terms` if neighbouring words are terms of one line, else they are lines of one term.
// Each thread has its own copy of an operand, with a place in it. `move` shifts that place, `fetch` starts to load four
// neighbours at an offset from it, and `finish` makes values of them once they are needed.
struct Stored {
  bool along_terms;
  const float* values;
  int width, lines, terms;  // the last two count what is left from the place on

  __device__ Stored(bool terms_adjoin, const float* matrix, int row_width, int first_line, int all_lines, int all_terms)
      : along_terms(terms_adjoin), values(matrix), width(row_width), lines(all_lines), terms(all_terms) {
    move(first_line, 0);
  }

  __device__ __forceinline__ long long offset(int line, int term) const {
    return along_terms ? (long long)line * width + term : (long long)term * width + line;
  }

  __device__ __forceinline__ void move(int line, int term) {
    values += offset(line, term);
    lines -= line;
    terms -= term;
  }

  // Zeros beyond the matrix. A row is read to the end of its last quad; lines beyond the last make sums that nobody uses.
  __device__ __forceinline__ float4 fetch(int line, int term) const {
    return line < lines && term < terms ? *(const float4*)(values + offset(line, term)) : zero_quad();
  }

  __device__ __forceinline__ float4 finish(float4 quad) const {
    if (!along_terms || terms >= 4) return quad;
    return make_float4(quad.x, terms > 1 ? quad.y : 0.0f, terms > 2 ? quad.z : 0.0f, 0);
  }
};

// The quads of an operand that one thread takes from global to shared memory.
template <class Operand, int LINES, int DEPTH, int THREADS>
struct Transfer {
  static constexpr int QUADS = LINES * DEPTH / 4 / THREADS, PANEL_WIDTH = LINES + 4;
  static constexpr int LINES_APART = LINES / QUADS, TERMS_APART = DEPTH / QUADS;
  static_assert(QUADS * THREADS * 4 == LINES * DEPTH, "every thread takes equally many");
  Operand operand;
  float* target;
  float4 quads[QUADS];

  __device__ __forceinline__ Transfer(const Operand& source, float4* panel) : operand(source) {
    int line = operand.along_terms ? threadIdx.x / (DEPTH / 4) : threadIdx.x % (LINES / 4) * 4;
    int term = operand.along_terms ? threadIdx.x % (DEPTH / 4) * 4 : threadIdx.x / (LINES / 4);
    target = (float*)panel + term * PANEL_WIDTH + line;
    operand.move(line, term);
  }

  __device__ __forceinline__ void fetch() {
#pragma unroll
    for (int i = 0; i < QUADS; i++) {
      quads[i] = operand.fetch(operand.along_terms ? i * LINES_APART : 0, operand.along_terms ? 0 : i * TERMS_APART);
    }
  }

  __device__ __forceinline__ void store() {
#pragma unroll
    for (int i = 0; i < QUADS; i++) {
      float4 quad = operand.finish(quads[i]);
      if (operand.along_terms) {
        target[i * LINES_APART] = quad.x;
        target[i * LINES_APART + PANEL_WIDTH] = quad.y;
        target[i * LINES_APART + 2 * PANEL_WIDTH] = quad.z;
        target[i * LINES_APART + 3 * PANEL_WIDTH] = quad.w;
      } else {
        *(float4*)(target + i * TERMS_APART * PANEL_WIDTH) = quad;
      }
    }
    operand.move(0, DEPTH);
  }
};

// 4 x 4 sums, by row.
struct Square {
  float4 x, y, z, w;

  __device__ __forceinline__ void add(float4 a, float4 b) {
    add_scaled(x, a.x, b);
    add_scaled(y, a.y, b);
    add_scaled(z, a.z, b);
    add_scaled(w, a.w, b);
  }

  template <class Output>
  __device__ __forceinline__ void emit(int row, int rows, int column, const Output& output) const {
    if (row < rows) output(row, column, x);
    if (row + 1 < rows) output(row + 1, column, y);
    if (row + 2 < rows) output(row + 2, column, z);
    if (row + 3 < rows) output(row + 3, column, w);
  }
};

template <int TILE_ROWS, int TILE_COLUMNS, int DEPTH, int SQUARES>
struct Tile {
  static constexpr int ROWS = TILE_ROWS, COLUMNS = TILE_COLUMNS, THREADS = ROWS * COLUMNS / 16 / SQUARES;
  static_assert(SQUARES == 1 || SQUARES == 2, "more do not fit the registers at half occupancy");

  // A spare quad for each term spreads the stores of an operand that is turned over the banks.
  static constexpr int A_QUADS = ROWS / 4 + 1, B_QUADS = COLUMNS / 4 + 1;
  float4 a_panel[DEPTH * A_QUADS], b_panel[DEPTH * B_QUADS];

  // Calls output(row, column, four sums) for each quad that starts within `rows` and `columns`, counted from the tile's
  // corner.
  template <class A, class B, class Output>
  __device__ __forceinline__ void multiply(int rows, int columns, int terms, const A& a, const B& b,
                                           const Output& output) {
    int row = threadIdx.x / (COLUMNS / 4) * 4 * SQUARES, column = threadIdx.x % (COLUMNS / 4) * 4;
    bool wanted = row < rows && column < columns;
    const float4 *left = a_panel + row / 4, *right = b_panel + column / 4;
    Transfer<A, ROWS, DEPTH, THREADS> next_a(a, a_panel);
    Transfer<B, COLUMNS, DEPTH, THREADS> next_b(b, b_panel);
    Square upper = {}, lower = {};
    next_a.fetch();
    next_b.fetch();
#pragma unroll 1
    for (int rest = terms; rest > 0; rest -= DEPTH) {
      next_a.store();
      next_b.store();
      __syncthreads();
      next_a.fetch();
      next_b.fetch();
      if (wanted) {
        // Unrolled otherwise, ptxas loads so far ahead that it spills.
#pragma unroll(8 * SQUARES)
        for (int term = 0; term < DEPTH; term++) {
          float4 quad = right[term * B_QUADS];
          upper.add(left[term * A_QUADS], quad);
          if (SQUARES == 2) lower.add(left[term * A_QUADS + 1], quad);
        }
      }
      __syncthreads();
    }
    if (!wanted) return;
    upper.emit(row, rows, column, output);
    if (SQUARES == 2) lower.emit(row + 4, rows, column, output);
  }
};

// Where tile number `index` starts in a matrix of so many columns, whose tiles are numbered row by row.
template <class Shape>
struct Corner {
  int row, column;

  __device__ static int across(int columns) { return (columns + Shape::COLUMNS - 1) / Shape::COLUMNS; }
  __device__ static int count(int rows, int columns) { return (rows + Shape::ROWS - 1) / Shape::ROWS * across(columns); }

  __device__ Corner(int index, int columns)
      : row(index / across(columns) * Shape::ROWS), column(index % across(columns) * Shape::COLUMNS) {}
};
