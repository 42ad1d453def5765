// Takes the standardised columns of `count` samples through each network's projection, if it has one. The samples are
// those from `first` of a resident table's list of rows, or the first of a streamed table's buffer.
// Launch: grid (tiles of count x most_width, networks), a GatherTile a block.
// Layout: see InputDescriptor's `projection` and `projected`.
// Java reference: Projector.
#include "gathered_operand.cuh"

extern "C" __global__ void __launch_bounds__(GatherTile::THREADS, 6)
    project_rows(const InputDescriptor* __restrict__ descriptors, int first, int count, int most_width) {
  __shared__ GatherTile tile;
  const InputDescriptor& input = descriptors[blockIdx.y];
  Corner<GatherTile> corner(blockIdx.x, most_width);
  int width = projected_width(input), terms = input.column_count + 1;
  if (!input.projected || corner.column >= width) return;
  int place = corner.row + Gathered::own_line();
  Gathered columns = {place < count ? columns_of(input, first + place, first + place) : InputRow{}, nullptr};
  Stored weights(false, input.projection, width, corner.column, width, terms);
  float* out = projected_row(input, first + corner.row, first + corner.row) + corner.column;
  tile.multiply(count - corner.row, width - corner.column, terms, columns, weights,
                [&](int row, int column, float4 sums) { *(float4*)(out + row * width + column) = sums; });
}
