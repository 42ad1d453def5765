// What a table's rows are made from. PlanStruct writes this struct field by field.
// Java reference: io.inksieve.device.AugmentationPlan.
#pragma once

// In the order of io.inksieve.feature.FeatureSet.
enum FeatureSet {
  KIRSCH_WAVELET,
  MAT_GRADIENT,
  COMPLEX_WAVELET,
  BINARY_GRADIENT,
  ROBERTS_GRADIENT,
  THINNING_DISTANCE,
  GEOMETRY,
  GREY_GRADIENT,
  PIXELS,
  PEELED_PIXELS,
  HORIZONTAL_DISTANCE,
  CHAIN_CODE,
  STRUCTURAL,
  PROJECTIONS,
  CONCAVITIES,
  ZONE_OPERATORS,
  MULTI_ZONING,
  EDGE_MAPS,
  SMALL_IMAGE,
  KIRSCH,
  CONTOUR,
  OUTLINE_DIRECTIONS,
  ZONE_GRADIENT,
  BORDER_DISTANCE,
  CHAIN_HISTOGRAM,
  FEATURE_SETS
};

// As PlanStruct numbers them.
enum Normalisation { MOMENT, BOX, NONE };

struct Plan {
  const unsigned char* pixels;  // [image][height][width]
  const int* labels;            // [image]
  const int* sources;           // [source_count], images
  const float* filters;         // FilterBank's Daubechies, dual-tree and Gaussian matrices, end to end
  int width, height;
  int source_count, validation_count;
  int normalisation;
  unsigned key;
  float rotate, scale, shear, shift, elastic, ink;
  int row_width;
  int offsets[FEATURE_SETS];  // each feature set's first column, or -1
};

__device__ inline int source_image(const Plan* plan, int row) {
  int count = plan->source_count;
  return plan->sources[row < count ? row : plan->validation_count + (row - count) % (count - plan->validation_count)];
}

// Entry `index` of a list of rows. A null list stands for the run of rows from `first`.
__device__ inline int listed_row(const int* rows, int first, int index) { return rows ? rows[index] : first + index; }

// Java reference: io.inksieve.feature.Standardiser.root.
__device__ inline float signed_root(float value) { return copysignf(sqrtf(fabsf(value)), value); }
