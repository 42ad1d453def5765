package io.inksieve.device;

import io.inksieve.decision.Combiner;

/**
 * The fittest chromosome of the last generation.
 *
 * @param fitness the best of each generation: the mean of equation 7.4 or 7.8 over the samples, so less is better
 */
public record EvolvedGates(Combiner.Gates gates, float[] fitness) {}
