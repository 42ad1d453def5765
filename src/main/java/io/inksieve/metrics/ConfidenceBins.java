package io.inksieve.metrics;

import java.util.List;
import java.util.stream.IntStream;

/** Best guesses, accepted or not, grouped by their confidence. A blank has no guess, and an empty bin is left out. */
public record ConfidenceBins(List<Bin> bins) {
    /** Each bin's lower edge. They narrow towards 1: with equal widths, one bin would hold nearly everything. */
    private static final double[] EDGES = {0, 0.3, 0.5, 0.7, 0.9, 0.97, 0.99, 0.997, 0.999, 0.9999};

    /** Of {@code size} guesses with this mean confidence, so many were right. */
    public record Bin(int size, double confidence, int right) {
        public double accuracy() {
            return (double) right / size;
        }
    }

    public static ConfidenceBins of(Evaluation evaluation) {
        return of(Outcome.of(evaluation));
    }

    static ConfidenceBins of(List<Outcome> outcomes) {
        int[] sizes = new int[EDGES.length];
        int[] right = new int[EDGES.length];
        double[] sums = new double[EDGES.length];
        for (Outcome outcome : outcomes) {
            if (outcome.guessed()) {
                int bin = EDGES.length - 1;
                while (outcome.confidence() < EDGES[bin]) {
                    bin--;
                }
                sizes[bin]++;
                sums[bin] += outcome.confidence();
                right[bin] += outcome.right() ? 1 : 0;
            }
        }
        return new ConfidenceBins(IntStream.range(0, EDGES.length)
                .filter(bin -> sizes[bin] > 0)
                .mapToObj(bin -> new Bin(sizes[bin], sums[bin] / sizes[bin], right[bin]))
                .toList());
    }

    /** The expected calibration error: the gap between confidence and accuracy, averaged over the guesses. */
    public double error() {
        double gaps = bins.stream()
                .mapToDouble(bin -> bin.size() * Math.abs(bin.confidence() - bin.accuracy()))
                .sum();
        return gaps / Math.max(1, bins.stream().mapToInt(Bin::size).sum());
    }
}
