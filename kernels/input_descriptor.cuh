// Where one network's inputs come from. io.inksieve.device.cuda.InputDescriptor writes this struct field by field.
#pragma once
#include "plan.cuh"

struct InputDescriptor {
  const Plan* plan;
  const float* features;      // raw: the whole table, or a buffer with part of it
  const float* standardiser;  // [2][plan->row_width], means and then factors
  const int* rows;            // see listed_row
  const int* columns;         // [column_count]
  const float* projection;    // [column_count + 1][projected_width], or null if the columns are the inputs
  float* projected;           // what it gave, a row for each of the list or of the buffer; null likewise
  const int* targets;         // the output for each class, or null if it is the class itself
  int first_row;
  int inputs;
  int buffer_rows;  // 0 for the whole table; else `features` holds so many samples, in the order they are wanted
  unsigned order_key, weights_key;
  int column_count;
};
static_assert(sizeof(InputDescriptor) == 88, "InputDescriptor.java writes 88 bytes for each");

__device__ inline int projected_width(const InputDescriptor& input) { return (input.inputs + 3) & ~3; }
