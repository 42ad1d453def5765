// Merges one sample's scores. Nothing is kept per class in registers, so there may be any number of classes.
// Java reference: io.inksieve.decision.Combiner.
#pragma once

// As CudaScores numbers them. Those from PRODUCT on end in a softmax.
enum CombinerKind { SUM, AND, VOTE, MAXIMUM, MEDIAN, FUZZY, NETWORK, PRODUCT, JOINT_GATE, GATE_EACH };

constexpr float PRODUCT_FLOOR = 1e-7f;

// One sample's column of scores[expert][class][stride].
struct Sample {
  const float* scores;
  int stride, experts, classes;

  __device__ float score(int expert, int c) const { return scores[(long long)(expert * classes + c) * stride]; }

  // What makes an expert's scores add up to 1, for a gate of its own.
  __device__ float gate_scale(int expert) const {
    float sum = 0;
    for (int c = 0; c < classes; c++) sum += score(expert, c);
    return 1 / (sum + 1e-12f);
  }
};

struct Vote {
  int label;
  float confidence;
};

// The first class with the largest value(c).
template <class Value>
__device__ inline Vote best_of(int classes, Value value) {
  Vote best = {0, value(0)};
  // These searches nest, and unrolled they take more registers than half occupancy allows.
#pragma unroll 1
  for (int c = 1; c < classes; c++) {
    float candidate = value(c);
    if (candidate > best.confidence) best = {c, candidate};
  }
  return best;
}

__device__ inline Vote vote_of(const Sample& sample, int expert) {
  return best_of(sample.classes, [&](int c) -> float { return sample.score(expert, c); });
}

// Counts in place of sorting: a score is at every rank from the number below it to the number not above it.
__device__ inline float median(const Sample& sample, int c) {
  int low = (sample.experts - 1) / 2, high = sample.experts / 2;
  float lower = 0, upper = 0;
#pragma unroll 1
  for (int e = 0; e < sample.experts; e++) {
    float score = sample.score(e, c);
    int below = 0;
#pragma unroll 1
    for (int other = 0; other < sample.experts; other++) below += sample.score(other, c) < score;
    if (below <= low) lower = fmaxf(lower, score);
    if (below <= high) upper = fmaxf(upper, score);
  }
  return (lower + upper) / 2;
}

// `weights` holds the densities, and then lambda.
__device__ inline float fuzzy_integral(const Sample& sample, const float* weights, int c) {
  float result = 0;
#pragma unroll 1
  for (int e = 0; e < sample.experts; e++) {
    float level = sample.score(e, c), importance = 0;
#pragma unroll 1
    for (int other = 0; other < sample.experts; other++) {
      if (sample.score(other, c) >= level) importance += weights[other] * (1 + weights[sample.experts] * importance);
    }
    result = fmaxf(result, fminf(level, importance));
  }
  return result;
}

// For the combiners whose confidences need no softmax. A network has been run already: its `weights` are its outputs for
// this sample, laid out like one expert's scores.
__device__ inline float pooled(const Sample& sample, int kind, const float* weights, int c) {
  if (kind == NETWORK) return weights[(long long)c * sample.stride];
  if (kind == MEDIAN) return median(sample, c);
  if (kind == FUZZY) return fuzzy_integral(sample, weights, c);
  float result = kind == AND ? 1.0f : 0.0f, top_score = 0;
#pragma unroll 1
  for (int e = 0; e < sample.experts; e++) {
    float score = sample.score(e, c);
    if (kind != VOTE) {
      result = kind == AND ? fminf(result, score) : kind == MAXIMUM ? fmaxf(result, score) : result + score;
    } else if (vote_of(sample, e).label == c) {
      result += 1;
      top_score = fmaxf(top_score, score / 2);
    }
  }
  return kind == SUM ? result / sample.experts : kind == VOTE ? (result + top_score) / (sample.experts + 0.5f) : result;
}

// Adds output number `gate` of the combiner to total[class * total_stride], and returns that output's vote.
__device__ inline Vote combine(const Sample& sample, int kind, const float* weights, int gate, float* total,
                               int total_stride) {
  int classes = sample.classes;
  float scale = kind == GATE_EACH ? sample.gate_scale(gate) : 1.0f;
  bool direct = kind < PRODUCT;
  auto merged = [&](int c) -> float {
    if (direct) return pooled(sample, kind, weights, c);
    if (kind == GATE_EACH) return weights[gate * classes + c] * (sample.score(gate, c) * scale);
    float sum = 0;
    for (int e = 0; e < sample.experts; e++) {
      float score = sample.score(e, c);
      sum += kind == PRODUCT ? weights[e] * logf(score + PRODUCT_FLOOR) : weights[e * classes + c] * score;
    }
    return sum;
  };
  Vote best = best_of(classes, merged);
  float norm = 0;
  for (int c = 0; c < classes && !direct; c++) norm += expf(merged(c) - best.confidence);
  for (int c = 0; c < classes; c++) {
    total[(long long)c * total_stride] += direct ? merged(c) : expf(merged(c) - best.confidence) / norm;
  }
  return direct ? best : Vote{best.label, 1 / norm};
}
