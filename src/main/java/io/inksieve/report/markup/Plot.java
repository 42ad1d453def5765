package io.inksieve.report.markup;

import java.util.ArrayList;
import java.util.List;

/**
 * A chart in SVG. Everything is placed in per cent and nothing is scaled, so text and strokes keep their size at any
 * width. A {@code style} is a class of the style sheet.
 */
public final class Plot {
    private final Axis across;
    private final Axis up;
    private final List<Html> marks = new ArrayList<>();

    public record Point(double x, double y) {}

    public Plot(Axis across, Axis up) {
        this.across = across;
        this.up = up;
        for (Axis.Tick tick : up.ticks()) {
            marks.add(Html.of(
                    "<line class='grid' x2='100%' y1='{}%' y2='{}%'/><text class='y' x='-8' y='{}%'>{}</text>",
                    top(tick.value()), top(tick.value()), top(tick.value()), tick.label()));
        }
        for (Axis.Tick tick : across.ticks()) {
            marks.add(Html.of(
                    "<text class='x' x='{}%' y='100%' dy='18'>{}</text>", across.place(tick.value()), tick.label()));
        }
    }

    public void line(String style, List<Point> points) {
        List<Html> pairs = points.stream()
                .map(point -> Html.of("{},{} ", across.place(point.x()), top(point.y())))
                .toList();
        marks.add(Html.of(
                "<svg viewBox='0 0 100 100' preserveAspectRatio='none'><polyline class='{}' points='{}'/></svg>",
                style,
                pairs));
    }

    /** Shades what lies under a line. */
    public void area(List<Point> points) {
        List<Point> outline = new ArrayList<>(points);
        outline.add(new Point(points.get(points.size() - 1).x(), up.low()));
        outline.add(new Point(points.get(0).x(), up.low()));
        line("area", outline);
    }

    public void dot(String style, Point point, String tooltip) {
        marks.add(Html.of(
                "<circle class='{}' cx='{}%' cy='{}%' r='4.5'><title>{}</title></circle>",
                style, across.place(point.x()), top(point.y()), tooltip));
    }

    /** Text just above a point, on the side that has more room. */
    public void label(Point point, String text) {
        double left = across.place(point.x());
        marks.add(Html.of(
                "<text class='note' x='{}%' y='{}%' dx='{}' dy='-9' text-anchor='{}'>{}</text>",
                left, top(point.y()), left > 60 ? -6 : 6, left > 60 ? "end" : "start", text));
    }

    public Html html(String upTitle, String acrossTitle) {
        return Html.of(
                "<figure class='plot'><p>{}</p><svg role='img' aria-label='{} against {}'>{}</svg>"
                        + "<p class='across'>{}</p></figure>\n",
                upTitle,
                upTitle,
                acrossTitle,
                marks,
                acrossTitle);
    }

    private double top(double value) {
        return 100 - up.place(value);
    }
}
