package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;
import java.util.List;

/**
 * Inks strokes the way MNIST frames its digits: fitted into 20x20 pixels, with the centre of mass in the middle of
 * 28x28.
 *
 * @param radius half the width of the line, in pixels
 * @param swell by what share the line is wider at the bottom of the image than in the middle
 * @param darkness of the ink, up to 1
 */
record StrokeRasteriser(double radius, double swell, double darkness) {
    static final int SIDE = 28;

    private static final double BOX = 20;
    /** MNIST's centre of mass is the middle of pixel 14, and here a pixel's middle is at its index. */
    private static final double MIDDLE = 14;
    /** The pixels over which an edge fades from ink to paper. */
    private static final double EDGE = 1.2;

    /** Draws on the blank image that starts at {@code offset}. */
    void draw(List<Stroke> strokes, byte[] pixels, int offset) {
        double scale = (BOX - 2 * radius) / extent(strokes);
        Point centre = centreOfMass(strokes);
        for (Stroke stroke : strokes) {
            List<Point> points = stroke.map(point -> new Point(
                            MIDDLE + scale * (point.x() - centre.x()), MIDDLE + scale * (point.y() - centre.y())))
                    .points();
            for (int i = 1; i < points.size(); i++) {
                line(points.get(i - 1), points.get(i), pixels, offset);
            }
        }
    }

    /** A pixel's ink goes by its distance from the nearest point of the line. */
    void line(Point from, Point to, byte[] pixels, int offset) {
        double reach = radius * (1 + swell * (from.y() - MIDDLE) / MIDDLE) + EDGE / 2;
        int left = Math.max(0, (int) (Math.min(from.x(), to.x()) - reach + 1));
        int right = Math.min(SIDE - 1, (int) (Math.max(from.x(), to.x()) + reach));
        int top = Math.max(0, (int) (Math.min(from.y(), to.y()) - reach + 1));
        int bottom = Math.min(SIDE - 1, (int) (Math.max(from.y(), to.y()) + reach));
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double perSquaredLength = 1 / Math.max(dx * dx + dy * dy, 1e-9);
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double along = unit(((x - from.x()) * dx + (y - from.y()) * dy) * perSquaredLength);
                double offX = x - from.x() - along * dx;
                double offY = y - from.y() - along * dy;
                int ink = (int) (255 * darkness * unit((reach - StrictMath.sqrt(offX * offX + offY * offY)) / EDGE));
                int at = offset + y * SIDE + x;
                pixels[at] = (byte) Math.max(pixels[at] & 0xFF, ink);
            }
        }
    }

    private static double unit(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    /** The longer side of the bounding box. */
    private static double extent(List<Stroke> strokes) {
        Point least = strokes.get(0).points().get(0);
        Point most = least;
        for (Stroke stroke : strokes) {
            for (Point point : stroke.points()) {
                least = new Point(Math.min(least.x(), point.x()), Math.min(least.y(), point.y()));
                most = new Point(Math.max(most.x(), point.x()), Math.max(most.y(), point.y()));
            }
        }
        return Math.max(most.x() - least.x(), most.y() - least.y());
    }

    private static Point centreOfMass(List<Stroke> strokes) {
        double x = 0;
        double y = 0;
        double mass = 0;
        for (Stroke stroke : strokes) {
            for (int i = 1; i < stroke.points().size(); i++) {
                Point from = stroke.points().get(i - 1);
                Point to = stroke.points().get(i);
                double length = from.distanceTo(to);
                x += length * (from.x() + to.x()) / 2;
                y += length * (from.y() + to.y()) / 2;
                mass += length;
            }
        }
        return new Point(x / mass, y / mass);
    }
}
