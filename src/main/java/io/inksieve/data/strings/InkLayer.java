package io.inksieve.data.strings;

import io.inksieve.image.scan.Strip;

/** How dark one kind of mark makes each pixel of a field, from 0 to 1. Where marks overlap, the darker counts. */
final class InkLayer {
    static final int HEIGHT = Strip.HEIGHT;

    final int width;
    final float[] values;

    /** {@code radius} is half the width of the line, in pixels. */
    record Pen(float radius, float darkness) {}

    record Point(float x, float y) {}

    InkLayer(int width) {
        this.width = width;
        values = new float[width * HEIGHT];
    }

    void dot(Point at, Pen pen) {
        line(at.x(), at.y(), at.x(), at.y(), pen);
    }

    void line(float fromX, float fromY, float toX, float toY, Pen pen) {
        // A line finer than a pixel comes out paler, not narrower.
        float reach = Math.max(0.5f, pen.radius()) + 0.55f;
        float darkness = pen.darkness() * Math.min(1, 0.3f + 1.4f * pen.radius());
        float dx = toX - fromX;
        float dy = toY - fromY;
        float perSquaredLength = 1 / Math.max(dx * dx + dy * dy, 1e-6f);
        int right = Math.min(width - 1, (int) (Math.max(fromX, toX) + reach));
        int bottom = Math.min(HEIGHT - 1, (int) (Math.max(fromY, toY) + reach));
        for (int y = Math.max(0, (int) (Math.min(fromY, toY) - reach + 1)); y <= bottom; y++) {
            for (int x = Math.max(0, (int) (Math.min(fromX, toX) - reach + 1)); x <= right; x++) {
                float along = ((x - fromX) * dx + (y - fromY) * dy) * perSquaredLength;
                along = along < 0 ? 0 : along > 1 ? 1 : along;
                float offX = x - fromX - along * dx;
                float offY = y - fromY - along * dy;
                float cover = reach - (float) Math.sqrt(offX * offX + offY * offY);
                darken(x, y, cover > 1 ? darkness : darkness * cover);
            }
        }
    }

    /** A parabola that passes {@code bow} pixels below the middle of the straight line. */
    void arc(Point from, Point to, float bow, Pen pen) {
        int pieces = 5;
        Point last = from;
        for (int piece = 1; piece <= pieces; piece++) {
            float share = (float) piece / pieces;
            Point next = new Point(
                    from.x() + share * (to.x() - from.x()),
                    from.y() + share * (to.y() - from.y()) + 4 * bow * share * (1 - share));
            line(last.x(), last.y(), next.x(), next.y(), pen);
            last = next;
        }
    }

    void darken(int x, int y, float darkness) {
        if (darkness > values[y * width + x]) {
            values[y * width + x] = darkness;
        }
    }
}
