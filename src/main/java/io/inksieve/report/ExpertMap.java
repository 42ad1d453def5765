package io.inksieve.report;

import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.Plot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The classifier projection. Only distances mean anything, so unlike a {@link Plot} it has one scale and no axes. */
final class ExpertMap {
    private static final double WIDTH = 480;
    private static final double HEIGHT = 300;
    private static final double MARGIN = 30;
    /** From the middle of a dot to its label. */
    private static final double GAP = 9;

    private static final double LINE = 14;
    /** About the mean width of a letter; the page cannot measure text. */
    private static final double LETTER = 7;

    private static final int LONGEST_LABEL = 22;

    private record Box(double left, double top, double width, double height) {
        double shared(Box other) {
            double across = Math.min(left + width, other.left + other.width) - Math.max(left, other.left);
            double down = Math.min(top + height, other.top + other.height) - Math.max(top, other.top);
            return Math.max(0, across) * Math.max(0, down);
        }
    }

    private ExpertMap() {}

    static Html of(ExpertAnalysis analysis) {
        List<Plot.Point> dots = dots(analysis.experts());
        List<Box> taken = new ArrayList<>();
        dots.forEach(dot -> taken.add(new Box(dot.x() - GAP, dot.y() - GAP, 2 * GAP, 2 * GAP)));
        List<Html> dropped = new ArrayList<>();
        // Drawn last, so that a duplicate that was dropped does not hide the one that was kept.
        List<Html> kept = new ArrayList<>();
        for (int e = 0; e < dots.size(); e++) {
            boolean selected = analysis.experts().get(e).selected();
            String label = shortened(analysis.label(e));
            Box box = clearest(dots.get(e), LETTER * label.length(), taken);
            taken.add(box);
            (selected ? kept : dropped)
                    .add(Html.of(
                            "<g><title>{}</title><circle class='{}' cx='{}' cy='{}' r='6'/>"
                                    + "<text class='{}' x='{}' y='{}'>{}</text></g>\n",
                            analysis.label(e),
                            selected ? "right" : "hollow",
                            dots.get(e).x(),
                            dots.get(e).y(),
                            selected ? "strong" : "",
                            box.left() + box.width() / 2,
                            box.top() + LINE / 2,
                            label));
        }
        return Html.section(
                "Classifier projection",
                false,
                "Experts that misread the same images lie close together. Filled dots are kept. Stress "
                        + Formats.fixed(analysis.stress(), 3) + ", where 0 is a faithful map.",
                Html.of(
                        "<svg class='diagram' viewBox='0 0 {} {}' role='img' aria-label='A map of the experts'>"
                                + "{}{}</svg>",
                        WIDTH,
                        HEIGHT,
                        dropped,
                        kept));
    }

    /** SVG cannot cut text off with an ellipsis as a table can. */
    static String shortened(String label) {
        return label.codePointCount(0, label.length()) <= LONGEST_LABEL
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    private static List<Plot.Point> dots(List<ExpertAnalysis.Expert> experts) {
        DoubleSummaryStatistics x =
                experts.stream().mapToDouble(ExpertAnalysis.Expert::x).summaryStatistics();
        DoubleSummaryStatistics y =
                experts.stream().mapToDouble(ExpertAnalysis.Expert::y).summaryStatistics();
        double perUnit = Math.max(
                (x.getMax() - x.getMin()) / (WIDTH - 2 * MARGIN), (y.getMax() - y.getMin()) / (HEIGHT - 2 * MARGIN));
        double scale = perUnit > 0 ? 1 / perUnit : 0;
        return experts.stream()
                .map(expert -> new Plot.Point(
                        WIDTH / 2 + scale * (expert.x() - (x.getMin() + x.getMax()) / 2),
                        HEIGHT / 2 - scale * (expert.y() - (y.getMin() + y.getMax()) / 2)))
                .toList();
    }

    /** Above, below, right or left of a dot, and inside the picture: wherever a label covers least. */
    private static Box clearest(Plot.Point dot, double width, List<Box> taken) {
        List<Box> places = List.of(
                inside(dot.x() - width / 2, dot.y() - GAP - LINE, width),
                inside(dot.x() - width / 2, dot.y() + GAP, width),
                inside(dot.x() + GAP, dot.y() - LINE / 2, width),
                inside(dot.x() - GAP - width, dot.y() - LINE / 2, width));
        return Collections.min(
                places,
                Comparator.comparingLong(place ->
                        Math.round(taken.stream().mapToDouble(place::shared).sum())));
    }

    private static Box inside(double left, double top, double width) {
        return new Box(Math.max(0, Math.min(WIDTH - width, left)), top, width, LINE);
    }
}
