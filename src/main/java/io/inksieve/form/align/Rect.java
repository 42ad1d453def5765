package io.inksieve.form.align;

import georegression.struct.point.Point2D_F64;
import java.util.List;

/** An upright rectangle. A pixel reaches from its whole coordinates to the next. */
public record Rect(double left, double top, double width, double height) {
    /** From left, top, width and height. */
    public static Rect of(List<Double> box) {
        return new Rect(box.get(0), box.get(1), box.get(2), box.get(3));
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public Rect union(Rect other) {
        double x = Math.min(left, other.left);
        double y = Math.min(top, other.top);
        return new Rect(x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }

    /** Larger by {@code margin} on every side, or smaller by a negative one. */
    public Rect grown(double margin) {
        return new Rect(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    public boolean contains(Rect other) {
        return contains(other.left, other.top) && contains(other.right(), other.bottom());
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right() && y >= top && y <= bottom();
    }

    double distanceTo(double x, double y) {
        double across = Math.max(0, Math.max(left - x, x - right()));
        double down = Math.max(0, Math.max(top - y, y - bottom()));
        return Math.sqrt(across * across + down * down);
    }

    /** Clockwise from the top left. */
    List<Point2D_F64> corners() {
        return List.of(
                new Point2D_F64(left, top),
                new Point2D_F64(right(), top),
                new Point2D_F64(right(), bottom()),
                new Point2D_F64(left, bottom()));
    }
}
