package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;

/** What erasing a form's line leaves on a character that touched it: a gap, or stubs beside the strokes. */
final class LineTraces {
    private LineTraces() {}

    static void apply(Canvas canvas, WriterStyle style) {
        boolean level = style.uniform() < 0.6;
        Canvas.Span extent = level ? canvas.rows() : canvas.columns();
        // A line along a 1 would leave nothing to know it by.
        if (extent.width() < 9) {
            return;
        }
        // A line is most often at the character's edge.
        double depth = style.uniform() < 0.5 ? 0.12 * style.uniform() : 0.5 * style.uniform();
        int at = extent.left() + (int) ((style.uniform() < 0.6 ? 1 - depth : depth) * (extent.width() - 1));
        if (style.uniform() < 0.55) {
            double drift = 0.5 * style.normal();
            canvas.erase(style.between(0.3, 0.8), point(level, 0, at - drift), point(level, Canvas.SIDE, at + drift));
            return;
        }
        int start = style.below(Canvas.SIDE);
        for (int i = 0; i < Canvas.SIDE; i++) {
            int along = (start + i) % Canvas.SIDE;
            if (level ? canvas.isInked(along, at) : canvas.isInked(at, along)) {
                canvas.stroke(
                        style.between(0.4, 0.9),
                        point(level, along - 2.5 * style.uniform(), at),
                        point(level, along + 2.5 * style.uniform(), at));
                return;
            }
        }
    }

    private static Point point(boolean level, double along, double across) {
        return level ? new Point(along, across) : new Point(across, along);
    }
}
