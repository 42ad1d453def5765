// Sines and cosines at steps of 5 degrees, as whole numbers. Java reference: io.inksieve.feature.SineTable.
#pragma once

constexpr int CIRCLE_STEPS = 72;
constexpr int CIRCLE_UNIT = 1024;

// Not __constant__, which would serve the lanes' different angles one after another.
__device__ const short QUARTER_SINES[CIRCLE_STEPS / 4 + 1] = {
    0, 89, 178, 265, 350, 433, 512, 587, 658, 724, 784, 839, 887, 928, 962, 989, 1008, 1020, 1024};

// `step` must not be negative.
__device__ inline int whole_sine(int step) {
  constexpr int HALF_TURN = CIRCLE_STEPS / 2;
  int size = QUARTER_SINES[min(step % HALF_TURN, HALF_TURN - step % HALF_TURN)];
  return step % CIRCLE_STEPS < HALF_TURN ? size : -size;
}

__device__ inline int whole_cosine(int step) { return whole_sine(step + CIRCLE_STEPS / 4); }
