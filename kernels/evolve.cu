// The genetic algorithm for all gates of a group: gate_fitness and then next_generation, once a generation.
// A population that has stopped ignores both, so the host need not look after every one.
// Launch: blocks of 256 threads; the grid's y is the population.
// Java references: Population, GateFitness and GeneticOperators.
#include "combine.cuh"
#include "random.cuh"

constexpr int BLOCK = 256;
constexpr int MAX_POPULATION = 1024;

// CudaEvolution writes this struct field by field.
struct GateJob {
  const float* scores;  // [gene][stride], where a gene is an expert and a class
  const int* labels;    // [stride]
  float* inputs;        // [gene][samples]: the scores that fitness is measured on, scaled
  int* targets;         // [samples]
  float* chromosomes;   // [2][population][gene]; a generation is in the half of its parity
  float* fitness;       // [population], then the best of each generation
  int stride, first, count, samples, experts, classes, joint;
  unsigned key;
};
static_assert(sizeof(GateJob) == 80, "CudaEvolution.java writes 80 bytes for each");

struct GateState {
  int generation, done, stale;
  float record;
};

// Picks the samples, and draws the first generation. Any number of blocks along x.
extern "C" __global__ void __launch_bounds__(BLOCK, 3)
    first_generation(const GateJob* __restrict__ jobs, GateState* __restrict__ states, int population, float max_weight) {
  GateJob job = jobs[blockIdx.y];
  int thread = blockIdx.x * BLOCK + threadIdx.x;
  int genes = job.experts * job.classes;
  for (int i = thread; i < job.samples; i += gridDim.x * BLOCK) {
    int position = job.first + random_permuted(random_fork(job.key, -1), i, job.count);
    Sample sample = {job.scores + position, job.stride, job.experts, job.classes};
    job.targets[i] = job.labels[position];
    for (int e = 0; e < job.experts; e++) {
      float scale = job.joint ? 1.0f : sample.gate_scale(e);
      for (int c = 0; c < job.classes; c++) {
        job.inputs[(long long)(e * job.classes + c) * job.samples + i] = sample.score(e, c) * scale;
      }
    }
  }
  for (int i = thread; i < population * genes; i += gridDim.x * BLOCK) {
    job.chromosomes[i] = max_weight * random_uniform(random_fork(job.key, 0), i / genes, i % genes);
  }
  if (thread == 0) states[blockIdx.y] = {0, 0, 0, 3e38f};
}

// A block a chromosome. Survivors keep the fitness that they have.
extern "C" __global__ void __launch_bounds__(BLOCK, 3)
    gate_fitness(const GateJob* __restrict__ jobs, const GateState* __restrict__ states, int survivors) {
  __shared__ float partial[BLOCK];
  GateState state = states[blockIdx.y];
  if (state.done || (state.generation > 0 && (int)blockIdx.x < survivors)) return;
  GateJob job = jobs[blockIdx.y];
  int genes = job.experts * job.classes;
  int span = job.joint ? genes : job.classes;
  const float* weights = job.chromosomes + (long long)(state.generation % 2 * gridDim.x + blockIdx.x) * genes;
  float error = 0;
  for (int i = threadIdx.x; i < job.samples; i += BLOCK) {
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
  int genes = job.experts * job.classes;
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
