package io.inksieve.device;

import java.util.List;

/**
 * A CNN between two epochs: all that is needed to go on exactly as if there had been no pause.
 *
 * @param losses of the epochs done
 * @param tensors weights, statistics and Adam's moments
 * @param sums of the weights that are being averaged
 * @param summed how many sets of weights are in those sums
 */
public record CnnState(float[] losses, List<float[]> tensors, List<float[]> sums, int summed) {}
