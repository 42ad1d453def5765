// The element-wise parts of scoring a network, after each of its two products.
// Launch: blocks of 256 threads along x.
// Layout: hidden[network][sample][hidden_width] and logits[sample][output_width]; both widths are multiples of 16.
// sizes[network] is its number of hidden units.
// Java reference: ForwardPass.
#include "activation.cuh"

constexpr int BLOCK = 256;
constexpr int TEAM = 16;  // threads that share a sample's outputs

__device__ inline long long thread_index() { return (long long)blockIdx.x * BLOCK + threadIdx.x; }

// A thread for every four units; the grid's y is the network, which has `quads` of them.
extern "C" __global__ void __launch_bounds__(BLOCK)
activate(float4* __restrict__ units, long long quads, int hidden_width, const int* __restrict__ sizes, int sigmoid) {
  if (thread_index() >= quads) return;
  long long i = blockIdx.y * quads + thread_index();
  units[i] = activated(units[i], (int)(i % (hidden_width / 4)) * 4, sizes[blockIdx.y], sigmoid);
}

__device__ inline float team_sum(float value) {
  for (int step = TEAM / 2; step > 0; step /= 2) value += __shfl_xor_sync(0xFFFFFFFFu, value, step);
  return value;
}

// Turns a sample's logits into confidences. Every thread of a warp must construct one.
struct OutputLayer {
  const float* logits;
  int sigmoid;
  float top = -3e38f, share = 0;

  __device__ OutputLayer(const float* row, int classes, int is_sigmoid) : logits(row), sigmoid(is_sigmoid) {
    if (sigmoid) return;
    for (int c = threadIdx.x % TEAM; c < classes; c += TEAM) top = fmaxf(top, logits[c]);
    for (int step = TEAM / 2; step > 0; step /= 2) top = fmaxf(top, __shfl_xor_sync(0xFFFFFFFFu, top, step));
    for (int c = threadIdx.x % TEAM; c < classes; c += TEAM) share += exponential(logits[c] - top);
    share = 1 / team_sum(share);
  }

  __device__ float confidence(int c) const { return sigmoid ? logistic(logits[c]) : exponential(logits[c] - top) * share; }
};

// The output activation, into scores[class][stride], with samples along the rows as gates and rules read them. Spare
// threads repeat the last sample, as they must take part in the shuffles.
extern "C" __global__ void __launch_bounds__(BLOCK)
    output_scores(const float* __restrict__ logits, int samples, int classes, int output_width, int sigmoid,
                  float* __restrict__ scores, int stride) {
  bool spare = thread_index() / TEAM >= samples;
  long long sample = spare ? samples - 1 : thread_index() / TEAM;
  OutputLayer layer(logits + sample * output_width, classes, sigmoid);
  for (int c = threadIdx.x % TEAM; c < classes && !spare; c += TEAM) {
    scores[(long long)c * stride + sample] = layer.confidence(c);
  }
}
