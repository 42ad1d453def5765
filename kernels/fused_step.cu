// The first and the last launch of a training step without cuBLAS. backprop.cu comes between them.
// Launch: grid (tiles, networks), a tile a block.
// Layout: inputs[network][sample][input_rows], and the rest as in backprop.cu and weights.cu.
// Java reference: MlpBackprop.step.
#include "gathered_operand.cuh"
#include "optimiser.cuh"

// Gathers the batch of step *step and multiplies it by the first layer, in tiles of batch x hidden_width. The blocks of
// the first column also keep the inputs and labels. Inputs beyond the network's own are left as they are, zeros.
extern "C" __global__ void __launch_bounds__(GatherTile::THREADS, 6)
    gather_and_multiply(const InputDescriptor* __restrict__ descriptors, const int* __restrict__ step, int samples,
                        int batch, int input_rows, float* __restrict__ inputs, int* __restrict__ labels,
                        const float* __restrict__ weights, long long weight_stride, int hidden_width,
                        float* __restrict__ hidden) {
  __shared__ GatherTile tile;
  const InputDescriptor& input = descriptors[blockIdx.y];
  Corner<GatherTile> corner(blockIdx.x, hidden_width);
  long long first_slot = (long long)blockIdx.y * batch + corner.row, slot = first_slot + Gathered::own_line();
  int place = corner.row + Gathered::own_line(), terms = input.inputs + 1;
  Gathered sample = {};
  if (place < batch) {
    bool keeps = corner.column == 0;
    int* label = keeps && threadIdx.x % 4 == 0 ? labels + slot : nullptr;
    sample = {batch_sample(input, *step, samples, batch, place, label), keeps ? inputs + slot * input_rows : nullptr};
  }
  Stored layer(false, weights + blockIdx.y * weight_stride, hidden_width, corner.column, hidden_width, terms);
  float* out = hidden + first_slot * hidden_width + corner.column;
  tile.multiply(batch - corner.row, hidden_width - corner.column, terms, sample, layer,
                [&](int row, int column, float4 sums) { *(float4*)(out + row * hidden_width + column) = sums; });
}

using GradientTile = Tile<32, 32, 16, 1>;

// Both layers' gradients, which go from registers straight to the optimiser. The tiles of input_rows x hidden_width come
// first, and then those of hidden_width x output_width. No block reads a weight that another one moves.
extern "C" __global__ void __launch_bounds__(GradientTile::THREADS, 12)
    multiply_and_update(const InputDescriptor* __restrict__ descriptors, int batch, const float* __restrict__ inputs,
                        const float* __restrict__ hidden, const float* __restrict__ hidden_errors,
                        const float* __restrict__ output_errors, int input_rows, int hidden_width, int output_width,
                        int kind, float4* __restrict__ weights, float4* __restrict__ first, float4* __restrict__ second,
                        float4* __restrict__ third, float constant, float l2_penalty, int steps_per_epoch,
                        const float2* __restrict__ learning_rates, const int* __restrict__ step) {
  __shared__ GradientTile tile;
  int first_tiles = Corner<GradientTile>::count(input_rows, hidden_width);
  bool last = (int)blockIdx.x >= first_tiles;
  int height = last ? hidden_width : input_rows, width = last ? output_width : hidden_width;
  int rows = last ? hidden_width : descriptors[blockIdx.y].inputs + 1;
  Corner<GradientTile> corner(blockIdx.x - (last ? first_tiles : 0), width);
  if (corner.row >= rows) return;
  long long first_slot = (long long)blockIdx.y * batch, first_size = (long long)input_rows * hidden_width;
  Stored values(false, (last ? hidden : inputs) + first_slot * height, height, corner.row, rows, batch);
  Stored errors(false, (last ? output_errors : hidden_errors) + first_slot * width, width, corner.column, width, batch);
  long long start = blockIdx.y * (first_size + hidden_width * output_width) + (last ? first_size : 0) +
                    (long long)corner.row * width + corner.column;
  Optimiser optimiser = {kind, weights, first, second, third, constant, l2_penalty, steps_per_epoch, learning_rates, step};
  tile.multiply(rows - corner.row, width - corner.column, batch, values, errors,
                [&](int row, int column, float4 sums) { optimiser.update((start + row * width + column) / 4, sums); });
}
