// The pixels that CNNs read, as grey levels from 0 to 1.
// Launch: a block of 128 threads a sample; the grid's y is the network.
// Layout: pixels[network][sample][row][column], labels[network][sample].
// Java reference: io.inksieve.device.torch.TorchCnnSession.learn.
#include "glyph.cuh"

__device__ inline void write_shades(const unsigned char* grey, int area, float* out) {
  for (int i = threadIdx.x; i < area; i += THREADS) out[i] = (float)grey[i] / 255;
}

// The batch of step *step. Each network has a plan, whose sources are its images and whose key is its random stream.
// With `glyphs` they are normalised and distorted; otherwise they are taken as they are. With `transcribed`, an
// image's label is its own index, by which cnn_ctc finds its transcript.
extern "C" __global__ void __launch_bounds__(THREADS, 6)
    cnn_batch(const Plan* const* __restrict__ plans, const int* __restrict__ step, int steps_per_epoch, int glyphs,
              int transcribed, float* __restrict__ pixels, int* __restrict__ labels) {
  __shared__ SharedScratch scratch;
  const Plan* plan = plans[blockIdx.y];
  unsigned epoch_key = random_fork(plan->key, *step / steps_per_epoch + 1);
  int position = *step % steps_per_epoch * gridDim.x + blockIdx.x, count = plan->source_count;
  int image = plan->sources[random_permuted(random_fork(epoch_key, 0), position % count, count)];
  long long slot = (long long)blockIdx.y * gridDim.x + blockIdx.x;
  if (threadIdx.x == 0) labels[slot] = transcribed ? image : plan->labels[image];
  if (glyphs) {
    make_glyph(scratch, plan, image, {true, random_fork(epoch_key, 1), position});
    write_shades(scratch.grey, AREA, pixels + slot * AREA);
  } else {
    int area = plan->width * plan->height;
    write_shades(plan->pixels + (long long)image * area, area, pixels + slot * area);
  }
}

// The glyphs of a table's rows, from entry `position` of a list of them.
extern "C" __global__ void __launch_bounds__(THREADS, 6)
    cnn_glyphs(const Plan* __restrict__ plan, const int* __restrict__ rows, int first, int position,
               float* __restrict__ pixels) {
  __shared__ SharedScratch scratch;
  make_glyph(scratch, plan, listed_row(rows, first, position + blockIdx.x));
  write_shades(scratch.grey, AREA, pixels + (long long)blockIdx.x * AREA);
}
