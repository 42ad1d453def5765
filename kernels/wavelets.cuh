// Feature sets I and III. Java references: io.inksieve.feature.KirschWavelet and ComplexWavelet.
#pragma once
#include "separable.cuh"

// |5 S - 3 T| of equation 4.3, where `three` picks the neighbours in S out of a neighbourhood.
__device__ inline int kirsch(unsigned pixels, unsigned three) {
  return abs(8 * __popc(pixels & three) - 3 * __popc(pixels & 0x1EF));
}

__device__ inline void kirsch_wavelet(SharedScratch& scratch, const float* filters, float* out) {
  const unsigned* bits = scratch.bits;
  auto pixel = [bits](int plane, int x, int y) -> float {
    unsigned pixels = neighbourhood(bits, x, y);
    if (plane == 4) return (float)(pixels >> 4 & 1);
    unsigned side = plane == 0 ? 0x007 : plane == 1 ? 0x124 : plane == 2 ? 0x026 : 0x1A0;
    // Reversing a neighbourhood's nine bits turns it by half a circle.
    return (float)max(kirsch(pixels, side), kirsch(pixels, __brev(side) >> 23));
  };
  filter_planes<4, 5>(scratch.filtering, filters + DAUBECHIES, pixel, out);
}

__device__ inline void complex_wavelet(SharedScratch& scratch, const float* filters, float* out) {
  const unsigned* bits = scratch.bits;
  float* trees = scratch.filtering.result;
  auto pixel = [bits](int, int x, int y) -> float { return (float)(bits[y + 1] >> x & 1); };
  filter_planes<16, 1>(scratch.filtering, filters + DUAL_TREE, pixel, trees);
  for (int i = threadIdx.x; i < 160; i += THREADS) {
    if (i >= 96) {
      out[i] = trees[(i - 96) / 8 * 16 + i % 8];
      continue;
    }
    int band = i / 32 + 1;
    const float* aa = trees + (band / 2 * 8 + i % 16 / 4) * 16 + band % 2 * 8 + i % 4;
    float sign = i % 32 < 16 ? 1.0f : -1.0f;
    float real = aa[0] - sign * aa[4 * 16 + 4];
    float imaginary = aa[4] + sign * aa[4 * 16];
    out[i] = sqrtf((real * real + imaginary * imaginary) * 0.5f);
  }
  __syncthreads();
}
