// All of a training step that lies between the first layer's product and the weights' gradients: the hidden activation,
// the second layer, the loss, and the errors of both layers. It also counts the step, since it alone does not read the
// count. The order of each sum depends on the network alone, and not on the widths that its group is padded to.
// Launch: grid (ceil(batch / 8), networks), block (16, 8); a team of 16 threads a sample.
// Layout: hidden and hidden_errors[network][sample][hidden_width], output_errors[network][sample][output_width],
// weights[hidden_width][output_width] every weight_stride floats; the widths are multiples of 16. sizes[network] is its
// number of hidden units. losses[network][sample] is a running sum for each place in the batch, so it needs no atomics.
// Loops over classes are not unrolled: a lane seldom has more than one.
// Java references: ForwardPass and MlpBackprop.
#include "activation.cuh"
#include "quad.cuh"

constexpr int TEAM = 16, TEAMS = 8;

// Of 16 logits at a time, each lane sums four over every PARTS-th unit. A team so reads 256 adjoining bytes of weights.
constexpr int PARTS = TEAM / 4;

struct TeamScratch {
  float4 partial[2][TEAM];  // [turn][part][quad]; taking turns saves a barrier
  float tops[TEAM], shares[TEAM], losses[TEAM];
};

// Leaves each logit in `logits`, written by lane c % TEAM. With no `classes`, a spare team only keeps to the barriers.
__device__ inline void second_layer(const float* units, int hidden, const float* weights, int output_width, int classes,
                                    float* logits, TeamScratch& scratch) {
  int lane = threadIdx.x;
#pragma unroll 1
  for (int first = 0; first < output_width; first += TEAM) {
    float4* partial = scratch.partial[first / TEAM % 2];
    if (first + lane % 4 * 4 < classes) {
      const float4* column = (const float4*)(weights + first) + lane % 4;
      float4 sums = zero_quad();
#pragma unroll 8
      for (int unit = lane / 4; unit <= hidden; unit += PARTS) {
        add_scaled(sums, units[unit], column[unit * (output_width / 4)]);
      }
      partial[lane] = sums;
    }
    __syncthreads();
    if (first + lane < classes) {
      const float* parts = (const float*)partial + lane;
      logits[first + lane] = (parts[0] + parts[TEAM]) + (parts[2 * TEAM] + parts[3 * TEAM]);
    }
  }
}

__device__ inline float team_total(const float* values, int classes) {
  float sum = 0;
  for (int lane = 0; lane < min(classes, TEAM); lane++) sum += values[lane];
  return sum;
}

// Turns the lane's own logits into confidences.
__device__ inline void output_activation(float* outputs, int classes, int sigmoid, TeamScratch& scratch) {
  int lane = threadIdx.x;
  if (sigmoid) {
#pragma unroll 1
    for (int c = lane; c < classes; c += TEAM) outputs[c] = logistic(outputs[c]);
    return;
  }
  float top = -3e38f, sum = 0;
#pragma unroll 1
  for (int c = lane; c < classes; c += TEAM) top = outputs[c] > top ? outputs[c] : top;
  scratch.tops[lane] = top;
  __syncthreads();
  for (int other = 0; other < min(classes, TEAM); other++) top = scratch.tops[other] > top ? scratch.tops[other] : top;
#pragma unroll 1
  for (int c = lane; c < classes; c += TEAM) sum += outputs[c] = exponential(outputs[c] - top);
  scratch.shares[lane] = sum;
  __syncthreads();
  float share = 1 / team_total(scratch.shares, classes);
#pragma unroll 1
  for (int c = lane; c < classes; c += TEAM) outputs[c] *= share;
}

// Turns the lane's own confidences into errors, and returns its part of the loss. A label of -1 has neither.
__device__ inline float output_loss(float* outputs, int classes, int label, int sigmoid, float smoothing, int batch) {
  float spread = smoothing / classes, loss = 0;
#pragma unroll 1
  for (int c = threadIdx.x; c < classes; c += TEAM) {
    float y = outputs[c], miss = y - (c == label ? spread + (1 - smoothing) : spread);
    loss += sigmoid ? miss * miss / 2 : c == label ? -logf(y + 1e-12f) : 0.0f;
    outputs[c] = label < 0 ? 0.0f : miss * (1.0f / batch) * (sigmoid ? y * (1 - y) : 1.0f);
  }
  return label < 0 ? 0.0f : loss;
}

// The padding of both kinds of errors is never written, and must be zeros.
extern "C" __global__ void __launch_bounds__(TEAM * TEAMS, 6)
    backpropagate(float* hidden, int hidden_width, const int* __restrict__ sizes, const float* __restrict__ weights,
                  long long weight_stride, int output_width, int classes, int sigmoid, const int* __restrict__ labels,
                  int batch, float smoothing, float* output_errors, float* __restrict__ hidden_errors,
                  float* __restrict__ losses, int* __restrict__ step) {
  __shared__ TeamScratch all_scratch[TEAMS];
  TeamScratch& scratch = all_scratch[threadIdx.y];
  int lane = threadIdx.x, place = blockIdx.x * TEAMS + threadIdx.y, size = sizes[blockIdx.y];
  bool spare = place >= batch;
  long long sample = (long long)blockIdx.y * batch + (spare ? 0 : place);
  int own_classes = spare ? 0 : classes, label = labels[sample];
  float* units = hidden + sample * hidden_width;
  float* outputs = output_errors + sample * output_width;
  weights += blockIdx.y * weight_stride;
  if (blockIdx.y == 0 && place == 0 && lane == 0) ++*step;

#pragma unroll 1
  for (int unit = 4 * lane; unit < hidden_width && !spare; unit += 4 * TEAM) {
    *(float4*)(units + unit) = activated(*(float4*)(units + unit), unit, size, sigmoid);
  }
  __syncthreads();
  second_layer(units, size, weights, output_width, own_classes, outputs, scratch);
  output_activation(outputs, own_classes, sigmoid, scratch);
  scratch.losses[lane] = output_loss(outputs, own_classes, label, sigmoid, smoothing, batch);
  __syncthreads();
  if (spare) return;
  if (lane == 0) losses[sample] += team_total(scratch.losses, classes);

  const float4* errors = (const float4*)outputs;
#pragma unroll 1
  for (int unit = lane; unit < size; unit += TEAM) {
    const float4* row = (const float4*)(weights + unit * output_width);
    float4 sums = zero_quad();
    for (int quad = 0; quad < (classes + 3) / 4; quad++) add_products(sums, errors[quad], row[quad]);
    float error = (sums.x + sums.y) + (sums.z + sums.w), y = units[unit];
    hidden_errors[sample * hidden_width + unit] = sigmoid ? error * (y * (1 - y)) : y > 0 ? error : 0.0f;
  }
}
