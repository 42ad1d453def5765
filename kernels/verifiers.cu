// Makes one expert's scores from its verifiers' outputs.
// Launch: blocks of 256 threads along x, a thread a sample.
// Layout: outputs[every output of every verifier][count]; scores[class][stride].
// Java reference: io.inksieve.expert.mlp.Verifiers.

constexpr int BLOCK = 256;

// Alone, a class gets the least of its outputs, or 0. They are listed[starts[class]] up to listed[starts[class + 1]].
// The grid's y is the class.
extern "C" __global__ void __launch_bounds__(BLOCK)
    least_confidences(const float* __restrict__ outputs, int count, const int* __restrict__ starts,
                      const int* __restrict__ listed, float* __restrict__ scores, int stride) {
  int sample = blockIdx.x * BLOCK + threadIdx.x, first = starts[blockIdx.y];
  if (sample >= count) return;
  float least = 0;
  for (int i = first; i < starts[blockIdx.y + 1]; i++) {
    float confidence = outputs[(long long)listed[i] * count + sample];
    least = i == first ? confidence : fminf(least, confidence);
  }
  scores[(long long)blockIdx.y * stride + sample] = least;
}

// Behind a recogniser, whose scores are in place, its top two share their confidence anew. support[candidate][rival] is
// the output that weighs the one against the other, or -1.
extern "C" __global__ void __launch_bounds__(BLOCK)
    verify_top_two(const float* __restrict__ outputs, int count, const int* __restrict__ support, int classes,
                   float* __restrict__ scores, int stride) {
  int sample = blockIdx.x * BLOCK + threadIdx.x;
  if (sample >= count) return;
  scores += sample;
  int first = 0, second = 0;
  float lead = scores[0], next = -1;
  for (int c = 1; c < classes; c++) {
    float score = scores[(long long)c * stride];
    if (score > lead) {
      second = first;
      next = lead;
      first = c;
      lead = score;
    } else if (score > next) {
      second = c;
      next = score;
    }
  }
  auto supported = [&](int candidate, int rival) -> float {
    int output = support[(long long)candidate * classes + rival];
    return output < 0 ? 0.0f : outputs[(long long)output * count + sample];
  };
  float for_first = supported(first, second), for_second = supported(second, first);
  if (for_first + for_second > 0) {
    float share = fminf(1.0f, lead + next) / (for_first + for_second);
    scores[(long long)first * stride] = for_first * share;
    scores[(long long)second * stride] = for_second * share;
  }
}
