package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;
import io.inksieve.image.Images;
import java.util.ArrayList;
import java.util.List;

/** Draws things that are no single character, as section 3.3 of the thesis suggests training on. */
final class Outliers {
    private static final double MIDDLE = Canvas.SIDE / 2.0;
    private static final double FORM_SHARE = 0.45;

    private final WriterStyle writerStyle;
    private final Images images;
    private final int[] sources;

    /** Touching pairs and fragments are made of the given images. */
    Outliers(WriterStyle writerStyle, Images images, int[] sources) {
        this.writerStyle = writerStyle;
        this.images = images;
        this.sources = sources;
    }

    Canvas draw() {
        Canvas canvas = new Canvas();
        if (writerStyle.uniform() < FORM_SHARE) {
            new FormOutliers(canvas, writerStyle, images, anySource()).draw();
            return canvas;
        }
        double kind = writerStyle.uniform();
        if (kind < 0.55) {
            symbol(canvas);
        } else if (kind < 0.7) {
            blot(canvas);
        } else if (kind < 0.76) {
            scribble(canvas);
        } else if (kind < 0.92) {
            row(canvas, writerStyle.uniform() < 0.8 ? 2 : 3);
        } else if (kind < 0.96) {
            crossedOut(canvas);
        } else {
            fragment(canvas);
        }
        return canvas;
    }

    /** Turned, and often in a broad pen: a small mark is enlarged to a digit's size, and its strokes with it. */
    private void symbol(Canvas canvas) {
        StrokeRasteriser rasteriser = writerStyle.rasteriser();
        double turn = 0.15 * writerStyle.normal();
        List<Stroke> strokes = writerStyle.write(Templates.symbols()).stream()
                .map(stroke ->
                        stroke.map(point -> new Point(point.x() - turn * point.y(), point.y() + turn * point.x())))
                .toList();
        new StrokeRasteriser(
                        rasteriser.radius() * (0.9 + 2 * writerStyle.uniform() * writerStyle.uniform()),
                        rasteriser.swell(),
                        rasteriser.darkness())
                .draw(strokes, canvas.pixels(), 0);
    }

    private int anySource() {
        return sources[writerStyle.below(sources.length)];
    }

    /** A dot, once enlarged to the size of a digit: solid, roundish or drawn out, with a ragged edge. */
    private void blot(Canvas canvas) {
        double radius = 2.5 + 6 * writerStyle.uniform();
        double room = Math.min(10 - radius, 1.3 * radius);
        // A dot made with a fine pen is a tight scrawl, and may keep a pinhole.
        Point[] points = new Point[2 + writerStyle.below(radius < 5 ? 8 : 4)];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Point(
                    MIDDLE + room * (2 * writerStyle.uniform() - 1), MIDDLE + room * (2 * writerStyle.uniform() - 1));
        }
        canvas.stroke(radius, points);
        canvas.fatten(writerStyle.uniform() * 0.6);
    }

    private void scribble(Canvas canvas) {
        List<Point> points = new ArrayList<>();
        for (int left = 9 + writerStyle.below(10); left > 0; left--) {
            points.add(new Point(100 * writerStyle.uniform(), 100 * writerStyle.uniform()));
        }
        writerStyle.rasteriser().draw(List.of(new Stroke(points).smoothed()), canvas.pixels(), 0);
    }

    /** Characters side by side, touching or nearly. */
    private void row(Canvas canvas, int count) {
        double scale = count == 2 ? 0.72 : 0.52;
        double spacing = scale * (11 + 6 * writerStyle.uniform());
        for (int i = 0; i < count; i++) {
            canvas.stamp(images, anySource(), scale, (i - (count - 1) / 2.0) * spacing, writerStyle.normal() * 0.7);
        }
        canvas.fatten(0.4 * writerStyle.uniform());
    }

    private void crossedOut(Canvas canvas) {
        canvas.stamp(images, anySource(), 1, 0, 0);
        for (int line = 0; line < 2; line++) {
            double rise = (line == 0 ? 1 : -1) * (6 + 4 * writerStyle.uniform());
            canvas.stroke(
                    1,
                    new Point(4, MIDDLE + rise + writerStyle.normal()),
                    new Point(24, MIDDLE - rise + writerStyle.normal()));
        }
    }

    /** A flat slice. A taller piece of one digit is too often another. */
    private void fragment(Canvas canvas) {
        canvas.stamp(images, anySource(), 1, 0, 0);
        int top = 5 + writerStyle.below(12);
        canvas.eraseRows(0, top);
        canvas.eraseRows(top + 6, Canvas.SIDE);
        if (canvas.widest(top, top + 5) < 11) {
            canvas.eraseRows(0, Canvas.SIDE);
            row(canvas, 2);
        }
    }
}
