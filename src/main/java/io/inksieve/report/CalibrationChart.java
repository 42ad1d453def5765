package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.fixed;
import static io.inksieve.report.markup.Formats.percent;

import io.inksieve.metrics.ClopperPearson;
import io.inksieve.metrics.ConfidenceBins;
import io.inksieve.report.markup.Axis;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The reliability diagram. Both axes are in log odds, where 99% and 99.9% lie apart. */
final class CalibrationChart {
    private static final Axis ODDS = new Axis(
            -2.5,
            11.5,
            Stream.of("10", "50", "90", "99", "99.9", "99.99")
                    .map(share -> new Axis.Tick(logOdds(Double.parseDouble(share) / 100), share + "%"))
                    .toList());

    private CalibrationChart() {}

    static Html of(ConfidenceBins bins) {
        List<Axis.Tick> ticks = new ArrayList<>(ODDS.ticks());
        ticks.add(new Axis.Tick(ODDS.high(), "100%"));
        Plot plot = new Plot(ODDS, new Axis(ODDS.low(), ODDS.high(), ticks));
        plot.line("guide", List.of(new Plot.Point(ODDS.low(), ODDS.low()), new Plot.Point(ODDS.high(), ODDS.high())));
        for (ConfidenceBins.Bin bin : bins.bins()) {
            double x = logOdds(bin.confidence());
            ClopperPearson interval = ClopperPearson.of(bin.right(), bin.size());
            plot.line(
                    "whisker",
                    List.of(new Plot.Point(x, logOdds(interval.low())), new Plot.Point(x, logOdds(interval.high()))));
            plot.dot(
                    bin.right() == bin.size() ? "hollow" : "series-0",
                    new Plot.Point(x, logOdds(bin.accuracy())),
                    count(bin.right()) + " of " + count(bin.size()) + " right, at a mean confidence of "
                            + fixed(100 * bin.confidence(), 3) + "%");
        }
        return Html.section(
                "Can the confidence be trusted?",
                false,
                "Expected calibration error: " + percent(bins.error()) + ". Guesses are binned by confidence, with 95%"
                        + " intervals. A bin below the diagonal is too sure; a hollow one has no error.",
                plot.html("share right", "confidence"));
    }

    private static double logOdds(double probability) {
        return Math.log(probability / (1 - probability));
    }
}
