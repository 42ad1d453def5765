// The ends of a CNN's step: its softmax and loss, and the update of all its weights.
// Launch: blocks of 256 threads along x; the grid's y is the network.
// Layout: see cnn_layer.cuh. Weights, Adam's moments and the sums for averaging are all [network][weight_count].
// Java references: io.inksieve.device.torch.TorchCnnSession and Parameter.
#include "cnn_softmax.cuh"

// Cross-entropy against smoothed labels, the output layer's deltas, and the gradient of its biases, in one block a
// network. Each place in a batch keeps its own running loss. It also counts the step, since it does not read the count.
extern "C" __global__ void __launch_bounds__(BLOCK)
    cnn_loss(const CnnLayer* __restrict__ layer, int batch, int classes, const float* __restrict__ weights,
             int weight_count, const int* __restrict__ labels, float smoothing, float* deltas,
             float* __restrict__ losses, int* __restrict__ step) {
  int maps = layer->maps;
  long long first = (long long)blockIdx.y * batch;
  const float* biases = output_biases(layer, weights, weight_count);
  if (blockIdx.y == 0 && threadIdx.x == 0) ++*step;
  for (long long sample = first + threadIdx.x; sample < first + batch; sample += BLOCK) {
    Softmax softmax(layer->products + sample * maps, biases, classes);
    float loss = 0;
    for (int c = 0; c < maps; c++) {
      float delta = 0;
      if (c < classes) {
        float target = smoothing / classes + (c == labels[sample] ? 1 - smoothing : 0.0f);
        loss -= target * softmax.log_probability(c);
        delta = (expf(softmax.log_probability(c)) - target) / batch;
      }
      deltas[sample * maps + c] = delta;
    }
    losses[sample] += loss;
  }
  __syncthreads();
  for (int c = threadIdx.x; c < maps; c += BLOCK) {
    float sum = 0;
    for (int i = 0; i < batch; i++) sum += deltas[(first + i) * maps + c];
    layer->statistics[(blockIdx.y * STATISTICS + SHIFT_GRADIENT) * maps + c] = sum;
  }
}

// One trained network's confidences, into scores[class][stride]. A thread a sample.
extern "C" __global__ void __launch_bounds__(BLOCK)
    cnn_scores(const CnnLayer* __restrict__ layer, int batch, int classes, float* __restrict__ scores, int stride) {
  int sample = blockIdx.x * BLOCK + threadIdx.x, maps = layer->maps;
  if (sample >= batch) return;
  Softmax softmax(layer->products + (long long)sample * maps, layer->statistics + OFFSET * maps, classes);
  for (int c = 0; c < classes; c++) scores[(long long)c * stride + sample] = expf(softmax.log_probability(c));
}

__device__ inline float4 adam_divisor(float4 square) {
  return make_float4(sqrtf(square.x), sqrtf(square.y), sqrtf(square.z), sqrtf(square.w)) + splat(1e-8f);
}

// AdamW on every layer, by a thread for four weights, and then the sum for weight averaging if the step is one of every
// `interval` from the end, and not before `first_averaged`. learning_rates[step] holds the rate and what decay keeps of a
// kernel. *step has already been advanced.
extern "C" __global__ void __launch_bounds__(BLOCK)
    cnn_update(const CnnLayer* __restrict__ layers, int weight_count, float* __restrict__ weights,
               float* __restrict__ means, float* __restrict__ squares, float* __restrict__ sums,
               const float2* __restrict__ learning_rates, const int* __restrict__ step, int steps, int first_averaged,
               int interval) {
  int i = 4 * (blockIdx.x * BLOCK + threadIdx.x);
  if (i >= weight_count) return;
  const CnnLayer* layer = layers;
  while (i >= layer->first_weight + layer->maps * (layer->depth + 4)) layer++;
  int maps = layer->maps, kernels = maps * layer->depth, own = i - layer->first_weight;
  long long at = (long long)blockIdx.y * weight_count + i;
  float4 weight = load(weights + at);
  // The running statistics come last, and are only averaged.
  if (own < kernels + 2 * maps) {
    float2 schedule = learning_rates[*step - 1];
    float4 gradient = splat(0);
    if (own < kernels) {
      const float* partial = layer->kernel_gradients + (long long)blockIdx.y * layer->splits * kernels + own;
#pragma unroll 4
      for (int split = 0; split < layer->splits; split++) gradient = gradient + load(partial + (long long)split * kernels);
      weight = weight * splat(schedule.y);
    } else {
      gradient = load(layer->statistics + (blockIdx.y * STATISTICS + GAIN_GRADIENT) * maps + own - kernels);
    }
    float4 mean = load(means + at) * splat(0.9f) + gradient * splat(1 - 0.9f);
    float4 square = load(squares + at) * splat(0.999f) + gradient * gradient * splat(1 - 0.999f);
    float4 move = mean * splat(schedule.x), divisor = adam_divisor(square);
    weight = weight - make_float4(move.x / divisor.x, move.y / divisor.y, move.z / divisor.z, move.w / divisor.w);
    store(means + at, mean);
    store(squares + at, square);
    store(weights + at, weight);
  }
  if (*step > first_averaged && (steps - *step) % interval == 0) store(sums + at, load(sums + at) + weight);
}
