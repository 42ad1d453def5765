// Builds networks' inputs, from a table or from experts' scores.
// Launch: blocks of (32, 8). From a table, grid (ceil(samples / 8), networks): a warp a sample, its lanes along the
// columns.
// Layout: inputs[network][sample][input_rows], labels[network][sample].
// Java references: Gather, Standardiser and MlpCombiner.
#include "gather.cuh"

constexpr int WARPS = 8;

// Four loads are under way at a time, since a shuffled row is seldom in a cache.
__device__ inline void copy_row(const InputRow& row, int input_rows, float* out) {
  for (int i = threadIdx.x; i < input_rows; i += 4 * 32) {
    float a = row.raw(i), b = row.raw(i + 32), c = row.raw(i + 64), d = row.raw(i + 96);
    out[i] = row.finished(i, a);
    if (i + 32 < input_rows) out[i + 32] = row.finished(i + 32, b);
    if (i + 64 < input_rows) out[i + 64] = row.finished(i + 64, c);
    if (i + 96 < input_rows) out[i + 96] = row.finished(i + 96, d);
  }
}

// The batch of step *step.
extern "C" __global__ void __launch_bounds__(32 * WARPS, 4)
    gather_batch(const InputDescriptor* __restrict__ descriptors, const int* __restrict__ step, int samples, int batch,
                 int input_rows, float* __restrict__ inputs, int* __restrict__ labels) {
  int place = blockIdx.x * WARPS + threadIdx.y;
  if (place >= batch) return;
  long long slot = (long long)blockIdx.y * batch + place;
  int* label = threadIdx.x == 0 ? labels + slot : nullptr;
  copy_row(batch_sample(descriptors[blockIdx.y], *step, samples, batch, place, label), input_rows,
           inputs + slot * input_rows);
}

// `count` samples of one input, in order from `position`. Any labels go to their place in the whole list.
extern "C" __global__ void __launch_bounds__(32 * WARPS, 4)
    gather_rows(const InputDescriptor* __restrict__ input, int position, int count, int input_rows,
                float* __restrict__ inputs, int* __restrict__ labels) {
  int place = blockIdx.x * WARPS + threadIdx.y;
  if (place >= count) return;
  int index = position + place;
  if (labels && threadIdx.x == 0) labels[index] = label_of(*input, index);
  copy_row(columns_of(*input, index, index), input_rows, inputs + (long long)place * input_rows);
}

// A combiner's inputs, from `count` samples of scores[width][stride]. Grid (ceil(count / 32), ceil(input_rows / 32)):
// a block turns 32 x 32 values in shared memory, so that both its reads and its writes are coalesced.
extern "C" __global__ void __launch_bounds__(32 * WARPS)
    gather_scores(const float* __restrict__ scores, int stride, int width, const float* __restrict__ standardiser,
                  int count, int input_rows, float* __restrict__ inputs) {
  __shared__ float turned[32][33];
  int first_sample = blockIdx.x * 32, first_input = blockIdx.y * 32, lane = threadIdx.x;
  for (int j = threadIdx.y; j < 32; j += WARPS) {
    int i = first_input + j, sample = first_sample + lane;
    turned[j][lane] = i < width && sample < count
                          ? standardised(scores[(long long)i * stride + sample], standardiser, width, i)
                          : (i == width ? 1.0f : 0.0f);
  }
  __syncthreads();
  for (int j = threadIdx.y; j < 32; j += WARPS) {
    int i = first_input + lane, sample = first_sample + j;
    if (i < input_rows && sample < count) inputs[(long long)sample * input_rows + i] = turned[lane][j];
  }
}
