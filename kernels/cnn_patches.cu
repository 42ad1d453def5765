// Prepares a CNN layer's product: activates its source, and unfolds it into a row of the kernel's inputs for each
// position (im2col).
// Launch: blocks of 256 threads along x; the grid's y is the network.
// Layout: see cnn_layer.cuh.
// Java reference: io.inksieve.device.torch.TorchNet.forward.
#include "cnn_layer.cuh"

// Normalisation, ReLU, pooling and dropout. A thread makes four maps of a position, or one pixel.
extern "C" __global__ void __launch_bounds__(BLOCK)
    cnn_activate(const CnnLayer* __restrict__ layer, int batch, const unsigned* __restrict__ keys,
                 const int* __restrict__ step, int steps_per_epoch) {
  const Axis rows = layer->rows, columns = layer->columns;
  int maps = layer->source_maps, quads = (maps + 3) / 4;
  int i = blockIdx.x * BLOCK + threadIdx.x, position = i / quads, map = i % quads * 4;
  int positions = batch * rows.input * columns.input;
  if (position >= positions) return;
  int line = position / columns.input, x = position % columns.input;
  int sample = line / rows.input, y = line % rows.input;
  long long image = (long long)blockIdx.y * batch + sample;
  const float* corner =
      layer->source + ((image * rows.source + y * rows.pool) * columns.source + x * columns.pool) * maps + map;
  const float* statistics = maps == 1 ? nullptr : layer->source_statistics + blockIdx.y * STATISTICS * maps + map;
  float4 scale = statistics ? load(statistics + SCALE * maps) : splat(1);
  float4 offset = statistics ? load(statistics + OFFSET * maps) : splat(0);
  // Starting from zero is the ReLU. No pixel is negative.
  float4 top = splat(0);
  for (int down = 0; down < rows.pool; down++) {
#pragma unroll 2
    for (int across = 0; across < columns.pool; across++) {
      const float* from = corner + (down * columns.source + across) * maps;
      top = larger(maps == 1 ? splat(*from) : normalised(load(from), scale, offset), top);
    }
  }
  if (layer->dropout_count > 0) {
    top = top * dropout_factors(layer, dropout_key(keys[blockIdx.y], *step, steps_per_epoch), sample, map);
  }
  float* to = layer->activations + ((long long)blockIdx.y * positions + position) * maps + map;
  if (maps == 1) {
    *to = top.x;
  } else {
    store(to, top);
  }
}

// A thread copies four maps under every tap of one position, so a warp reads and writes runs of whole maps. If the
// activations are not stored, it normalises and rectifies the source on the way. Of pixels, a thread copies four taps.
extern "C" __global__ void __launch_bounds__(BLOCK) cnn_patches(const CnnLayer* __restrict__ layer, int batch) {
  const Axis rows = layer->rows, columns = layer->columns;
  int maps = layer->source_maps, quads = (maps == 1 ? layer->depth : maps) / 4;
  int i = blockIdx.x * BLOCK + threadIdx.x, position = i / quads, first = i % quads * 4;
  int positions = batch * rows.output * columns.output;
  if (position >= positions) return;
  int line = position / columns.output, sample = line / rows.output;
  int top = line % rows.output * rows.stride - rows.padding;
  int left = position % columns.output * columns.stride - columns.padding;
  const float* image = (layer->activations ? layer->activations : layer->source) +
                       ((long long)blockIdx.y * batch + sample) * rows.input * columns.input * maps;
  float* patch = layer->patches + ((long long)blockIdx.y * positions + position) * layer->depth + first;
  auto inside = [&](int y, int x) -> bool { return y >= 0 && y < rows.input && x >= 0 && x < columns.input; };
  if (maps == 1) {
    auto pixel = [&](int tap) -> float {
      int y = top + tap / columns.size * rows.dilation, x = left + tap % columns.size * columns.dilation;
      return tap < rows.size * columns.size && inside(y, x) ? image[y * columns.input + x] : 0.0f;
    };
    store(patch, make_float4(pixel(first), pixel(first + 1), pixel(first + 2), pixel(first + 3)));
    return;
  }
  const float* statistics = layer->source_statistics + blockIdx.y * STATISTICS * maps + first;
  float4 scale = layer->activations ? splat(1) : load(statistics + SCALE * maps);
  float4 offset = layer->activations ? splat(0) : load(statistics + OFFSET * maps);
  for (int down = 0, y = top; down < rows.size; down++, y += rows.dilation) {
#pragma unroll 3
    for (int across = 0, x = left; across < columns.size; across++, x += columns.dilation, patch += maps) {
      float4 value = splat(0);
      if (inside(y, x)) value = larger(normalised(load(image + (y * columns.input + x) * maps + first), scale, offset), value);
      store(patch, value);
    }
  }
}
