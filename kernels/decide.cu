// A stage's label and margin for every sample.
// Launch: any number of blocks of 128 threads, which stride over the samples.
// Layout: scores[expert][class][count]; scratch[class][all threads].
// Java reference: io.inksieve.decision.RuleEvaluator.
#include "rules.cuh"

extern "C" __global__ void __launch_bounds__(128, 6)
    decide(const float* __restrict__ scores, int count, int experts, int classes, int combiner,
           const float* __restrict__ weights, int rule, const float* __restrict__ thresholds,
           float* __restrict__ scratch, int* __restrict__ labels, float* __restrict__ margins) {
  int threads = gridDim.x * blockDim.x;
  int thread = blockIdx.x * blockDim.x + threadIdx.x;
  int outputs = combiner == GATE_EACH ? experts : 1;
  float* total = scratch + thread;
  for (int i = thread; i < count; i += threads) {
    Sample sample = {scores + i, count, experts, classes};
    for (int c = 0; c < classes; c++) total[(long long)c * threads] = 0;
    Three gates = {};
    for (int gate = 0; gate < outputs; gate++) {
      Vote vote = combine(sample, combiner, combiner == NETWORK ? weights + i : weights, gate, total, threads);
      // Constant indices keep the votes in registers.
      if (gate == 0) gates.votes[0] = vote;
      if (gate == 1) gates.votes[1] = vote;
      if (gate == 2) gates.votes[2] = vote;
    }
    auto mean = [&](int c) -> float { return total[(long long)c * threads] / outputs; };
    Vote top = best_of(classes, mean);
    RuleEvaluator evaluator = {top.label, 0};
    if (rule == CONFIDENCE || rule == TOP_TWO) {
      float second = best_of(classes, [&](int c) -> float { return c == top.label ? 0.0f : mean(c); }).confidence;
      evaluator.propose(top.label, clears(top.confidence - (rule == TOP_TWO ? second : 0.0f), thresholds[0]));
    } else if (rule == UNANIMOUS) {
      int first = vote_of(sample, 0).label, agreeing = 0;
      float sum = 0;
      for (int e = 0; e < experts; e++) {
        Vote vote = vote_of(sample, e);
        agreeing += vote.label == first;
        sum += vote.confidence;
      }
      if (agreeing == experts) evaluator.propose(first, clears(sum / experts, thresholds[0]));
    } else {
      Three votes;
#pragma unroll
      for (int e = 0; e < 3; e++) votes.votes[e] = vote_of(sample, e);
      apply_scheme(rule, thresholds, votes, gates, evaluator);
    }
    labels[i] = evaluator.label;
    margins[i] = evaluator.margin();
  }
}
