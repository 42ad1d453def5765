// Finds one sample's inputs in a table: picks its row and columns, standardises them, and appends the constant 1.
// Layout: see InputDescriptor.
// Java references: Gather, Standardiser and MlpBackprop.step.
#pragma once
#include "input_descriptor.cuh"
#include "random.cuh"

// `standardiser` holds `width` means and then as many factors.
__device__ __forceinline__ float standardised(float raw, const float* standardiser, int width, int column) {
  float level = (signed_root(raw) - standardiser[column]) * standardiser[width + column] * 16;
  return (float)max(-127, min(127, __float2int_rn(level))) / 16;
}

// Reading an input takes two calls, so that other work can hide the wait for its raw value. As constructed, all are 0.
struct InputRow {
  const float* values = nullptr;
  const int* columns = nullptr;  // null if `values` are the inputs themselves
  const float* standardiser = nullptr;
  int width = 0, count = -1;

  __device__ __forceinline__ float raw(int i) const { return i < count ? values[columns ? columns[i] : i] : 0.0f; }

  __device__ __forceinline__ float finished(int i, float raw) const {
    if (i >= count) return i == count ? 1.0f : 0.0f;
    return columns ? standardised(raw, standardiser, width, columns[i]) : raw;
  }
};

// Below, `position` is a sample's place in the order wanted, and `index` its place in the input's list of rows.
__device__ inline InputRow columns_of(const InputDescriptor& input, int position, int index) {
  int width = input.plan->row_width;
  long long row = input.buffer_rows ? position % input.buffer_rows : listed_row(input.rows, input.first_row, index);
  return {input.features + row * width, input.columns, input.standardiser, width, input.column_count};
}

__device__ inline float* projected_row(const InputDescriptor& input, int position, int index) {
  return input.projected + (long long)(input.buffer_rows ? position % input.buffer_rows : index) * projected_width(input);
}

__device__ inline InputRow inputs_of(const InputDescriptor& input, int position, int index) {
  if (input.projected) return {projected_row(input, position, index), nullptr, nullptr, 0, input.inputs};
  return columns_of(input, position, index);
}

__device__ inline int label_of(const InputDescriptor& input, int index) {
  int given = input.plan->labels[source_image(input.plan, listed_row(input.rows, input.first_row, index))];
  return input.targets ? input.targets[given] : given;
}

// The sample at a place in a step's batch. Past the end of the epoch, its inputs are zeros and its label is -1.
__device__ inline InputRow batch_sample(const InputDescriptor& input, int step, int samples, int batch, int place,
                                        int* label_if_wanted) {
  int steps_per_epoch = (samples + batch - 1) / batch;
  int position = step % steps_per_epoch * batch + place;
  if (position >= samples) {
    if (label_if_wanted) *label_if_wanted = -1;
    return {};
  }
  int index = random_permuted(random_fork(input.order_key, step / steps_per_epoch), position, samples);
  if (label_if_wanted) *label_if_wanted = label_of(input, index);
  return inputs_of(input, position, index);
}
