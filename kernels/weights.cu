// Draws and updates the weights of a whole group.
// Launch: blocks of 256 threads.
// Layout: weights[network][padded size], as MlpLayout describes; gradients likewise.
// Java references: MlpBackprop.firstWeights and step.
#include "input_descriptor.cuh"
#include "optimiser.cuh"
#include "random.cuh"

constexpr int BLOCK = 256;

// Grid (ceil(size / 256), networks).
extern "C" __global__ void __launch_bounds__(BLOCK)
    first_weights(const InputDescriptor* __restrict__ descriptors, int input_rows, int hidden_width,
                  const int* __restrict__ sizes, int output_width, int classes, float* __restrict__ weights) {
  int i = blockIdx.x * BLOCK + threadIdx.x;
  int second = input_rows * hidden_width;
  int size = second + hidden_width * output_width;
  if (i >= size) return;
  int hidden = sizes[blockIdx.y];
  int layer = i < second ? 0 : 1;
  int width = layer ? output_width : hidden_width;
  int row = (i - layer * second) / width, column = (i - layer * second) % width;
  int fan_in = layer ? hidden : descriptors[blockIdx.y].inputs;
  int fan_out = layer ? classes : hidden;
  float draw = random_symmetric(descriptors[blockIdx.y].weights_key, row * fan_out + column, layer);
  weights[(long long)blockIdx.y * size + i] = row < fan_in && column < fan_out ? sqrtf(6.0f / (fan_in + fan_out)) * draw : 0;
}

// A thread for every four weights. The arguments from `kind` on are an Optimiser.
extern "C" __global__ void __launch_bounds__(BLOCK)
    update_weights(const float4* __restrict__ gradients, long long quads, int kind, float4* __restrict__ weights,
                   float4* __restrict__ first, float4* __restrict__ second, float4* __restrict__ third, float constant,
                   float l2_penalty, int steps_per_epoch, const float2* __restrict__ learning_rates,
                   const int* __restrict__ step) {
  long long i = (long long)blockIdx.x * BLOCK + threadIdx.x;
  Optimiser optimiser = {kind, weights, first, second, third, constant, l2_penalty, steps_per_epoch, learning_rates, step};
  if (i < quads) optimiser.update(i, gradients[i]);
}
