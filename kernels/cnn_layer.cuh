// One weighted layer of a group of CNNs, with the pooling and dropout that come before it. CnnLayerPlan writes this
// struct field by field, and explains the sizes.
// Layout: activations lie by network, sample, row, column and map. Maps are padded to a multiple of 16, except that the
// pixels have one. A layer's normalisation and ReLU are applied by whoever reads its products.
#pragma once
#include "quad.cuh"
#include "random.cuh"

struct Axis {
  int source;  // rows or columns of the source
  int pool;    // the pooling window
  int input;   // source / pool
  int size, stride, dilation, padding;
  int output;
};

struct Dropout {
  int layer;  // its place among all layers, which forks the random stream
  float rate;
};

// The rows of a layer's statistics[network][STATISTICS][maps]. Normalising is product * SCALE + OFFSET.
enum Statistic { SCALE, OFFSET, MEAN, INVERSE_DEVIATION, GAIN_GRADIENT, SHIFT_GRADIENT, STATISTICS };

struct CnnLayer {
  const float* source;       // the products of the layer before, or the pixels
  float* source_statistics;  // null for the pixels
  float* activations;        // the source normalised, rectified, pooled and dropped out; null if never stored
  float* patches;            // [network][sample][row][column][depth]; the way back replaces them by their gradients
  float* products;           // [network][sample][row][column][maps]
  float* statistics;
  const float* kernel_gradients;  // [network][splits][maps][depth], partial sums
  const Dropout* dropouts;
  Axis rows, columns;
  int source_maps;
  int stored_maps;  // of the source, as the random stream of dropout counts them
  int dropout_count;
  int depth, maps, splits;
  int first_weight;  // in a network's weights: kernels[maps][depth], then gain, shift, running mean and running variance
  int direct;        // 1 if the patches are the activations themselves
};
static_assert(sizeof(CnnLayer) == 160, "CnnLayerPlan.java writes 160 bytes for each");

constexpr int BLOCK = 256;

__device__ inline float4 normalised(float4 x, float4 scale, float4 offset) {
  return make_float4(fmaf(x.x, scale.x, offset.x), fmaf(x.y, scale.y, offset.y), fmaf(x.z, scale.z, offset.z),
                     fmaf(x.w, scale.w, offset.w));
}

// The stream that dropout draws from in a step, counted from 0. Java reference: CnnJob.random.
__device__ inline unsigned dropout_key(unsigned network_key, int step, int steps_per_epoch) {
  return random_fork(random_fork(random_fork(network_key, step / steps_per_epoch + 1), 2), step % steps_per_epoch);
}

// What the layer's dropouts multiply four maps of a sample by.
__device__ inline float4 dropout_factors(const CnnLayer* layer, unsigned step_key, int sample, int map) {
  float4 factors = splat(1);
#pragma unroll 1
  for (int d = 0; d < layer->dropout_count; d++) {
    unsigned key = random_fork(step_key, layer->dropouts[d].layer);
    float rate = layer->dropouts[d].rate;
    auto kept = [&](int j) -> float {
      return random_uniform(key, sample * layer->stored_maps + map + j, 0) < rate ? 0.0f : 1 / (1 - rate);
    };
    factors = factors * make_float4(kept(0), kept(1), kept(2), kept(3));
  }
  return factors;
}
