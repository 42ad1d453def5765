// Draws and updates the weights of a whole group.
// Launch: blocks of 256 threads.
// Layout: weights[network][padded size], as MlpLayout describes. learning_rates[step] holds the rate and what weight
// decay keeps; *step has already been advanced past the step being finished.
// Java references: MlpBackprop.firstWeights, Rprop, and MathKernels.adam and sgd, which explain the constants.
#include "input_descriptor.cuh"
#include "random.cuh"

constexpr int BLOCK = 256;
constexpr float GRADIENT_FLOOR = 1e-15f;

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

__device__ inline void adam(float& weight, float gradient, float& mean, float& square, float2 schedule) {
  gradient += GRADIENT_FLOOR;
  mean = mean * 0.9f + gradient * (1 - 0.9f);
  square = square * 0.999f + gradient * gradient * (1 - 0.999f);
  weight = weight * schedule.y - mean * schedule.x / (sqrtf(square) + 1e-8f);
}

// A thread for every four weights.
extern "C" __global__ void __launch_bounds__(BLOCK)
    adam_step(float4* __restrict__ weights, const float4* __restrict__ gradients, float4* __restrict__ means,
              float4* __restrict__ squares, long long quads, const float2* __restrict__ learning_rates,
              const int* __restrict__ step) {
  long long i = (long long)blockIdx.x * BLOCK + threadIdx.x;
  if (i >= quads) return;
  float2 schedule = learning_rates[*step - 1];
  float4 w = weights[i], g = gradients[i], m = means[i], v = squares[i];
  adam(w.x, g.x, m.x, v.x, schedule);
  adam(w.y, g.y, m.y, v.y, schedule);
  adam(w.z, g.z, m.z, v.z, schedule);
  adam(w.w, g.w, m.w, v.w, schedule);
  weights[i] = w;
  means[i] = m;
  squares[i] = v;
}

__device__ inline void sgd(float& weight, float gradient, float& velocity, float momentum, float2 schedule) {
  velocity = velocity * momentum + (gradient + GRADIENT_FLOOR);
  weight = weight * schedule.y - velocity * schedule.x;
}

// A thread for every four weights.
extern "C" __global__ void __launch_bounds__(BLOCK)
    sgd_step(float4* __restrict__ weights, const float4* __restrict__ gradients, float4* __restrict__ velocities,
             float momentum, long long quads, const float2* __restrict__ learning_rates, const int* __restrict__ step) {
  long long i = (long long)blockIdx.x * BLOCK + threadIdx.x;
  if (i >= quads) return;
  float2 schedule = learning_rates[*step - 1];
  float4 w = weights[i], g = gradients[i], v = velocities[i];
  sgd(w.x, g.x, v.x, momentum, schedule);
  sgd(w.y, g.y, v.y, momentum, schedule);
  sgd(w.z, g.z, v.z, momentum, schedule);
  sgd(w.w, g.w, v.w, momentum, schedule);
  weights[i] = w;
  velocities[i] = v;
}

// A thread a weight. It sums the gradients of an epoch, and moves the weight after the last. A size of 0 is the first.
extern "C" __global__ void __launch_bounds__(BLOCK)
rprop_step(float* __restrict__ weights, const float* __restrict__ gradients, float* __restrict__ sums,
           float* __restrict__ signs, float* __restrict__ sizes, long long count, float first_size, float l2_penalty,
           int steps_per_epoch, const int* __restrict__ step) {
  long long i = (long long)blockIdx.x * BLOCK + threadIdx.x;
  if (i >= count) return;
  float sum = sums[i] + gradients[i];
  bool last = *step % steps_per_epoch == 0;
  sums[i] = last ? 0.0f : sum;
  if (!last) return;
  sum += l2_penalty * weights[i];
  // A zero or a NaN stands for itself, as in Math.signum.
  float sign = sum > 0 ? 1.0f : sum < 0 ? -1.0f : sum;
  float size = sizes[i] == 0 ? first_size : sizes[i];
  if (sign * signs[i] < 0) {
    size = fmaxf(1e-6f, size * 0.5f);
    sign = 0;
  } else if (sign * signs[i] > 0) {
    size = fminf(0.1f, size * 1.2f);
  }
  weights[i] -= sign * size;
  signs[i] = sign;
  sizes[i] = size;
}
