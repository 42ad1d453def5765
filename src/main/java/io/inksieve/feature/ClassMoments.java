package io.inksieve.feature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums of the features' {@linkplain Standardiser#root roots} and of their squares, by class and then by column.
 *
 * @param counts samples of each class
 */
public record ClassMoments(int[] counts, double[] sums, double[] squares) {
    /**
     * Added to the variance when standardising, as a share of the mean variance in the same feature set. A feature that
     * is nearly always zero would otherwise give huge inputs on the few digits where it is not.
     */
    private static final double SCALING_FLOOR = 0.1;

    /** Added to a class's variance in the divergence, as a share of the feature's, since it can be zero. */
    private static final double DIVERGENCE_FLOOR = 0.05;

    private static final double TINY = 1e-9;

    public int width() {
        return sums.length / counts.length;
    }

    /** The moments of rows that are one feature set, whatever their classes. */
    public static ClassMoments of(float[] rows, int width) {
        ClassMoments moments = new ClassMoments(new int[1], new double[width], new double[width]);
        for (int row = 0; row < rows.length; row += width) {
            moments.add(rows, row, 0);
        }
        return moments;
    }

    /** Counts in the raw features that start at {@code from}. */
    public void add(float[] features, int from, int label) {
        int width = width();
        counts[label]++;
        for (int column = 0; column < width; column++) {
            double root = Standardiser.root(features[from + column]);
            sums[label * width + column] += root;
            squares[label * width + column] += root * root;
        }
    }

    /** Takes all columns as one feature set. */
    public Standardiser standardiser() {
        return standardiser(List.of(IntStream.range(0, width()).toArray()));
    }

    public Standardiser standardiser(FeatureLayout layout) {
        return standardiser(layout.blocks().stream().map(layout::columns).toList());
    }

    private Standardiser standardiser(List<int[]> sets) {
        float[] mean = new float[width()];
        float[] factor = new float[width()];
        for (int[] columns : sets) {
            double typical = Arrays.stream(columns).mapToDouble(this::variance).sum() / columns.length;
            for (int column : columns) {
                double variance = variance(column);
                mean[column] = (float) overall(sums, column);
                factor[column] = variance < TINY ? 0 : (float) (1 / Math.sqrt(variance + SCALING_FLOOR * typical));
            }
        }
        return new Standardiser(mean, factor);
    }

    /**
     * The divergence coefficient of equations 4.14 and 4.15.
     *
     * @param confusion the share of class l that is read as class r, at {@code l * classes + r}
     */
    public double divergence(int column, double[] confusion) {
        int classes = counts.length;
        double floor = DIVERGENCE_FLOOR * variance(column) + TINY;
        double[] mean = new double[classes];
        double[] variance = new double[classes];
        for (int c = 0; c < classes; c++) {
            int count = Math.max(1, counts[c]);
            mean[c] = sums[c * width() + column] / count;
            variance[c] = Math.max(0, squares[c * width() + column] / count - mean[c] * mean[c]) + floor;
        }
        double total = 0;
        for (int l = 0; l < classes; l++) {
            for (int r = 0; r < classes; r++) {
                if (counts[l] > 0 && counts[r] > 0) {
                    double gap = (mean[l] - mean[r]) * (mean[l] - mean[r]);
                    total += (gap / (2 * variance[r]) + gap / (2 * variance[l])) * (1 - confusion[l * classes + r]);
                }
            }
        }
        return total;
    }

    private double variance(int column) {
        double mean = overall(sums, column);
        return Math.max(0, overall(squares, column) - mean * mean);
    }

    private double overall(double[] byClass, int column) {
        double sum = 0;
        long total = 0;
        for (int c = 0; c < counts.length; c++) {
            sum += byClass[c * width() + column];
            total += counts[c];
        }
        return sum / total;
    }
}
