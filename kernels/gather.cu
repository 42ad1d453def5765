// Builds networks' inputs from a table: picks rows and columns, standardises, projects, and appends the constant 1.
// Launch: grid (ceil(samples / 8), networks), block (32, 8); a warp a sample, its lanes along the columns.
// Layout: inputs[network][sample][input_rows], labels[network][sample].
// Java references: Gather, Standardiser and MlpBackprop.step.
#include "input_descriptor.cuh"
#include "random.cuh"

constexpr int WARPS = 8;

// `position` is the sample's place in the order wanted, and `index` its place in the input's list of rows.
__device__ inline void gather_sample(const InputDescriptor& input, int position, int index, int input_rows,
                                     float* out, int* label) {
  int width = input.plan->row_width;
  int row = listed_row(input.rows, input.first_row, index);
  const float* features = input.features + (long long)(input.buffer_rows ? position % input.buffer_rows : row) * width;
  auto scaled = [&](int c) -> float {
    int column = input.columns[c];
    float level = (signed_root(features[column]) - input.standardiser[column]) * input.standardiser[width + column] * 16;
    return (float)max(-127, min(127, __float2int_rn(level))) / 16;
  };
  for (int i = threadIdx.x; i < input_rows; i += 32) {
    float value = i == input.inputs ? 1.0f : 0.0f;
    if (i < input.inputs && input.projection) {
      value = 0;
      for (int c = 0; c <= input.column_count; c++) {
        value = fmaf(c < input.column_count ? scaled(c) : 1.0f, input.projection[c * input.inputs + i], value);
      }
    } else if (i < input.inputs) {
      value = scaled(i);
    }
    out[i] = value;
  }
  if (threadIdx.x == 0) {
    int given = input.plan->labels[source_image(input.plan, row)];
    *label = input.targets ? input.targets[given] : given;
  }
}

// The batch of step *step. Places past the end of the epoch get zeros and the label -1.
extern "C" __global__ void __launch_bounds__(32 * WARPS, 4)
    gather_batch(const InputDescriptor* __restrict__ descriptors, const int* __restrict__ step, int samples, int batch,
                 int input_rows, float* __restrict__ inputs, int* __restrict__ labels) {
  int place = blockIdx.x * WARPS + threadIdx.y;
  if (place >= batch) return;
  long long slot = (long long)blockIdx.y * batch + place;
  int steps_per_epoch = (samples + batch - 1) / batch;
  int position = *step % steps_per_epoch * batch + place;
  if (position >= samples) {
    for (int i = threadIdx.x; i < input_rows; i += 32) inputs[slot * input_rows + i] = 0;
    if (threadIdx.x == 0) labels[slot] = -1;
    return;
  }
  InputDescriptor input = descriptors[blockIdx.y];
  int index = random_permuted(random_fork(input.order_key, *step / steps_per_epoch), position, samples);
  gather_sample(input, position, index, input_rows, inputs + slot * input_rows, labels + slot);
}

// `count` samples of one input, in order from `position`. Labels go to their place in the whole list.
extern "C" __global__ void __launch_bounds__(32 * WARPS, 4)
    gather_rows(const InputDescriptor* __restrict__ input, int position, int count, int input_rows,
                float* __restrict__ inputs, int* __restrict__ labels) {
  int place = blockIdx.x * WARPS + threadIdx.y;
  if (place >= count) return;
  int index = position + place;
  gather_sample(*input, index, index, input_rows, inputs + (long long)place * input_rows, labels + index);
}
