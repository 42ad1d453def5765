package io.inksieve.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.inksieve.metrics.LearningCurve;
import io.inksieve.report.markup.Axis;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.Plot;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** A small chart for each stage, of how its experts or its gates learnt. */
final class LearningCharts {
    private static final int MOST_POINTS = 100;
    static final int COLOURS = 6;

    private LearningCharts() {}

    static Html losses(List<LearningCurve> curves) {
        return section("Training", "Each expert's mean loss on its own training samples.", curves, "epoch");
    }

    static Html fitness(List<LearningCurve> curves) {
        return section(
                "Evolution of the gates",
                "The squared error, or for a product the log-loss, of each generation's fittest gates; less is better.",
                curves,
                "generation");
    }

    private static Html section(String title, String caption, List<LearningCurve> curves, String step) {
        List<Html> charts = new ArrayList<>();
        curves.stream()
                .filter(curve -> curve.values().length > 0)
                .collect(groupingBy(LearningCurve::stage, LinkedHashMap::new, toList()))
                .forEach((stage, own) -> charts.add(chart(stage, own, step)));
        return charts.isEmpty()
                ? Html.EMPTY
                : Html.section(title, true, caption, Html.of("<div class='multiples'>{}</div>", charts));
    }

    private static Html chart(String stage, List<LearningCurve> curves, String step) {
        List<List<Plot.Point>> lines =
                curves.stream().map(curve -> points(curve.values())).toList();
        DoubleSummaryStatistics range =
                lines.stream().flatMap(List::stream).mapToDouble(Plot.Point::y).summaryStatistics();
        int steps = curves.stream().mapToInt(curve -> curve.values().length).reduce(1, Math::max);
        // A curve that hardly moves should look flat, and not get ticks of many decimals.
        double top = Math.max(range.getMax(), 1.05 * range.getMin());
        Plot plot = new Plot(Axis.counting(steps), Axis.around(range.getMin(), top, ""));
        List<Html> legend = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String style = "series-" + i % COLOURS;
            String name = curves.get(i).name();
            if (lines.get(i).size() == 1) {
                plot.dot(style, lines.get(i).get(0), name);
            }
            plot.line(style, lines.get(i));
            legend.add(Html.of("<span><i class='{}'></i>{}</span> ", style, name));
        }
        return Html.of("<div>{}<p class='legend'>{}</p></div>", plot.html(stage, step), legend);
    }

    private static List<Plot.Point> points(float[] values) {
        int stride = 1 + values.length / MOST_POINTS;
        return IntStream.range(0, values.length)
                .filter(i -> i % stride == 0 || i == values.length - 1)
                .mapToObj(i -> new Plot.Point(i + 1, values[i]))
                .toList();
    }
}
