#include "cublas/sgemm.h"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <vector>

namespace emu {
namespace {

// A tile of C, two vectors high, stays in registers: 16 of AVX-512's 32, or 12 of AVX2's 16.
#ifdef __AVX512F__
constexpr long kLanes = 16, kTileColumns = 8;
#else
constexpr long kLanes = 8, kTileColumns = 6;
#endif
constexpr long kTileRows = 2 * kLanes;

typedef float Vector __attribute__((vector_size(kLanes * sizeof(float))));

struct Column {
    Vector top, bottom;
};

// So many columns of op(B) are rounded at a time, which keeps the copy in the cache.
constexpr long kBandColumns = 48 * kTileColumns;

// To nearest, ties to even. A NaN stays one: the poison, all ones, would otherwise carry over into zero.
void round_to_tf32(const float* from, long count, float* to) {
    for (long i = 0; i < count; i++) {
        uint32_t bits = __builtin_bit_cast(uint32_t, from[i]);
        uint32_t rounded = (bits + 0xfff + (bits >> 13 & 1)) & ~0x1fffu;
        to[i] = __builtin_bit_cast(float, (bits & 0x7fffffff) > 0x7f800000 ? bits : rounded);
    }
}

// Copies rows of op(A) so that each step of k is one Column. Rows past the edge are zero.
void pack(const GemmShape& shape, const float* a, long first_row, long rows, std::vector<Column>& panel) {
    if (rows < kTileRows) std::fill(panel.begin(), panel.end(), Column{});
    for (size_t p = 0; p < panel.size(); p++) {
        float* column = reinterpret_cast<float*>(&panel[p]);
        if (shape.transpose_a) {
            for (long i = 0; i < rows; i++) column[i] = a[(first_row + i) * shape.lda + p];
        } else if (rows == kTileRows) {
            memcpy(column, a + p * shape.lda + first_row, sizeof(Column));
        } else {
            memcpy(column, a + p * shape.lda + first_row, rows * sizeof(float));
        }
        if (shape.tf32) round_to_tf32(column, kTileRows, column);
    }
}

// Columns past the edge repeat the last one, and are never stored.
void multiply(const GemmShape& shape, const std::vector<Column>& panel, const float* b, long first_column,
              Column* tile) {
    long step = shape.transpose_b ? shape.ldb : 1, offsets[kTileColumns];
    for (long j = 0; j < kTileColumns; j++) {
        offsets[j] = std::min(first_column + j, shape.n - 1) * (shape.transpose_b ? 1 : shape.ldb);
    }
    Vector top[kTileColumns] = {}, bottom[kTileColumns] = {};
    for (const Column& column : panel) {
#pragma GCC unroll 8
        for (long j = 0; j < kTileColumns; j++) {
            top[j] += column.top * b[offsets[j]];
            bottom[j] += column.bottom * b[offsets[j]];
        }
        b += step;
    }
#pragma GCC unroll 8
    for (long j = 0; j < kTileColumns; j++) tile[j] = {top[j], bottom[j]};
}

inline void store(const Column& sum, long rows, float alpha, float beta, float* c) {
    Column result{sum.top * alpha, sum.bottom * alpha};
    if (beta != 0) {
        Column old{};
        memcpy(&old, c, rows * sizeof(float));
        result = {result.top + old.top * beta, result.bottom + old.bottom * beta};
    }
    memcpy(c, &result, rows * sizeof(float));
}

void multiply_all(const GemmShape& shape, float alpha, const float* a, const float* b, float beta, float* c) {
    static std::vector<Column> panel;  // the API lock admits one caller
    panel.resize(alpha == 0 ? 0 : shape.k);
    for (long row = 0; row < shape.m; row += kTileRows) {
        long rows = std::min(kTileRows, shape.m - row);
        pack(shape, a, row, rows, panel);
        for (long column = 0; column < shape.n; column += kTileColumns) {
            Column tile[kTileColumns];
            multiply(shape, panel, b, column, tile);
            for (long j = 0; j < std::min(kTileColumns, shape.n - column); j++) {
                float* target = c + (column + j) * shape.ldc + row;
                // The constant lets the compiler turn the copies into vector moves.
                if (rows == kTileRows) store(tile[j], kTileRows, alpha, beta, target);
                else store(tile[j], rows, alpha, beta, target);
            }
        }
    }
}

}  // namespace

void sgemm(const GemmShape& shape, float alpha, const float* a, const float* b, float beta, float* c) {
    if (!shape.tf32 || alpha == 0 || shape.k == 0) return multiply_all(shape, alpha, a, b, beta, c);
    static std::vector<float> rounded;
    for (long first = 0; first < shape.n; first += kBandColumns) {
        GemmShape band = shape;
        band.n = std::min(kBandColumns, shape.n - first);
        band.ldb = shape.transpose_b ? band.n : band.k;
        rounded.resize(std::max<size_t>(rounded.size(), band.n * band.k));
        const float* source = b + first * (shape.transpose_b ? 1 : shape.ldb);
        for (long line = 0; line < (shape.transpose_b ? band.k : band.n); line++) {
            round_to_tf32(source + line * shape.ldb, band.ldb, &rounded[line * band.ldb]);
        }
        multiply_all(band, alpha, a, rounded.data(), beta, c + first * shape.ldc);
    }
}

}  // namespace emu
