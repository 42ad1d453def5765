package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;
import io.inksieve.image.Images;
import java.util.Arrays;
import java.util.List;

/** One 28x28 image being put together from others and from strokes. */
final class Canvas {
    static final int SIDE = StrokeRasteriser.SIDE;

    private static final int INKED = 110;

    private final byte[] pixels = new byte[SIDE * SIDE];

    /** Where a row's ink starts and ends; {@code left} exceeds {@code right} if it has none. */
    record Span(int left, int right) {
        int width() {
            return right - left + 1;
        }

        double middle() {
            return (left + right) / 2.0;
        }
    }

    static Canvas of(Images images, int index) {
        Canvas canvas = new Canvas();
        canvas.stamp(images, index, 1, 0, 0);
        return canvas;
    }

    byte[] pixels() {
        return pixels;
    }

    /** Adds an image, fitted to the canvas, then scaled about its middle and moved. */
    void stamp(Images images, int index, double scale, double dx, double dy) {
        double step = Math.max(images.width(), images.height()) / (scale * SIDE);
        int samples = step == 1 ? 1 : (int) Math.ceil(2 * step);
        for (int i = 0; i < pixels.length; i++) {
            int row = i / SIDE;
            int sum = 0;
            for (int sample = 0; sample < samples * samples; sample++) {
                int down = sample / samples;
                int x = (int) Math.floor((i % SIDE + (sample % samples + 0.5) / samples - SIDE / 2.0 - dx) * step
                        + images.width() / 2.0);
                int y = (int)
                        Math.floor((row + (down + 0.5) / samples - SIDE / 2.0 - dy) * step + images.height() / 2.0);
                boolean inside = x >= 0 && y >= 0 && x < images.width() && y < images.height();
                sum += inside ? images.pixels()[index * images.area() + y * images.width() + x] & 0xFF : 0;
            }
            pixels[i] = (byte) Math.max(pixels[i] & 0xFF, sum / (samples * samples));
        }
    }

    /** A smooth curve through the points, in pixels of the canvas. */
    void stroke(double radius, Point... through) {
        List<Point> points = new Stroke(List.of(through)).smoothed().points();
        StrokeRasteriser rasteriser = new StrokeRasteriser(radius, 0, 1);
        for (int i = 1; i < points.size(); i++) {
            rasteriser.line(points.get(i - 1), points.get(i), pixels, 0);
        }
    }

    /** Rubs out a straight line. */
    void erase(double radius, Point from, Point to) {
        Canvas line = new Canvas();
        line.stroke(radius, from, to);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) ((pixels[i] & 0xFF) * (255 - (line.pixels[i] & 0xFF)) / 255);
        }
    }

    boolean isInked(int x, int y) {
        return (pixels[y * SIDE + x] & 0xFF) >= INKED;
    }

    /** The columns that have ink. */
    Span columns() {
        int left = SIDE;
        int right = -1;
        for (int y = 0; y < SIDE; y++) {
            left = Math.min(left, span(y).left());
            right = Math.max(right, span(y).right());
        }
        return new Span(left, right);
    }

    /** Moves every edge outwards by so much of a pixel, or inwards if that is negative. */
    void fatten(double amount) {
        byte[] before = pixels.clone();
        for (int i = SIDE + 1; i < pixels.length - SIDE - 1; i++) {
            int own = before[i] & 0xFF;
            int extreme = own;
            for (int step : new int[] {-SIDE, -1, 1, SIDE}) {
                int other = before[i + step] & 0xFF;
                extreme = amount > 0 ? Math.max(extreme, other) : Math.min(extreme, other);
            }
            pixels[i] = (byte) Math.round(own + Math.abs(amount) * (extreme - own));
        }
    }

    void eraseRows(int from, int to) {
        Arrays.fill(pixels, from * SIDE, to * SIDE, (byte) 0);
    }

    Span span(int y) {
        int left = SIDE;
        int right = -1;
        for (int x = 0; x < SIDE; x++) {
            if (isInked(x, y)) {
                left = Math.min(left, x);
                right = x;
            }
        }
        return new Span(left, right);
    }

    /** The rows that have ink. */
    Span rows() {
        int top = SIDE;
        int bottom = -1;
        for (int y = 0; y < SIDE; y++) {
            if (span(y).width() > 0) {
                top = Math.min(top, y);
                bottom = y;
            }
        }
        return new Span(top, bottom);
    }

    /** The greatest width of the rows from {@code from} to {@code to}, both included. */
    int widest(int from, int to) {
        int widest = 0;
        for (int y = from; y <= to; y++) {
            widest = Math.max(widest, span(y).width());
        }
        return widest;
    }
}
