// Counter-based random numbers. Java reference: io.inksieve.math.RandomStream, which explains them.
#pragma once

constexpr unsigned KEY_STEP = 0x9E3779B9u;

__device__ inline unsigned random_bits(unsigned key, unsigned i, unsigned j) {
  constexpr unsigned MULTIPLIER = 0xD256D193u;
#pragma unroll
  for (int round = 0; round < 10; round++) {
    unsigned high = __umulhi(MULTIPLIER, i);
    unsigned low = MULTIPLIER * i;
    i = high ^ key ^ j;
    j = low;
    key += KEY_STEP;
  }
  return i;
}

__device__ inline unsigned random_fork(unsigned key, int index) { return random_bits(key, index, 0xFFFFFFFFu); }

__device__ inline float random_uniform(unsigned key, int i, int j) {
  return (float)(random_bits(key, i, j) >> 8) * (1.0f / 16777216.0f);
}

__device__ inline float random_symmetric(unsigned key, int i, int j) { return 2 * random_uniform(key, i, j) - 1; }

__device__ inline int random_below(unsigned key, int bound, int i, int j) {
  return (int)__umulhi(random_bits(key, i, j), (unsigned)bound);
}

__device__ inline unsigned scramble(unsigned value) {
  value = (value ^ value >> 16) * 0x85EBCA6Bu;
  value = (value ^ value >> 13) * 0xC2B2AE35u;
  return value ^ value >> 16;
}

__device__ inline int random_permuted(unsigned key, int index, int count) {
  int half = (33 - __clz(count - 1)) / 2;
  unsigned mask = (1u << half) - 1;
  unsigned value = index;
  do {
    unsigned left = value >> half;
    unsigned right = value & mask;
#pragma unroll
    for (unsigned round = 0; round < 6; round++) {
      unsigned mixed = left ^ (scramble(right + key + round * KEY_STEP) & mask);
      left = right;
      right = mixed;
    }
    value = left << half | right;
  } while (value >= (unsigned)count);
  return (int)value;
}
