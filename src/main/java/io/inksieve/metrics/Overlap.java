package io.inksieve.metrics;

import java.util.List;

/**
 * How the errors of two or three experts overlap.
 *
 * @param regions the images that exactly some of them misread, by a number whose bit {@code e} stands for {@code
 *     experts.get(e)}; the first is unused
 */
public record Overlap(List<Integer> experts, int[] regions) {}
