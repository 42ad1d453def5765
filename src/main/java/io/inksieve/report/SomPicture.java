package io.inksieve.report;

import io.inksieve.expert.som.Som;
import io.inksieve.metrics.SomMap;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.Html;

/** A self-organising map as its squares, each with the colour and, where there is room, the name of its class. */
final class SomPicture {
    /** In hundredths of the map; a name in a smaller square could not be read. */
    private static final double LEAST_NAMED = 1.5;
    /** Classes that follow each other are this far apart on the colour wheel, which no number of them fills evenly. */
    private static final int HUE_STEP = 137;

    private SomPicture() {}

    static Html html(SomMap map, String title) {
        return Html.section(
                title,
                false,
                "The " + Formats.count(map.nodes().size()) + " nodes of the map of " + map.stage()
                        + ", by class. Small squares lie where classes meet; gaps are deleted nodes.",
                Html.of(
                        "<svg role='img' aria-label='{}' viewBox='0 0 100 100' width='100%' text-anchor='middle'>{}</svg>",
                        title,
                        map.nodes().stream()
                                .map(node -> square(node, map.classes().get(node.label())))
                                .toList()));
    }

    private static Html square(Som.Node node, String name) {
        double left = 100.0 * node.left();
        double top = 100.0 * node.top();
        double side = 100.0 * node.side();
        Html text = side < LEAST_NAMED
                ? Html.EMPTY
                : Html.of(
                        "<text x='{}' y='{}' style='font-size:{}px;fill:#222'>{}</text>",
                        left + side / 2,
                        top + 0.72 * side,
                        0.65 * side / Math.max(1, name.length() / 2.0),
                        name);
        return Html.of(
                "<rect x='{}' y='{}' width='{}' height='{}' style='--hue:hsl({} 65% 75%)' stroke='#fff' stroke-width='{}'><title>{}</title></rect>{}\n",
                left, top, side, side, node.label() * HUE_STEP % 360, Math.min(0.2, side / 20), name, text);
    }
}
