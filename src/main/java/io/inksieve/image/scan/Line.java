package io.inksieve.image.scan;

import java.util.List;

/**
 * A straight run of ink that is nearly level or nearly upright. Positions along it are x if it is level, and else y.
 *
 * @param from its first position
 * @param to its last position
 * @param darkness the ink at its middle
 * @param ruled whether it is as straight and even as print, which a hand seldom is
 */
record Line(
        boolean level,
        int from,
        int to,
        double intercept,
        double slope,
        double thickness,
        double darkness,
        boolean ruled) {
    /** In radians, by which two lines of one form may be out of square. */
    private static final double SKEW = 0.03;

    int length() {
        return to - from + 1;
    }

    /** Where it lies across its own direction. */
    double at(double along) {
        return intercept + slope * along;
    }

    double middle() {
        return at((from + to) / 2.0);
    }

    /** The picture's size along the line. */
    int room(FloatImage picture) {
        return level ? picture.width() : picture.height();
    }

    /** The picture's size across the line. */
    int breadth(FloatImage picture) {
        return level ? picture.height() : picture.width();
    }

    /** Whether it leaves the picture at {@code end}, which is {@link #from} or {@link #to}. */
    boolean leavesAt(int end, FloatImage picture) {
        return Math.min(end, room(picture) - 1 - end) <= 1 + 0.012 * room(picture);
    }

    boolean spans(FloatImage picture) {
        return leavesAt(from, picture) && leavesAt(to, picture) && 2 * length() > room(picture);
    }

    /** From its middle to the nearer edge that it runs beside, as a share of the picture. */
    double inset(FloatImage picture) {
        return Math.min(middle() + 0.5, breadth(picture) - 0.5 - middle()) / breadth(picture);
    }

    /** Whether it stops at a line of the other direction. It may overshoot, as a stroke that prolongs it does. */
    boolean meetsAt(int end, Line other) {
        double where = at(end);
        double overshoot = (end - other.at(where)) * (end == from ? -1 : 1);
        double slack = 2 + Math.max(thickness, other.thickness);
        return level != other.level
                && where >= other.from - slack
                && where <= other.to + slack
                && overshoot >= -slack
                && overshoot <= slack + 0.12 * length();
    }

    boolean meets(Line other) {
        return meetsAt(from, other) || meetsAt(to, other);
    }

    boolean isSquareTo(Line other) {
        return Math.abs(slope + other.slope) <= SKEW + 0.7 / Math.min(length(), other.length());
    }

    /** Whether the two may have been printed together. */
    boolean resembles(Line other) {
        return ruled
                && isSquareTo(other)
                && Math.abs(thickness - other.thickness) <= 1.1 + 0.25 * other.thickness
                && Math.abs(Math.log(thickness * darkness / (other.thickness * other.darkness))) <= 0.8;
    }

    /** A little longer than the line, to take in its soft ends. */
    Curve curve() {
        Curve.Point[] points = new Curve.Point[length() + 4];
        for (int i = 0; i < points.length; i++) {
            int along = from - 2 + i;
            points[i] = level ? new Curve.Point(along, at(along), 0, 1) : new Curve.Point(at(along), along, 1, 0);
        }
        return new Curve(List.of(points), thickness);
    }
}
