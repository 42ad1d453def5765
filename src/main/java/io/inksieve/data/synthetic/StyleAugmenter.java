package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;

/**
 * Rewrites a character with another pen and, if it is an American 1, 7 or 9, as much of Europe writes it. Each original
 * keeps its writer's style, which gives far more variety than templates could.
 */
final class StyleAugmenter {
    /** A stem is no wider than this, in pixels; anything wider already has more to it. */
    private static final int STEM = 6;

    private static final double TRACED_SHARE = 0.35;

    private StyleAugmenter() {}

    static void apply(Canvas canvas, String label, WriterStyle writerStyle) {
        Canvas.Span rows = canvas.rows();
        if (rows.width() >= 12) {
            switch (label) {
                case "1" -> addUpstroke(canvas, rows, writerStyle);
                case "7" -> addCrossbar(canvas, rows, writerStyle);
                case "9" -> addTail(canvas, rows, writerStyle);
                default -> {}
            }
        }
        double change = 2 * writerStyle.uniform() - 1;
        canvas.fatten(change > 0 ? change : 0.6 * change);
        if (writerStyle.uniform() < TRACED_SHARE) {
            LineTraces.apply(canvas, writerStyle);
        }
    }

    /** Half the stem's width at a row, as a pen's radius. */
    private static double radius(Canvas canvas, int y) {
        return Math.max(0.8, Math.min(1.6, 0.42 * canvas.span(y).width()));
    }

    private static void addUpstroke(Canvas canvas, Canvas.Span rows, WriterStyle writerStyle) {
        if (canvas.widest(rows.left(), rows.right()) > STEM) {
            return;
        }
        Point top = new Point(canvas.span(rows.left() + 1).middle(), rows.left() + 0.8);
        Point foot = new Point(canvas.span(rows.right() - 1).middle(), rows.right() - 0.8);
        double drop = 0.25 + 0.6 * writerStyle.uniform();
        double away = 3 + 5 * writerStyle.uniform() + 2 * drop;
        Point end = new Point(
                Math.max(2, top.x() + drop * (foot.x() - top.x()) - away), top.y() + drop * (foot.y() - top.y()));
        double sag = 1.2 * writerStyle.uniform();
        double radius = radius(canvas, (int) rows.middle());
        canvas.stroke(radius, top, new Point((top.x() + end.x()) / 2 + sag, (top.y() + end.y()) / 2 + sag), end);
        if (writerStyle.uniform() < 0.15) {
            double half = 3 + 3 * writerStyle.uniform();
            canvas.stroke(
                    radius, foot.plus(-half, 0.3 * writerStyle.normal()), foot.plus(half, 0.3 * writerStyle.normal()));
        }
    }

    private static void addCrossbar(Canvas canvas, Canvas.Span rows, WriterStyle writerStyle) {
        int y = rows.left() + (int) (rows.width() * (0.45 + 0.17 * writerStyle.uniform()));
        if (canvas.widest(y - 1, rows.right()) > STEM || canvas.span(y).width() < 1) {
            return;
        }
        Point middle = new Point(canvas.span(y).middle(), y);
        double tilt = 0.08 * writerStyle.normal() - 0.05;
        double left = 3 + 4 * writerStyle.uniform();
        double right = 2.5 + 4 * writerStyle.uniform();
        canvas.stroke(radius(canvas, y), middle.plus(-left, -left * tilt), middle.plus(right, right * tilt));
    }

    /** The stem ends in a curve to the left, like a g's. */
    private static void addTail(Canvas canvas, Canvas.Span rows, WriterStyle writerStyle) {
        int y = rows.right() - 2;
        if (canvas.widest(y - 3, rows.right()) > STEM
                || canvas.span(y).width() < 1
                || canvas.span(y).middle() < 11) {
            return;
        }
        Point start = new Point(canvas.span(y).middle(), y);
        double radius = radius(canvas, y);
        double length = 5 + 4 * writerStyle.uniform();
        canvas.eraseRows(y + 1, Canvas.SIDE);
        canvas.stroke(
                radius,
                start,
                start.plus(-0.3 * length, 1.6),
                start.plus(-0.7 * length, 1.8),
                start.plus(-length, 1.5 - 3 * writerStyle.uniform()));
    }
}
