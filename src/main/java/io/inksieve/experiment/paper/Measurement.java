package io.inksieve.experiment.paper;

import io.inksieve.config.Published;
import io.inksieve.metrics.Comparison;
import io.inksieve.metrics.ProportionDifference;
import java.math.BigDecimal;
import java.math.MathContext;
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
    /** The equivalence margin, as a share of the published figure's rarer outcome: its errors, as a rule. */
    private static final double MARGIN = 0.25;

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
        DoubleSummaryStatistics all =
                runs.stream().mapToDouble(Measurement::value).summaryStatistics();
        Measurement mean =
                runs.isEmpty() ? null : new Measurement(all.getAverage(), runs.get(0).unit, runs.get(0).images);
        Gap gap = (mean == null || published == null || mean.images == 0 || otherData != null)
                ? null
                : mean.against(published);
        return new Comparison.Row(
                figure.table(),
                figure.row(),
                published,
                mean == null ? null : roundedFigure(mean.value),
                runs.size() < 2 ? List.of() : List.of(roundedFigure(all.getMin()), roundedFigure(all.getMax())),
                mean == null ? "" : mean.unit,
                gap == null ? null : !gap.significant(),
                otherData,
                gap == null ? null : rounded(gap.difference()),
                gap == null ? List.of() : List.of(rounded(gap.lower()), rounded(gap.upper())),
                gap == null ? null : rounded(gap.margin()),
                gap == null ? null : gap.verdict());
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }

    /** To four decimals, or to two significant digits if that keeps more: a p-value is never 0. */
    private static double roundedFigure(double value) {
        return Math.abs(value) < 1e-3
                ? BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue()
                : rounded(value);
    }

    /** Compares two proportions, as if the paper had counted on as many other images. */
    Gap against(double published) {
        double whole = unit.equals(PERCENT) ? 100 : images;
        // A paper's count can exceed the size of a small stand-in for its data.
        double theirs = Math.max(0, Math.min(1, published / whole));
        ProportionDifference test = new ProportionDifference(value / whole, theirs, images);
        double excess = published - theirs * whole;
        double lower = whole * test.lower() - excess;
        double upper = whole * test.upper() - excess;
        return new Gap(value - published, lower, upper, MARGIN * whole * Math.min(theirs, 1 - theirs));
    }

    /** Ours less a published figure, with its 95% interval and the equivalence margin, all in the figure's unit. */
    record Gap(double difference, double lower, double upper, double margin) {
        boolean significant() {
            return lower > 0 || upper < 0;
        }

        String verdict() {
            if (significant()) {
                return "differs";
            }
            return Math.max(-lower, upper) <= margin ? "agrees" : "cannot tell";
        }
    }
}
