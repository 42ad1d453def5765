package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.shortPercent;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.RejectCurve;
import io.inksieve.report.markup.Axis;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.Plot;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;

/** The error-reject curve, with the model's own operating point and any bound that it promises. */
final class RejectChart {
    private RejectChart() {}

    static Html of(Evaluation evaluation, Metrics metrics, Workers workers) {
        // Far enough to pass the operating point and the knee; beyond them the curve is flat.
        int reach = Math.max(Math.max(2 * metrics.rejected(), 6 * metrics.forcedErrors()), 10 + metrics.total() / 50);
        List<Plot.Point> curve = RejectCurve.of(evaluation, reach, workers).stream()
                .map(RejectChart::point)
                .toList();
        Plot.Point own = point(new OperatingTarget.Evidence(metrics.total(), metrics.rejected(), metrics.errors()));
        List<Plot.Point> shown = new ArrayList<>(curve);
        shown.add(own);
        ThresholdPolicy thresholdPolicy = evaluation.cascade().thresholdPolicy();
        double bound = thresholdPolicy instanceof ThresholdPolicy.Fitted fitted
                        && fitted.operatingTarget() instanceof OperatingTarget.MaxError max
                ? max.bound()
                : 0;
        double right =
                Math.max(1, shown.stream().mapToDouble(Plot.Point::x).max().orElseThrow());
        double top = shown.stream().mapToDouble(Plot.Point::y).reduce(100 * bound, Math::max);

        Plot plot = new Plot(Axis.within(0, right, "%"), Axis.around(0, top, "%"));
        if (!curve.isEmpty()) {
            plot.area(curve);
            plot.line("series-0", curve);
        }
        if (bound > 0) {
            plot.line("guide", List.of(new Plot.Point(0, 100 * bound), new Plot.Point(right, 100 * bound)));
            plot.label(new Plot.Point(right, 100 * bound), "promised: " + shortPercent(bound));
        }
        plot.dot("own", own, "this model's thresholds");
        plot.label(own, count(metrics.rejected()) + " rejected, " + count(metrics.errors()) + " wrong");
        return Html.section(
                "Errors against rejects",
                false,
                "What one confidence threshold for all stages would give on these images. The dot is this model"
                        + (thresholdPolicy instanceof ThresholdPolicy.Literal
                                ? ", whose rules have thresholds of their own, so it may lie off the curve."
                                : ", whose threshold is fixed in its file."),
                plot.html("wrong among accepted", "rejected"));
    }

    private static Plot.Point point(OperatingTarget.Evidence seen) {
        return new Plot.Point(
                100 * Metrics.share(seen.rejected(), seen.samples()),
                100 * Metrics.share(seen.errors(), seen.samples() - seen.rejected()));
    }
}
