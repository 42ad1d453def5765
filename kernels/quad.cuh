// Arithmetic on four floats at a time.
#pragma once

__device__ __forceinline__ float4 zero_quad() { return make_float4(0, 0, 0, 0); }

__device__ __forceinline__ void add_products(float4& sum, float4 a, float4 b) {
  sum = make_float4(fmaf(a.x, b.x, sum.x), fmaf(a.y, b.y, sum.y), fmaf(a.z, b.z, sum.z), fmaf(a.w, b.w, sum.w));
}

__device__ __forceinline__ void add_scaled(float4& sum, float scale, float4 x) {
  add_products(sum, make_float4(scale, scale, scale, scale), x);
}

__device__ inline float4 load(const float* address) { return *(const float4*)address; }
__device__ inline void store(float* address, float4 value) { *(float4*)address = value; }
__device__ inline float4 splat(float x) { return make_float4(x, x, x, x); }
__device__ inline float4 operator+(float4 a, float4 b) { return make_float4(a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w); }
__device__ inline float4 operator-(float4 a, float4 b) { return make_float4(a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w); }
__device__ inline float4 operator*(float4 a, float4 b) { return make_float4(a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w); }

// Comparisons, unlike fmaxf, let a NaN through to the loss.
__device__ inline float larger(float a, float b) { return a > b || a != a ? a : b; }

__device__ inline float4 larger(float4 a, float4 b) {
  return make_float4(larger(a.x, b.x), larger(a.y, b.y), larger(a.z, b.z), larger(a.w, b.w));
}
