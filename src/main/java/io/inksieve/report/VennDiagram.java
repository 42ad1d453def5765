package io.inksieve.report;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.metrics.Overlap;
import io.inksieve.report.markup.Html;
import io.inksieve.report.markup.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The errors of two or three experts as circles, with a count in each region. Areas are not to scale. */
final class VennDiagram {
    private static final Layout TWO = new Layout(
            List.of(at(195, 130), at(285, 130)),
            List.of(at(150, 26), at(330, 26)),
            List.of(at(157, 130), at(323, 130), at(240, 130)),
            230);
    private static final Layout THREE = new Layout(
            List.of(at(195, 116), at(285, 116), at(240, 194)),
            List.of(at(150, 14), at(330, 14), at(240, 296)),
            List.of(at(162, 98), at(318, 98), at(240, 86), at(240, 232), at(192, 170), at(288, 170), at(240, 142)),
            308);

    /** Where things go; {@code counts} is in the order of {@link Overlap#regions}, without the unused first. */
    private record Layout(List<Plot.Point> circles, List<Plot.Point> names, List<Plot.Point> counts, int height) {}

    private VennDiagram() {}

    static Html sections(ExpertAnalysis analysis) {
        List<Overlap> overlaps = analysis.overlaps();
        String caption = "A circle holds one expert's errors, and the middle those that they all make.";
        if (overlaps.size() == 1) {
            return Html.section("Shared errors", true, caption, of(overlaps.get(0), analysis));
        }
        return Html.of(
                "{}{}",
                Html.section("The closest three", false, caption, of(overlaps.get(0), analysis)),
                Html.section(
                        "The farthest three",
                        false,
                        "The fewer errors they share, the more they can correct each other.",
                        of(overlaps.get(1), analysis)));
    }

    private static Html of(Overlap overlap, ExpertAnalysis analysis) {
        Layout layout = overlap.experts().size() == 2 ? TWO : THREE;
        List<Html> circles = new ArrayList<>();
        for (int e = 0; e < overlap.experts().size(); e++) {
            String label = analysis.label(overlap.experts().get(e));
            Plot.Point middle = layout.circles().get(e);
            circles.add(Html.of(
                    "<g><title>{}</title><circle class='set series-{}' cx='{}' cy='{}' r='86'/>{}</g>\n",
                    label,
                    e,
                    middle.x(),
                    middle.y(),
                    text("strong", layout.names().get(e), ExpertMap.shortened(label))));
        }
        int regions = layout.counts().size();
        List<Html> counts = IntStream.rangeClosed(1, regions)
                .mapToObj(region -> text(
                        region == regions ? "count strong" : "count",
                        layout.counts().get(region - 1),
                        count(overlap.regions()[region])))
                .toList();
        return Html.of(
                "<svg class='diagram' viewBox='0 0 480 {}' role='img' aria-label='Images misread by all of them: {}'>"
                        + "{}{}</svg>",
                layout.height(),
                count(overlap.regions()[regions]),
                circles,
                counts);
    }

    private static Html text(String style, Plot.Point place, String text) {
        return Html.of("<text class='{}' x='{}' y='{}'>{}</text>", style, place.x(), place.y(), text);
    }

    private static Plot.Point at(double x, double y) {
        return new Plot.Point(x, y);
    }
}
