package io.inksieve.experiment.paper;

import io.inksieve.config.Published;
import io.inksieve.metrics.Comparison;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure of ours.
 *
 * @param images how many it was counted on; 0 for what is no count
 */
record Measurement(double value, String unit, int images) {
    static final String PERCENT = "%";
    /** Two-sided, at 95%. */
    private static final double DEVIATIONS = 1.96;

    static Measurement ratio(double value) {
        return new Measurement(value, "ratio", 0);
    }

    static Measurement count(long count, int images, boolean percent) {
        return percent
                ? new Measurement(100.0 * count / Math.max(1, images), PERCENT, images)
                : new Measurement(count, "images", images);
    }

    /** The row for a figure of which each run has given one measurement, or none. */
    static Comparison.Row row(Published.Figure figure, List<Measurement> runs, @Nullable String otherData) {
        Double published = figure.value();
        if (runs.isEmpty()) {
            return new Comparison.Row(figure.table(), figure.row(), published, null, List.of(), "", null, otherData);
        }
        Measurement first = runs.get(0);
        DoubleSummaryStatistics ours =
                runs.stream().mapToDouble(Measurement::value).summaryStatistics();
        Boolean within = (published == null || first.images == 0 || otherData != null)
                ? null
                : new Measurement(ours.getAverage(), first.unit, first.images).isWithinNoiseOf(published);
        List<Double> range = runs.size() == 1 ? List.of() : List.of(rounded(ours.getMin()), rounded(ours.getMax()));
        return new Comparison.Row(
                figure.table(),
                figure.row(),
                published,
                rounded(ours.getAverage()),
                range,
                first.unit,
                within,
                otherData);
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }

    /** The test for two proportions, as if the paper had counted on as many other images. */
    boolean isWithinNoiseOf(double published) {
        double whole = unit.equals(PERCENT) ? 100 : images;
        double pooled = Math.min(1, (value + published) / (2 * whole));
        return Math.abs(value - published) / whole <= DEVIATIONS * Math.sqrt(2 * pooled * (1 - pooled) / images);
    }
}
