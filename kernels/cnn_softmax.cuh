// The softmax of one row of a CNN's output layer.
// Layout: see cnn_layer.cuh.
// Java reference: io.inksieve.math.Exp.logSoftmax.
#pragma once
#include "cnn_layer.cuh"

struct Softmax {
  const float *products, *biases;
  float top, log_total;

  __device__ Softmax(const float* row, const float* shift, int classes) : products(row), biases(shift) {
    top = logit(0);
    for (int c = 1; c < classes; c++) top = larger(logit(c), top);
    float total = 0;
    for (int c = 0; c < classes; c++) total += expf(logit(c) - top);
    log_total = logf(total);
  }

  __device__ float logit(int c) const { return products[c] + biases[c]; }
  __device__ float log_probability(int c) const { return logit(c) - top - log_total; }
};

// The biases of the block's network, while it trains.
__device__ inline const float* output_biases(const CnnLayer* layer, const float* weights, int weight_count) {
  return weights + (long long)blockIdx.y * weight_count + layer->first_weight + layer->maps * (layer->depth + 1);
}
