package io.inksieve.data.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The points that a pen passes without a corner or a lift. */
public record Stroke(List<Point> points) {
    /** Enough that the corners between segments do not show at 20 pixels. */
    private static final int SEGMENTS_PER_SPAN = 4;

    /** A position, with y downwards. */
    public record Point(double x, double y) {
        public Point plus(double dx, double dy) {
            return new Point(x + dx, y + dy);
        }

        public double distanceTo(Point other) {
            return StrictMath.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
        }
    }

    public Stroke map(UnaryOperator<Point> move) {
        List<Point> moved = new ArrayList<>(points.size());
        for (Point point : points) {
            moved.add(move.apply(point));
        }
        return new Stroke(moved);
    }

    /** Short straight segments along the Catmull-Rom spline through the points. */
    public Stroke smoothed() {
        int last = points.size() - 1;
        List<Point> curve = new ArrayList<>(last * SEGMENTS_PER_SPAN + 1);
        for (int span = 0; span < last; span++) {
            Point a = points.get(Math.max(span - 1, 0));
            Point b = points.get(span);
            Point c = points.get(span + 1);
            Point d = points.get(Math.min(span + 2, last));
            for (int segment = 0; segment < SEGMENTS_PER_SPAN; segment++) {
                double t = (double) segment / SEGMENTS_PER_SPAN;
                curve.add(new Point(spline(a.x, b.x, c.x, d.x, t), spline(a.y, b.y, c.y, d.y, t)));
            }
        }
        curve.add(points.get(last));
        return new Stroke(curve);
    }

    private static double spline(double a, double b, double c, double d, double t) {
        return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
