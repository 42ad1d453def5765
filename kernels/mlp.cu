// The element-wise parts of a network, between cuBLAS's products. Each covers a whole group in one launch.
// Launch: blocks of 256 threads along x.
// Layout: hidden[network][sample][hidden_width] and outputs[network][sample][output_width]; both widths are multiples
// of 16. `sigmoid` is 1 for sigmoid units with squared error, and 0 for ReLU with softmax and cross-entropy.
// sizes[network] is its number of hidden units. A constant 1 follows them, and the rest of the width is zeros.
// Java references: ForwardPass and MlpBackprop.

constexpr int BLOCK = 256;
constexpr int TEAM = 16;  // threads that share a sample's outputs

__device__ inline long long thread_index() { return (long long)blockIdx.x * BLOCK + threadIdx.x; }

// Clamped like io.inksieve.math.Exp. Comparisons, unlike fminf and fmaxf, let a NaN through to the loss.
__device__ inline float exponential(float x) { return expf(x < -40 ? -40 : x > 40 ? 40 : x); }

__device__ inline float logistic(float x) { return 1 / (1 + exponential(-x)); }

__device__ inline float activated(float x, int unit, int hidden, int sigmoid) {
  if (unit >= hidden) return unit == hidden ? 1.0f : 0.0f;
  return sigmoid ? logistic(x) : x < 0 ? 0.0f : x;
}

// A thread for every four units; the grid's y is the network, which has `quads` of them.
extern "C" __global__ void __launch_bounds__(BLOCK)
activate(float4* __restrict__ units, long long quads, int hidden_width, const int* __restrict__ sizes, int sigmoid) {
  if (thread_index() >= quads) return;
  long long i = blockIdx.y * quads + thread_index();
  int unit = (int)(i % (hidden_width / 4)) * 4, hidden = sizes[blockIdx.y];
  float4 x = units[i];
  units[i] = make_float4(activated(x.x, unit, hidden, sigmoid), activated(x.y, unit + 1, hidden, sigmoid),
                         activated(x.z, unit + 2, hidden, sigmoid), activated(x.w, unit + 3, hidden, sigmoid));
}

__device__ inline float sloped(float error, float y, int unit, int hidden, int sigmoid) {
  if (unit >= hidden) return 0;
  return sigmoid ? error * (y * (1 - y)) : y > 0 ? error : 0.0f;
}

// Takes the hidden errors back through the activation. It also counts the step, since it alone does not read the count.
// Launched as activate is.
extern "C" __global__ void __launch_bounds__(BLOCK)
    activation_slope(const float4* __restrict__ units, float4* __restrict__ errors, long long quads, int hidden_width,
                     const int* __restrict__ sizes, int sigmoid, int* __restrict__ step) {
  if (thread_index() >= quads) return;
  long long i = blockIdx.y * quads + thread_index();
  if (i == 0) ++*step;
  int unit = (int)(i % (hidden_width / 4)) * 4, hidden = sizes[blockIdx.y];
  float4 y = units[i], e = errors[i];
  errors[i] = make_float4(sloped(e.x, y.x, unit, hidden, sigmoid), sloped(e.y, y.y, unit + 1, hidden, sigmoid),
                          sloped(e.z, y.z, unit + 2, hidden, sigmoid), sloped(e.w, y.w, unit + 3, hidden, sigmoid));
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

// The output activation, the loss and its gradient, by 16 threads a sample. Each place in a batch keeps its own running
// loss, so no atomics are needed. Spare threads repeat the last sample, as they must take part in the shuffles.
extern "C" __global__ void __launch_bounds__(BLOCK)
    output_loss(const float* __restrict__ logits, const int* __restrict__ labels, int samples, int batch, int classes,
                int output_width, int sigmoid, float smoothing, float* __restrict__ errors, float* __restrict__ losses) {
  bool spare = thread_index() / TEAM >= samples;
  long long sample = spare ? samples - 1 : thread_index() / TEAM;
  OutputLayer layer(logits + sample * output_width, classes, sigmoid);
  int label = labels[sample];
  float spread = smoothing / classes;
  float loss = 0;
  for (int c = threadIdx.x % TEAM; c < output_width && !spare; c += TEAM) {
    float error = 0;
    if (c < classes && label >= 0) {
      float y = layer.confidence(c);
      float miss = y - (c == label ? spread + (1 - smoothing) : spread);
      loss += sigmoid ? miss * miss / 2 : c == label ? -logf(y + 1e-12f) : 0.0f;
      error = miss * (1.0f / batch) * (sigmoid ? y * (1 - y) : 1.0f);
    }
    errors[sample * output_width + c] = error;
  }
  loss = team_sum(loss);
  if (threadIdx.x % TEAM == 0 && !spare) losses[sample] += loss;
}

// The output activation alone, into scores[class][stride], with samples along the rows as gates and rules read them.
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
