package io.inksieve.device;

/**
 * The fittest chromosome of the last generation.
 *
 * @param fitness the best of each generation: the mean of equation 7.4 or 7.8, or of the log-loss, over the samples, so less is better
 */
public record EvolvedGates(float[] chromosome, float[] fitness) {}
