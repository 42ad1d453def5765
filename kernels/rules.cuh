// The acceptance rules. Java references: io.inksieve.decision.Rule and RuleEvaluator, which explain margins.
#pragma once
#include "combine.cuh"

// As CudaScores numbers them.
enum RuleKind { CONFIDENCE, TOP_TWO, SCHEME_1, SCHEME_2, SCHEME_3, UNANIMOUS };

__device__ inline float odds(float p) { return (p + 1e-7f) / (fmaxf(0.0f, 1 - p) + 1e-7f); }

__device__ inline float clears(float value, float threshold) { return odds(value) / odds(threshold); }

struct RuleEvaluator {
  int label;
  float odds_ratio;

  __device__ void propose(int proposed, float ratio) {
    if (ratio > odds_ratio) {
      odds_ratio = ratio;
      label = proposed;
    }
  }

  __device__ float margin() const { return fmaxf(-8.0f, logf(odds_ratio)); }
};

struct Three {
  Vote votes[3];

  __device__ bool unanimous() const { return votes[0].label == votes[1].label && votes[1].label == votes[2].label; }
  __device__ float mean() const { return (votes[0].confidence + votes[1].confidence + votes[2].confidence) / 3; }
  __device__ float least() const { return fminf(votes[0].confidence, fminf(votes[1].confidence, votes[2].confidence)); }

  __device__ float median() const {
    float a = votes[0].confidence, b = votes[1].confidence;
    return fmaxf(fminf(a, b), fminf(fmaxf(a, b), votes[2].confidence));
  }
};

// `t` holds the rule's thresholds in the order in which Rule declares them.
__device__ inline void apply_scheme(int kind, const float* t, const Three& experts, const Three& gates,
                                    RuleEvaluator& evaluator) {
  int agreed = experts.votes[0].label;
  Vote gate = gates.votes[0];
  if (kind == SCHEME_1 && experts.unanimous()) {
    evaluator.propose(agreed, fmaxf(clears(experts.mean(), t[0] / 3), clears(experts.least(), t[1])));
  } else if (kind == SCHEME_2) {
    if (experts.unanimous()) evaluator.propose(agreed, clears(experts.mean(), t[0] / 3));
    evaluator.propose(gate.label, clears(gate.confidence, t[1]));
  } else if (kind == SCHEME_3 && gates.unanimous()) {
    if (experts.unanimous() && agreed == gate.label) evaluator.propose(agreed, clears(experts.least(), t[0]));
    evaluator.propose(gate.label, fminf(clears(gates.median(), t[1]), clears(gates.least(), t[2])));
  }
#pragma unroll
  for (int i = 0; i < 3; i++) {
    Vote a = experts.votes[i], b = experts.votes[(i + 1) % 3], other = experts.votes[(i + 2) % 3];
    if (a.label != b.label || (kind == SCHEME_2 && a.label != gate.label)) continue;
    float pair = clears((a.confidence + b.confidence) / 2, t[kind == SCHEME_3 ? 3 : 2] / 2);
    evaluator.propose(a.label, kind == SCHEME_3 ? fminf(pair, clears(t[4], other.confidence)) : pair);
  }
}
