// From images to rows of raw features in one kernel: normalisation, distortion and every feature set of the plan.
// Launch: a block of 128 threads a row. All intermediates stay in shared memory.
// Layout: out[block][plan->row_width].
// Java references: io.inksieve.image.GlyphNormaliser and io.inksieve.feature.FeatureExtractor.
#include "chain_histogram.cuh"
#include "concavities.cuh"
#include "edge_maps.cuh"
#include "geometry.cuh"
#include "glyph.cuh"
#include "gradients.cuh"
#include "holes.cuh"
#include "outline_shape.cuh"
#include "profiles.cuh"
#include "rings.cuh"
#include "silhouette.cuh"
#include "skeleton.cuh"
#include "small_image.cuh"
#include "wavelets.cuh"
#include "zone_gradient.cuh"
#include "zoning.cuh"

// Block b makes entry `position + b` of a list of rows. If `shuffled` is not 0 it is the list's length, and the list is
// taken in the order that `order_key` draws. That is how a table too large for the device is made again for each run.
extern "C" __global__ void __launch_bounds__(THREADS, 6)
    extract_features(const Plan* __restrict__ plan, const int* __restrict__ rows, int first, int position, int shuffled,
                     unsigned order_key, float* __restrict__ table) {
  __shared__ SharedScratch scratch;
  int index = position + blockIdx.x;
  make_glyph(scratch, plan, listed_row(rows, first, shuffled ? random_permuted(order_key, index, shuffled) : index));
  transpose(scratch);

  float* out = table + (long long)blockIdx.x * plan->row_width;
  const int* at = plan->offsets;
  if (at[KIRSCH_WAVELET] >= 0) kirsch_wavelet(scratch, plan->filters, out + at[KIRSCH_WAVELET]);
  if (at[MAT_GRADIENT] >= 0) mat_gradient(scratch, out + at[MAT_GRADIENT]);
  if (at[COMPLEX_WAVELET] >= 0) complex_wavelet(scratch, plan->filters, out + at[COMPLEX_WAVELET]);
  if (at[BINARY_GRADIENT] >= 0) binary_gradient(scratch, out + at[BINARY_GRADIENT]);
  if (at[ROBERTS_GRADIENT] >= 0) roberts_gradient(scratch, out + at[ROBERTS_GRADIENT]);
  if (at[THINNING_DISTANCE] >= 0 || at[GEOMETRY] >= 0 || at[EDGE_MAPS] >= 0) thin(scratch);
  if (at[THINNING_DISTANCE] >= 0) thinning_distance(scratch, out + at[THINNING_DISTANCE]);
  if (at[GEOMETRY] >= 0) geometry(scratch, out + at[GEOMETRY]);
  if (at[EDGE_MAPS] >= 0) edge_maps(scratch, out + at[EDGE_MAPS]);
  if (at[GREY_GRADIENT] >= 0) grey_gradient(scratch, plan->filters, out + at[GREY_GRADIENT]);
  if (at[STRUCTURAL] >= 0) structural(scratch, out + at[STRUCTURAL]);
  if (at[PROJECTIONS] >= 0) projections(scratch, out + at[PROJECTIONS]);
  if (at[CONCAVITIES] >= 0) concavities(scratch, out + at[CONCAVITIES]);
  if (at[ZONE_OPERATORS] >= 0) zone_operators(scratch, out + at[ZONE_OPERATORS]);
  if (at[MULTI_ZONING] >= 0) multi_zoning(scratch, out + at[MULTI_ZONING]);
  if (at[ZONE_GRADIENT] >= 0) zone_gradient(scratch, out + at[ZONE_GRADIENT]);
  if (at[BORDER_DISTANCE] >= 0) border_distance(scratch, out + at[BORDER_DISTANCE]);
  if (at[CHAIN_HISTOGRAM] >= 0) chain_histogram(scratch, out + at[CHAIN_HISTOGRAM]);

  if (at[SMALL_IMAGE] >= 0 || at[KIRSCH] >= 0) {
    shrink_glyph(scratch);
    if (at[SMALL_IMAGE] >= 0) small_image(scratch, out + at[SMALL_IMAGE]);
    if (at[KIRSCH] >= 0) kirsch_means(scratch, out + at[KIRSCH]);
    __syncthreads();
  }
  if (at[CONTOUR] >= 0 || at[OUTLINE_DIRECTIONS] >= 0) {
    follow_outline(scratch.tracing, scratch.bits + 1);
    if (at[CONTOUR] >= 0) fourier_descriptors(scratch.tracing, out + at[CONTOUR]);
    if (at[CONTOUR] >= 0) holes(scratch, out + at[CONTOUR] + FOURIER_WIDTH);
    if (at[OUTLINE_DIRECTIONS] >= 0) outline_directions(scratch.tracing, out + at[OUTLINE_DIRECTIONS]);
    __syncthreads();
  }
  if (at[PEELED_PIXELS] >= 0 || at[HORIZONTAL_DISTANCE] >= 0 || at[CHAIN_CODE] >= 0) prepare_silhouette(scratch);
  if (at[PEELED_PIXELS] >= 0) peeled_pixels(scratch, out + at[PEELED_PIXELS]);
  if (at[HORIZONTAL_DISTANCE] >= 0) horizontal_distance(scratch, out + at[HORIZONTAL_DISTANCE]);
  if (at[CHAIN_CODE] >= 0) chain_code(scratch, out + at[CHAIN_CODE]);
  if (at[PIXELS] >= 0) {
    for (int i = threadIdx.x; i < AREA; i += THREADS) out[at[PIXELS] + i] = (float)scratch.grey[i] / 255;
  }
}
