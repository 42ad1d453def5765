package io.inksieve.form.align;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A small square of the template's page, less the pixels that people write on, to be found again by normalised
 * cross-correlation.
 *
 * @param offsets of its pixels from its middle one, in a map as wide as the template's
 * @param weights their ink, with a mean of 0 and a norm of 1
 */
record Patch(int x, int y, int radius, int[] offsets, float[] weights) {
    /** Of ink: below this deviation a place is plain paper, whatever its noise correlates with. */
    private static final double LEAST_DEVIATION = 0.01;

    /** Where it fits best, as a shift from its own place. */
    record Match(double right, double down, double correlation) {}

    interface Mask {
        boolean hides(int x, int y);
    }

    static Patch of(InkMap ink, int x, int y, int radius, Mask mask) {
        IntStream.Builder shown = IntStream.builder();
        for (int down = -radius; down <= radius; down++) {
            for (int right = -radius; right <= radius; right++) {
                if (!mask.hides(x + right, y + down)) {
                    shown.add(down * ink.width() + right);
                }
            }
        }
        int[] offsets = shown.build().toArray();
        double[] values = Arrays.stream(offsets)
                .mapToDouble(offset -> ink.image().data[y * ink.width() + x + offset])
                .toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        double norm = Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum());
        float[] weights = new float[offsets.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = norm > 0 ? (float) ((values[i] - mean) / norm) : 0;
        }
        return new Patch(x, y, radius, offsets, weights);
    }

    /** Tries every shift within {@code reach} of the given one, and refines the best to a fraction of a pixel. */
    Match find(InkMap ink, int right, int down, int reach) {
        int bestX = x + right;
        int bestY = y + down;
        double best = -1;
        for (int row = y + down - reach; row <= y + down + reach; row++) {
            for (int column = x + right - reach; column <= x + right + reach; column++) {
                double found = correlation(ink, column, row);
                if (found > best) {
                    best = found;
                    bestX = column;
                    bestY = row;
                }
            }
        }
        return new Match(
                bestX - x + peak(correlation(ink, bestX - 1, bestY), best, correlation(ink, bestX + 1, bestY)),
                bestY - y + peak(correlation(ink, bestX, bestY - 1), best, correlation(ink, bestX, bestY + 1)),
                best);
    }

    /** Where a parabola through three values at -1, 0 and 1 is highest. */
    private static double peak(double before, double at, double after) {
        double curvature = before - 2 * at + after;
        return curvature < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * curvature))) : 0;
    }

    private double correlation(InkMap ink, int column, int row) {
        if (column < radius
                || row < radius
                || column + radius >= ink.width()
                || row + radius >= ink.height()
                || offsets.length == 0) {
            return 0;
        }
        float[] values = ink.image().data;
        int middle = row * ink.width() + column;
        float sum = 0;
        float squares = 0;
        float product = 0;
        for (int i = 0; i < offsets.length; i++) {
            float value = values[middle + offsets[i]];
            sum += value;
            squares += value * value;
            product += value * weights[i];
        }
        return product
                / Math.sqrt(Math.max(
                        squares - sum * sum / offsets.length, LEAST_DEVIATION * LEAST_DEVIATION * offsets.length));
    }
}
