// The loss of connectionist temporal classification (CTC) and its gradient, for CNNs that end in frames.
// Launch: see each kernel; the grid's y is the network.
// Layout: see cnn_layer.cuh. Image i's transcript is symbols[starts[i]] to symbols[starts[i + 1] - 1].
// lattices[network][sample][2][frames][2 * frames + 1], since a longer transcript could not fit its frames.
// Java reference: io.inksieve.device.CtcLoss, which scales doubles where this adds logarithms.
#include "cnn_softmax.cuh"

constexpr int CTC_BLOCK = 128;

// The logarithm of zero. It is finite, so that the difference of two is a number.
constexpr float NEVER = -1e30f;

__device__ inline float log_sum(float a, float b, float c) {
  float top = larger(larger(a, b), c);
  return top + logf(expf(a - top) + expf(b - top) + expf(c - top));
}

// The states of one sample's alignments, frame by frame: its symbols, with a blank before, between and after them.
struct Lattice {
  const int* symbols;
  int states, blank, maps;
  const float* log_probabilities;  // [frames][maps]
  float* arriving;   // [frames][states]: the log probability of the earlier frames of all alignments that come here
  float* occupancy;  // [frames][states]: the share of the transcript's probability that passes here

  __device__ int symbol(int state) const { return state % 2 == 0 ? blank : symbols[state / 2]; }

  // The blank between two symbols may be skipped if they differ.
  __device__ bool skips_to(int state) const { return state % 2 == 1 && state > 1 && symbol(state) != symbol(state - 2); }

  __device__ float forward(int frame, int state) const {
    return state < 0 ? NEVER : arriving[frame * states + state] + log_probabilities[frame * maps + symbol(state)];
  }

  // The part of a state's occupancy in `frame` that came from a state whose forward value was `source`.
  __device__ float brought(int frame, int state, float source) const {
    float share = occupancy[frame * states + state];
    return share == 0 ? 0.0f : share * expf(source - arriving[frame * states + state]);
  }
};

// Returns the transcript's log probability.
__device__ inline float walk_forward(const Lattice& lattice, int frames) {
  for (int t = 0; t < frames; t++) {
#pragma unroll 1
    for (int s = threadIdx.x; s < lattice.states; s += CTC_BLOCK) {
      float value = s < 2 ? 0.0f : NEVER;
      if (t > 0) {
        value = log_sum(lattice.forward(t - 1, s), lattice.forward(t - 1, s - 1),
                        lattice.skips_to(s) ? lattice.forward(t - 1, s - 2) : NEVER);
      }
      lattice.arriving[t * lattice.states + s] = value;
    }
    __syncthreads();
  }
  return log_sum(lattice.forward(frames - 1, lattice.states - 1), lattice.forward(frames - 1, lattice.states - 2), NEVER);
}

// Each state collects from those that it leads to, so no two threads add to one number.
__device__ inline void walk_back(const Lattice& lattice, int frames, float total) {
  for (int t = frames - 1; t >= 0; t--) {
#pragma unroll 1
    for (int s = threadIdx.x; s < lattice.states; s += CTC_BLOCK) {
      float own = lattice.forward(t, s), share = 0;
      if (t < frames - 1) {
        share = lattice.brought(t + 1, s, own);
        if (s + 1 < lattice.states) share += lattice.brought(t + 1, s + 1, own);
        if (s + 2 < lattice.states && lattice.skips_to(s + 2)) share += lattice.brought(t + 1, s + 2, own);
      } else if (s >= lattice.states - 2) {
        share = expf(own - total);
      }
      lattice.occupancy[t * lattice.states + s] = share;
    }
    __syncthreads();
  }
}

// The loss and the output layer's deltas, in a block of 128 threads a sample; both are zero if the transcript does not
// fit. Each place in a batch keeps its own running loss. It also counts the step, since it does not read the count.
extern "C" __global__ void __launch_bounds__(CTC_BLOCK, 6)
    cnn_ctc(const CnnLayer* __restrict__ layer, int classes, const float* __restrict__ weights, int weight_count,
            const int* __restrict__ images, const int* __restrict__ starts, const int* __restrict__ symbols,
            float* lattices, float* deltas, float* __restrict__ losses, int* __restrict__ step) {
  int batch = gridDim.x, maps = layer->maps, frames = layer->columns.output;
  long long sample = (long long)blockIdx.y * batch + blockIdx.x;
  if (sample == 0 && threadIdx.x == 0) ++*step;
  // The deltas hold the log probabilities until the end.
  float* own = deltas + sample * frames * maps;
  for (int t = threadIdx.x; t < frames; t += CTC_BLOCK) {
    Softmax softmax(layer->products + (sample * frames + t) * maps, output_biases(layer, weights, weight_count), classes);
    for (int c = 0; c < classes; c++) own[t * maps + c] = softmax.log_probability(c);
  }
  __syncthreads();
  int start = starts[images[sample]], length = starts[images[sample] + 1] - start, plane = frames * (2 * frames + 1);
  float* room = lattices + sample * 2 * plane;
  Lattice lattice = {symbols + start, 2 * length + 1, classes - 1, maps, own, room, room + plane};
  float total = length > frames ? NEVER : walk_forward(lattice, frames);
  // Written so that a NaN goes on to the loss.
  bool fits = !(total < NEVER / 2);
  __syncthreads();
  if (fits) walk_back(lattice, frames, total);
  for (int i = threadIdx.x; i < frames * maps; i += CTC_BLOCK) {
    int t = i / maps, c = i % maps;
    float delta = 0;
    if (fits && c < classes) {
      delta = expf(own[i]);
#pragma unroll 1
      for (int s = c == lattice.blank ? 0 : 1; s < lattice.states; s += 2) {
        if (lattice.symbol(s) == c) delta -= lattice.occupancy[t * lattice.states + s];
      }
    }
    own[i] = delta / batch;
  }
  if (fits && threadIdx.x == 0) losses[sample] -= total;
}

// The gradient of the output layer's biases, in a block of 16 x 16 threads for each 16 maps.
extern "C" __global__ void __launch_bounds__(BLOCK)
    cnn_bias_gradient(const CnnLayer* __restrict__ layer, int batch, const float* __restrict__ deltas) {
  constexpr int SIDE = 16;
  __shared__ float sums[SIDE][SIDE];
  int maps = layer->maps, map = blockIdx.x * SIDE + threadIdx.x, rows = batch * layer->columns.output;
  float sum = 0;
#pragma unroll 4
  for (int row = threadIdx.y; row < rows; row += SIDE) sum += deltas[((long long)blockIdx.y * rows + row) * maps + map];
  sums[threadIdx.y][threadIdx.x] = sum;
  __syncthreads();
  if (threadIdx.y > 0) return;
  for (int line = 1; line < SIDE; line++) sum += sums[line][threadIdx.x];
  layer->statistics[(blockIdx.y * STATISTICS + SHIFT_GRADIENT) * maps + map] = sum;
}
