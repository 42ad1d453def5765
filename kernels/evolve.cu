// The genetic algorithm for all gates of a group: gate_fitness and then next_generation, once a generation.
// A population that has stopped ignores both, so the host need not look after every one.
// Launch: blocks of 256 threads; the grid's y is the population.
// Java references: Population, GateFitness and GeneticOperators.
#include "combine.cuh"
#include "random.cuh"

constexpr int BLOCK = 256;
constexpr int MAX_POPULATION = 1024;

// As CudaEvolution numbers them. io.inksieve.device.GateJob.Kind explains them.
enum GateKind { EACH, JOINT, WEIGHTED_PRODUCT };

// CudaEvolution writes this struct field by field.
struct GateJob {
  const float* scores;  // [expert][class][stride]
  const int* labels;    // [stride]
  float* inputs;        // [expert][class][samples], scaled; for a product [gene][class][samples], as logarithms
  int* targets;         // [samples]
  float* chromosomes;   // [2][population][gene]; a generation is in the half of its parity
  float* fitness;       // [population], then the best of each generation
  const float* prior;   // [prior_count]
  int prior_count, genes;
  int stride, first, count, samples, experts, classes, kind;
  unsigned key;
};
static_assert(sizeof(GateJob) == 96, "CudaEvolution.java writes 96 bytes for each");

struct GateState {
  int generation, done, stale;
  float record;
};

// The inputs of a product for sample i. The experts of the prior are summed into those of gene 0.
__device__ inline void write_logarithms(const GateJob& job, const Sample& sample, int i) {
#pragma unroll 1
  for (int c = 0; c < job.classes; c++) {
    float earlier = 0;
#pragma unroll 1
    for (int e = 0; e < job.experts; e++) {
      float value = logf(sample.score(e, c) + PRODUCT_FLOOR);
      if (e < job.prior_count) {
        earlier += job.prior[e] * value;
      } else {
        job.inputs[(long long)((1 + e - job.prior_count) * job.classes + c) * job.samples + i] = value;
      }
    }
    job.inputs[(long long)c * job.samples + i] = earlier;
  }
}

// Picks the samples, and draws the first generation. Any number of blocks along x.
extern "C" __global__ void __launch_bounds__(BLOCK, 3)
    first_generation(const GateJob* __restrict__ jobs, GateState* __restrict__ states, int population, float max_weight) {
  GateJob job = jobs[blockIdx.y];
  int thread = blockIdx.x * BLOCK + threadIdx.x;
  int genes = job.genes;
  for (int i = thread; i < job.samples; i += gridDim.x * BLOCK) {
    int position = job.first + random_permuted(random_fork(job.key, -1), i, job.count);
    Sample sample = {job.scores + position, job.stride, job.experts, job.classes};
    job.targets[i] = job.labels[position];
    if (job.kind == WEIGHTED_PRODUCT) {
      write_logarithms(job, sample, i);
      continue;
    }
    for (int e = 0; e < job.experts; e++) {
      float scale = job.kind == JOINT ? 1.0f : sample.gate_scale(e);
      for (int c = 0; c < job.classes; c++) {
        job.inputs[(long long)(e * job.classes + c) * job.samples + i] = sample.score(e, c) * scale;
      }
    }
  }
  for (int i = thread; i < population * genes; i += gridDim.x * BLOCK) {
    float weight = max_weight * random_uniform(random_fork(job.key, 0), i / genes, i % genes);
    // A product's first chromosome is the prior alone or, without one, equal weights.
    if (job.kind == WEIGHTED_PRODUCT && i < genes) {
      weight = job.prior_count > 0 ? (i == 0 ? 1.0f : 0.0f) : i == 0 ? 0.0f : 1.0f / (genes - 1);
    }
    job.chromosomes[i] = weight;
  }
  if (thread == 0) states[blockIdx.y] = {0, 0, 0, 3e38f};
}

__device__ inline float log_loss(const GateJob& job, const float* weights, int i) {
  auto weighted = [&](int c) -> float {
    float sum = 0;
    for (int gene = 0; gene < job.genes; gene++) {
      sum += weights[gene] * job.inputs[(long long)(gene * job.classes + c) * job.samples + i];
    }
    return sum;
  };
  float top = best_of(job.classes, weighted).confidence, sum = 0;
#pragma unroll 1
  for (int c = 0; c < job.classes; c++) sum += expf(weighted(c) - top);
  return logf(sum) + (top - weighted(job.targets[i]));
}

// A block a chromosome. Survivors keep the fitness that they have.
extern "C" __global__ void __launch_bounds__(BLOCK, 3)
    gate_fitness(const GateJob* __restrict__ jobs, const GateState* __restrict__ states, int survivors) {
  __shared__ float partial[BLOCK];
  GateState state = states[blockIdx.y];
  if (state.done || (state.generation > 0 && (int)blockIdx.x < survivors)) return;
  GateJob job = jobs[blockIdx.y];
  int genes = job.genes;
  int span = job.kind == EACH ? job.classes : genes;
  const float* weights = job.chromosomes + (long long)(state.generation % 2 * gridDim.x + blockIdx.x) * genes;
  float error = 0;
  for (int i = threadIdx.x; i < job.samples; i += BLOCK) {
    if (job.kind == WEIGHTED_PRODUCT) {
      error += log_loss(job, weights, i);
      continue;
    }
    int label = job.targets[i];
    for (int first = 0; first < genes; first += span) {
      auto weighted = [&](int c) -> float {
        float sum = 0;
        for (int gene = first + c; gene < first + span; gene += job.classes) {
          sum += weights[gene] * job.inputs[(long long)gene * job.samples + i];
        }
        return sum;
      };
      float top = best_of(job.classes, weighted).confidence;
      float sum = 0, squares = 0, right = 0;
      for (int c = 0; c < job.classes; c++) {
        float e = expf(weighted(c) - top);
        sum += e;
        squares += e * e;
        right = c == label ? e : right;
      }
      float share = 1 / sum;
      error += squares * share * share - 2 * right * share + 1;
    }
  }
  partial[threadIdx.x] = error;
  for (int half = BLOCK / 2; half > 0; half /= 2) {
    __syncthreads();
    if ((int)threadIdx.x < half) partial[threadIdx.x] += partial[threadIdx.x + half];
  }
  // fminf also turns a NaN into a number, which the ranking relies on.
  if (threadIdx.x == 0) job.fitness[blockIdx.x] = fminf(partial[0] / job.samples, 3e38f);
}

// Crossover and mutation, for one gene of one child. `order` lists the parents, fittest first.
__device__ inline float child_gene(const float* parents, const int* order, int genes, int survivors, unsigned key,
                                   int child, int gene, float mutation, float max_weight, int grow) {
  int pair = child / 2;
  int mother = random_below(key, survivors, pair, 0);
  int father = (mother + 1 + random_below(key, survivors - 1, pair, 1)) % survivors;
  float head = parents[order[child % 2 == 0 ? mother : father] * genes + gene];
  float tail = parents[order[child % 2 == 0 ? father : mother] * genes + gene];
  int point = random_below(key, genes, pair, 2);
  float weight = gene < point ? head : gene > point ? tail : head - random_uniform(key, pair, 3) * (head - tail);
  if (random_uniform(key, child, 4 + 2 * gene) >= mutation) return weight;
  float draw = random_symmetric(key, child, 5 + 2 * gene);
  return grow && draw > 0 ? weight + (max_weight - weight) * draw : weight * fabsf(draw);
}

// Selection, crossover, mutation and both stopping rules. One block a population.
extern "C" __global__ void __launch_bounds__(BLOCK, 3)
    next_generation(const GateJob* __restrict__ jobs, GateState* states, int population, int survivors, float mutation,
                    float max_weight, int grow, int generations, int patience, float tolerance) {
  __shared__ float fitness[MAX_POPULATION];
  __shared__ int order[MAX_POPULATION];
  GateState state = states[blockIdx.y];
  if (state.done) return;
  GateJob job = jobs[blockIdx.y];
  for (int i = threadIdx.x; i < population; i += BLOCK) fitness[i] = job.fitness[i];
  __syncthreads();
  for (int i = threadIdx.x; i < population; i += BLOCK) {
    int rank = 0;
    for (int other = 0; other < population; other++) {
      rank += fitness[other] < fitness[i] || (fitness[other] == fitness[i] && other < i);
    }
    order[rank] = i;
    job.fitness[rank] = fitness[i];
  }
  __syncthreads();
  int genes = job.genes;
  const float* parents = job.chromosomes + state.generation % 2 * population * genes;
  float* next = job.chromosomes + (state.generation + 1) % 2 * population * genes;
  unsigned key = random_fork(job.key, state.generation + 1);
  for (int i = threadIdx.x; i < population * genes; i += BLOCK) {
    int place = i / genes, gene = i % genes;
    next[i] = place < survivors ? parents[order[place] * genes + gene]
                                : child_gene(parents, order, genes, survivors, key, place - survivors, gene, mutation,
                                             max_weight, grow);
  }
  if (threadIdx.x == 0) {
    float best = fitness[order[0]];
    bool progress = best < state.record * (1 - tolerance);
    int stale = progress ? 0 : state.stale + 1;
    job.fitness[population + state.generation] = best;
    states[blockIdx.y] = {state.generation + 1, state.generation + 1 == generations || stale >= patience, stale,
                          progress ? best : state.record};
  }
}
