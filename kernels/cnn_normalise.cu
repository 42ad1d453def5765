// Batch normalisation of a CNN layer, forwards and back, with the way back through all that cnn_patches.cu does.
// Launch of the two kernels that sum: blocks of 8 x 32 threads, for 32 maps by 32 positions at a time. The grid's x is
// `parts` blocks for each 32 maps, and its y is the network. The last block to finish adds up the parts, in a fixed order.
// Layout: see cnn_layer.cuh. partials[network][block][2][32]; tickets[network][32 maps], which are zero between launches.
// Java reference: io.inksieve.device.torch.TorchNet.forward, and PyTorch's gradient of it.
#include "cnn_layer.cuh"

constexpr int QUADS = 8, LINES = 32, TILE = 4 * QUADS;
constexpr float EPSILON = 1e-5f;
constexpr float MOMENTUM = 0.05f;  // the weight of a batch in the running statistics

struct Sums {
  float4 first, second;
};

struct Reduction {
  Sums sums[LINES][QUADS];
  int is_last;
};

// Threads whose y is 0 get their column's total.
__device__ inline Sums block_sums(Reduction& shared, Sums own) {
  shared.sums[threadIdx.y][threadIdx.x] = own;
  __syncthreads();
  if (threadIdx.y == 0) {
#pragma unroll 4
    for (int line = 1; line < LINES; line++) {
      Sums next = shared.sums[line][threadIdx.x];
      own = {own.first + next.first, own.second + next.second};
    }
  }
  return own;
}

// Other blocks wrote it, so it must not come from this multiprocessor's cache.
__device__ inline float4 load_fresh(const volatile float* address) {
  return make_float4(address[0], address[1], address[2], address[3]);
}

// Sums over all the threads of a tile's blocks. It is true for the threads that then hold the totals.
__device__ inline bool grid_sums(Reduction& shared, Sums& sums, int parts, float* partials, int* tickets) {
  sums = block_sums(shared, sums);
  if (parts == 1) return threadIdx.y == 0;
  int tile = (blockIdx.y * gridDim.x + blockIdx.x) / parts;
  float* own = partials + (long long)tile * parts * 2 * TILE + 4 * threadIdx.x;
  if (threadIdx.y == 0) {
    store(own + blockIdx.x % parts * 2 * TILE, sums.first);
    store(own + blockIdx.x % parts * 2 * TILE + TILE, sums.second);
    __threadfence();
  }
  __syncthreads();
  if (threadIdx.x == 0 && threadIdx.y == 0) {
    shared.is_last = atomicAdd(tickets + tile, 1) == parts - 1;
    if (shared.is_last) tickets[tile] = 0;
    __threadfence();
  }
  __syncthreads();
  if (!shared.is_last) return false;
  sums = {splat(0), splat(0)};
#pragma unroll 1
  for (int part = threadIdx.y; part < parts; part += LINES) {
    const float* from = own + part * 2 * TILE;
    sums = {sums.first + load_fresh(from), sums.second + load_fresh(from + TILE)};
  }
  sums = block_sums(shared, sums);
  return threadIdx.y == 0;
}

__device__ inline int first_map(int parts) { return blockIdx.x / parts * TILE + 4 * threadIdx.x; }
__device__ inline int first_position(int parts) { return blockIdx.x % parts * LINES + threadIdx.y; }

__device__ inline float inverse_deviation(float variance) { return 1 / sqrtf(variance + EPSILON); }

// The batch's mean and variance of each map, and from them the layer's statistics and its running ones.
extern "C" __global__ void __launch_bounds__(QUADS * LINES, 3)
    cnn_statistics(const CnnLayer* __restrict__ layer, int batch, int parts, float* __restrict__ weights,
                   int weight_count, float* partials, int* tickets) {
  __shared__ Reduction shared;
  int maps = layer->maps, map = first_map(parts), count = batch * layer->rows.output * layer->columns.output;
  float4 origin = splat(0);
  Sums sums = {splat(0), splat(0)};
  if (map < maps) {
    const float* products = layer->products + (long long)blockIdx.y * count * maps + map;
    // Measuring from one of the values keeps the variance from cancelling.
    origin = load(products);
#pragma unroll 4
    for (int position = first_position(parts); position < count; position += parts * LINES) {
      float4 distance = load(products + (long long)position * maps) - origin;
      sums = {sums.first + distance, sums.second + distance * distance};
    }
  }
  if (!grid_sums(shared, sums, parts, partials, tickets) || map >= maps) return;
  float4 centre = sums.first * splat(1.0f / count), mean = origin + centre;
  float4 variance = larger(sums.second * splat(1.0f / count) - centre * centre, splat(0));
  float4 inverse = make_float4(inverse_deviation(variance.x), inverse_deviation(variance.y),
                               inverse_deviation(variance.z), inverse_deviation(variance.w));
  float* gain = weights + (long long)blockIdx.y * weight_count + layer->first_weight + maps * layer->depth + map;
  float *shift = gain + maps, *running_mean = gain + 2 * maps, *running_variance = gain + 3 * maps;
  float* statistics = layer->statistics + blockIdx.y * STATISTICS * maps + map;
  float4 scale = load(gain) * inverse;
  store(statistics + SCALE * maps, scale);
  store(statistics + OFFSET * maps, load(shift) - mean * scale);
  store(statistics + MEAN * maps, mean);
  store(statistics + INVERSE_DEVIATION * maps, inverse);
  float4 unbiased = variance * splat((float)count / (count - 1));
  store(running_mean, load(running_mean) * splat(1 - MOMENTUM) + mean * splat(MOMENTUM));
  store(running_variance, load(running_variance) * splat(1 - MOMENTUM) + unbiased * splat(MOMENTUM));
}

// The output along an axis whose tap reads input `at`, or -1.
__device__ inline int reader(const Axis& axis, int at, int tap) {
  int offset = at + axis.padding - tap * axis.dilation;
  int output = axis.stride == 1 ? offset : offset / axis.stride;
  return offset >= 0 && output * axis.stride == offset && output < axis.output ? output : -1;
}

// The gradient of four activations: that of every patch entry which was copied from them (col2im).
__device__ inline float4 activation_gradient(const CnnLayer* layer, long long image, int y, int x, int map) {
  const Axis &rows = layer->rows, &columns = layer->columns;
  int maps = layer->source_maps, depth = layer->depth;
  if (layer->direct) return load(layer->patches + ((image * rows.input + y) * columns.input + x) * maps + map);
  const float* patches = layer->patches + image * rows.output * columns.output * depth + map;
  float4 sum = splat(0);
#pragma unroll 1
  for (int down = 0; down < rows.size; down++) {
    int row = reader(rows, y, down);
#pragma unroll 1
    for (int across = 0; across < columns.size && row >= 0; across++) {
      int column = reader(columns, x, across);
      if (column < 0) continue;
      sum = sum + load(patches + (row * columns.output + column) * depth + (down * columns.size + across) * maps);
    }
  }
  return sum;
}

// Gives `gradient` to the first value of a window that reaches its positive maximum, and to no later one.
__device__ inline float claim(float& gradient, float value, float top) {
  float claimed = value == top && value > 0 ? gradient : 0.0f;
  gradient -= claimed;
  return claimed;
}

// From the gradients of a layer's patches, back through dropout, pooling and ReLU, to the `deltas` of its normalised
// source, and the gradients of that source's gain and shift. A thread takes four maps of one pooling window at a time.
// *step has already been advanced.
extern "C" __global__ void __launch_bounds__(QUADS * LINES, 3)
    cnn_source_gradient(const CnnLayer* __restrict__ layer, int batch, int parts, const unsigned* __restrict__ keys,
                        const int* __restrict__ step, int steps_per_epoch, float* __restrict__ deltas, float* partials,
                        int* tickets) {
  __shared__ Reduction shared;
  const Axis &rows = layer->rows, &columns = layer->columns;
  int maps = layer->source_maps, map = first_map(parts);
  // Windows that the source does not fill are included: their deltas are zero.
  int tall = (rows.source + rows.pool - 1) / rows.pool, wide = (columns.source + columns.pool - 1) / columns.pool;
  int windows = map < maps ? batch * tall * wide : 0;
  unsigned step_key = layer->dropout_count > 0 ? dropout_key(keys[blockIdx.y], *step - 1, steps_per_epoch) : 0;
  float* statistics = layer->source_statistics + blockIdx.y * STATISTICS * maps + (map < maps ? map : 0);
  Sums sums = {splat(0), splat(0)};
#pragma unroll 1
  for (int window = first_position(parts); window < windows; window += parts * LINES) {
    int line = window / wide, x = window % wide, sample = line / tall, y = line % tall;
    int image = blockIdx.y * batch + sample;
    float4 gradient = splat(0);
    if (y < rows.input && x < columns.input) {
      gradient = activation_gradient(layer, image, y, x, map) * dropout_factors(layer, step_key, sample, map);
    }
    int height = min(rows.pool, rows.source - y * rows.pool), width = min(columns.pool, columns.source - x * columns.pool);
    long long corner = (((long long)image * rows.source + y * rows.pool) * columns.source + x * columns.pool) * maps + map;
    const float* source = layer->source + corner;
    float4 scale = load(statistics + SCALE * maps), offset = load(statistics + OFFSET * maps), top = splat(0);
#pragma unroll 1
    for (int down = 0; down < height; down++) {
#pragma unroll 1
      for (int across = 0; across < width; across++) {
        top = larger(normalised(load(source + (down * columns.source + across) * maps), scale, offset), top);
      }
    }
#pragma unroll 1
    for (int down = 0; down < height; down++) {
#pragma unroll 1
      for (int across = 0; across < width; across++) {
        int at = (down * columns.source + across) * maps;
        float4 product = load(source + at), value = normalised(product, scale, offset);
        float4 delta = make_float4(claim(gradient.x, value.x, top.x), claim(gradient.y, value.y, top.y),
                                   claim(gradient.z, value.z, top.z), claim(gradient.w, value.w, top.w));
        store(deltas + corner + at, delta);
        sums = {sums.first + delta, sums.second + delta * (product - load(statistics + MEAN * maps))};
      }
    }
  }
  if (!grid_sums(shared, sums, parts, partials, tickets) || map >= maps) return;
  store(statistics + SHIFT_GRADIENT * maps, sums.first);
  store(statistics + GAIN_GRADIENT * maps, sums.second * load(statistics + INVERSE_DEVIATION * maps));
}

// Takes a layer's deltas back through its normalisation, in place. Blocks of 256 threads, a thread for four maps.
extern "C" __global__ void __launch_bounds__(BLOCK)
    cnn_product_gradient(const CnnLayer* __restrict__ layer, int batch, float* __restrict__ deltas) {
  int maps = layer->maps, count = batch * layer->rows.output * layer->columns.output;
  int i = blockIdx.x * BLOCK + threadIdx.x;
  if (i / (maps / 4) >= count) return;
  const float* statistics = layer->statistics + blockIdx.y * STATISTICS * maps + i % (maps / 4) * 4;
  long long at = (long long)blockIdx.y * count * maps + 4LL * i;
  float4 standard =
      (load(layer->products + at) - load(statistics + MEAN * maps)) * load(statistics + INVERSE_DEVIATION * maps);
  float4 explained = load(statistics + SHIFT_GRADIENT * maps) + standard * load(statistics + GAIN_GRADIENT * maps);
  store(deltas + at, (load(deltas + at) - explained * splat(1.0f / count)) * load(statistics + SCALE * maps));
}
