// Moves four weights by their gradients.
// Layout: the optimiser's state is laid out like the weights. learning_rates[step] holds the rate and what weight decay
// keeps; *step has already been advanced past the step being finished.
// Java references: Rprop, and MathKernels.adam and sgd, which explain the constants.
#pragma once

// As TrainingStep numbers them.
enum OptimiserKind { ADAM, SGD, RPROP };

constexpr float GRADIENT_FLOOR = 1e-15f;

struct Optimiser {
  int kind;
  float4* weights;
  float4 *first, *second, *third;  // Adam's means and squares; SGD's velocities; RPROP's sums, signs and sizes
  float constant;                  // SGD's momentum; RPROP's first size
  float l2_penalty;
  int steps_per_epoch;
  const float2* learning_rates;
  const int* step;

  __device__ static void adam(float& weight, float gradient, float& mean, float& square, float2 schedule) {
    gradient += GRADIENT_FLOOR;
    mean = mean * 0.9f + gradient * (1 - 0.9f);
    square = square * 0.999f + gradient * gradient * (1 - 0.999f);
    weight = weight * schedule.y - mean * schedule.x / (sqrtf(square) + 1e-8f);
  }

  __device__ void sgd(float& weight, float gradient, float& velocity, float2 schedule) const {
    velocity = velocity * constant + (gradient + GRADIENT_FLOOR);
    weight = weight * schedule.y - velocity * schedule.x;
  }

  // By the sum of an epoch's gradients. A size of 0 is the first.
  __device__ void rprop(float& weight, float sum, float& last_sign, float& size) const {
    sum += l2_penalty * weight;
    // A zero or a NaN stands for itself, as in Math.signum.
    float sign = sum > 0 ? 1.0f : sum < 0 ? -1.0f : sum;
    size = size == 0 ? constant : size;
    if (sign * last_sign < 0) {
      size = fmaxf(1e-6f, size * 0.5f);
      sign = 0;
    } else if (sign * last_sign > 0) {
      size = fminf(0.1f, size * 1.2f);
    }
    weight -= sign * size;
    last_sign = sign;
  }

  __device__ __forceinline__ void update(long long quad, float4 g) const {
    float4 w = weights[quad], a = first[quad];
    if (kind == ADAM) {
      float2 schedule = learning_rates[*step - 1];
      float4 b = second[quad];
      adam(w.x, g.x, a.x, b.x, schedule);
      adam(w.y, g.y, a.y, b.y, schedule);
      adam(w.z, g.z, a.z, b.z, schedule);
      adam(w.w, g.w, a.w, b.w, schedule);
      second[quad] = b;
    } else if (kind == SGD) {
      float2 schedule = learning_rates[*step - 1];
      sgd(w.x, g.x, a.x, schedule);
      sgd(w.y, g.y, a.y, schedule);
      sgd(w.z, g.z, a.z, schedule);
      sgd(w.w, g.w, a.w, schedule);
    } else {
      a = make_float4(a.x + g.x, a.y + g.y, a.z + g.z, a.w + g.w);
      if (*step % steps_per_epoch == 0) {
        float4 b = second[quad], c = third[quad];
        rprop(w.x, a.x, b.x, c.x);
        rprop(w.y, a.y, b.y, c.y);
        rprop(w.z, a.z, b.z, c.z);
        rprop(w.w, a.w, b.w, c.w);
        second[quad] = b;
        third[quad] = c;
        a = make_float4(0, 0, 0, 0);
      }
    }
    weights[quad] = w;
    first[quad] = a;
  }
};
