// The units of a network. `sigmoid` is 1 for sigmoid units with squared error, and 0 for ReLU with softmax and
// cross-entropy.
// Layout: a network's `hidden` units are followed by a constant 1, and the rest of the width is zeros.
// Java reference: ForwardPass.
#pragma once

// Clamped like io.inksieve.math.Exp. Comparisons, unlike fminf and fmaxf, let a NaN through to the loss.
__device__ inline float exponential(float x) { return expf(x < -40 ? -40 : x > 40 ? 40 : x); }

__device__ inline float logistic(float x) { return 1 / (1 + exponential(-x)); }

__device__ inline float activated(float x, int unit, int hidden, int sigmoid) {
  if (unit >= hidden) return unit == hidden ? 1.0f : 0.0f;
  return sigmoid ? logistic(x) : x < 0 ? 0.0f : x;
}

__device__ inline float4 activated(float4 x, int unit, int hidden, int sigmoid) {
  return make_float4(activated(x.x, unit, hidden, sigmoid), activated(x.y, unit + 1, hidden, sigmoid),
                     activated(x.z, unit + 2, hidden, sigmoid), activated(x.w, unit + 3, hidden, sigmoid));
}
