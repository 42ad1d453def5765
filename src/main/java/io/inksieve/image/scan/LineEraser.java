package io.inksieve.image.scan;

/** Erases one curve, and keeps the strokes that cross it, touch it or are darker than it. */
final class LineEraser {
    /** Ink this much darker than the curve is a pen's. */
    private static final float DARKER = 0.1f;

    /** A stroke is looked for on both sides at these slants, as distances along the curve for one across it. */
    private static final double[] SLANTS = {0, -0.5, 0.5, -1, 1, -1.7, 1.7};

    /** Less than a pixel, so that a diagonal step skips none. */
    private static final double STEP = 0.7;

    private final FloatImage ink;
    private final float[] profile;
    private final int reach;
    /** The distances, one negative and one positive, at which the curve's own ink has ended. */
    private final double before;

    private final double after;

    private LineEraser(FloatImage ink, float[] profile) {
        this.ink = ink;
        this.profile = profile;
        reach = profile.length / 2;
        before = edge(-1);
        after = edge(1);
    }

    static Writing erase(Writing writing, Curve rough) {
        Curve curve = rough.centred(writing.ink());
        LineEraser eraser = new LineEraser(writing.ink(), curve.profile(writing.ink()));
        Writing result = writing.copy();
        curve.points().forEach(point -> eraser.eraseAcross(point, result));
        return result;
    }

    private double edge(int side) {
        double faint = 0.2 * Math.max(profile[reach], profile[reach + side]);
        double distance = 0.5;
        while (distance < reach && own(side * distance) > faint) {
            distance += 0.25;
        }
        return side * (distance + 0.75);
    }

    private double own(double distance) {
        double at = Math.max(0, Math.min(profile.length - 1.001, reach + distance));
        return profile[(int) at] + (at - (int) at) * (profile[(int) at + 1] - profile[(int) at]);
    }

    private void eraseAcross(Curve.Point point, Writing result) {
        for (double across = before; across <= after; across += STEP) {
            int x = (int) Math.round(point.x() + across * point.acrossX());
            int y = (int) Math.round(point.y() + across * point.acrossY());
            if (x >= 0 && y >= 0 && x < ink.width() && y < ink.height()) {
                double distance = (x - point.x()) * point.acrossX() + (y - point.y()) * point.acrossY();
                float value = ink.at(x, y);
                double own = Math.max(own(distance), Math.max(own(distance - 0.8), own(distance + 0.8)));
                if (value > 0 && value <= 1.1 * own + DARKER) {
                    result.ink().values()[y * ink.width() + x] = Math.min(value, hiddenStroke(point, distance));
                }
                result.erased()[y * ink.width() + x] = true;
            }
        }
    }

    /** The ink that the strokes beside the curve suggest under it. */
    private float hiddenStroke(Curve.Point point, double distance) {
        // A stroke that only touches the curve may go a pen's width into it.
        double depth = 1.5 + 0.025 * ink.longSide();
        float stroke = Math.max(
                distance - before <= depth ? point.ink(ink, before) : 0,
                after - distance <= depth ? point.ink(ink, after) : 0);
        for (double slant : SLANTS) {
            float first = beside(point, before, slant * (before - distance));
            stroke = first > stroke
                    ? Math.max(stroke, Math.min(first, beside(point, after, slant * (after - distance))))
                    : stroke;
        }
        return stroke;
    }

    private float beside(Curve.Point point, double across, double along) {
        return ink.interpolated(
                point.x() + across * point.acrossX() + along * point.acrossY(),
                point.y() + across * point.acrossY() - along * point.acrossX());
    }
}
