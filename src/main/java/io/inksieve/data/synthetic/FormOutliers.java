package io.inksieve.data.synthetic;

import io.inksieve.data.synthetic.Stroke.Point;
import io.inksieve.image.Images;

/** Draws what forms hold besides plain digits: digits that are struck, signed or framed, bits of boxes, and texture. */
final class FormOutliers {
    private static final double MIDDLE = Canvas.SIDE / 2.0;
    private static final double LAST = Canvas.SIDE - 2;

    private final Canvas canvas;
    private final WriterStyle style;
    private final Images images;
    private final int source;

    /** The digit, if one is needed, is image {@code source}. */
    FormOutliers(Canvas canvas, WriterStyle style, Images images, int source) {
        this.canvas = canvas;
        this.style = style;
        this.images = images;
        this.source = source;
    }

    void draw() {
        double kind = style.uniform();
        if (kind < 0.46) {
            struck();
        } else if (kind < 0.62) {
            signed();
        } else if (kind < 0.72) {
            withPoint();
        } else if (kind < 0.8) {
            circled();
        } else if (kind < 0.92) {
            box();
        } else {
            texture();
        }
    }

    private void digit(double scale, double dx) {
        canvas.stamp(images, source, scale, dx, 0);
        canvas.fatten(style.between(-0.3, 0.4));
    }

    /** A strike runs well past the digit, which tells it from the bar of a 7. */
    private void struck() {
        double scale = style.between(0.62, 1);
        digit(scale, 0);
        double kind = style.uniform();
        double angle = kind < 0.4 ? 0.12 * style.normal() : (kind < 0.8 ? -1 : 1) * style.between(0.25, 1.05);
        double radius = style.between(0.6, 1.3);
        double half = Math.min(13, Math.max(canvas.columns().width() / 2.0 + 2, scale * style.between(9.5, 15)));
        double dx = half * StrictMath.cos(angle);
        double dy = half * StrictMath.sin(angle);
        int lines = style.uniform() < 0.8 ? 1 : 2 + style.below(2);
        for (int line = 0; line < lines; line++) {
            Point middle = new Point(
                    MIDDLE + 0.7 * style.normal(),
                    MIDDLE + scale * (style.normal() + 4.5 * (line - (lines - 1) / 2.0)));
            canvas.stroke(radius, middle.plus(-dx, -dy), middle.plus(0, 0.3 * style.normal()), middle.plus(dx, dy));
        }
    }

    /** A minus or a plus before the digit, or a dash after it. */
    private void signed() {
        int side = style.uniform() < 0.85 ? -1 : 1;
        digit(style.between(0.65, 0.9), -4.5 * side);
        double half = style.between(2, 4.5);
        Point middle = new Point(beside(side, style.between(1.5, 4) + half), MIDDLE + style.normal());
        double radius = style.between(0.7, 1.2);
        double rise = 0.3 * style.normal();
        canvas.stroke(radius, middle.plus(-half, -rise), middle.plus(half, rise));
        if (style.uniform() < 0.25) {
            canvas.stroke(radius, middle.plus(rise, -half), middle.plus(-rise, half));
        }
    }

    private void withPoint() {
        int side = style.uniform() < 0.65 ? -1 : 1;
        digit(style.between(0.8, 1), -3 * side);
        double radius = style.between(1.1, 2);
        Point point = new Point(
                beside(side, radius + style.between(2, 5)), canvas.rows().right() - 2 * style.uniform());
        canvas.stroke(radius, point, style.uniform() < 0.7 ? point.plus(0.3, 0.3) : point.plus(-1, 3));
    }

    private double beside(int side, double distance) {
        Canvas.Span columns = canvas.columns();
        return Math.max(1, Math.min(LAST, side < 0 ? columns.left() - distance : columns.right() + distance));
    }

    private void circled() {
        digit(style.between(0.55, 0.95), style.normal());
        double across = style.between(9.5, 12.5);
        double start = style.between(0, 2 * Math.PI);
        Point[] ring = new Point[13];
        for (int i = 0; i < ring.length; i++) {
            double angle = start + i * Math.PI / 6;
            ring[i] = new Point(MIDDLE + across * StrictMath.cos(angle), MIDDLE + 12 * StrictMath.sin(angle));
        }
        canvas.stroke(style.between(0.7, 1.3), ring);
    }

    /** Two to four sides of a box. The top and the right alone would be a 7. */
    private void box() {
        double across = style.between(8, 12);
        double down = style.between(6, 12);
        double turn = 0.02 * style.normal();
        Point[] corners = new Point[4];
        for (int i = 0; i < corners.length; i++) {
            double x = i == 0 || i == 3 ? -across : across;
            double y = i < 2 ? -down : down;
            corners[i] = new Point(MIDDLE + x - turn * y, MIDDLE + y + turn * x);
        }
        int sides = 2 + style.below(3);
        int first = sides == 2 ? 1 + style.below(3) : style.below(4);
        double radius = style.between(0.7, 1.5);
        for (int side = first; side < first + sides; side++) {
            canvas.stroke(radius, corners[side % 4], corners[(side + 1) % 4]);
        }
        if (sides > 2 && style.uniform() < 0.4) {
            digit(style.between(0.6, 1), 2 * style.normal());
        }
    }

    /** Stripes, checks or mottle: a sum of plane waves, with a soft threshold. */
    private void texture() {
        int waves = 1 + style.below(6);
        double[] sum = new double[Canvas.SIDE * Canvas.SIDE];
        for (int wave = 0; wave < waves; wave++) {
            double angle = style.uniform() < 0.5 ? style.below(4) * Math.PI / 4 : style.between(0, Math.PI);
            double frequency = style.between(0.8, 2.2);
            double perX = frequency * StrictMath.cos(angle);
            double perY = frequency * StrictMath.sin(angle);
            double phase = style.between(0, 2 * Math.PI);
            for (int y = 0; y < Canvas.SIDE; y++) {
                for (int x = 0; x < Canvas.SIDE; x++) {
                    sum[y * Canvas.SIDE + x] += StrictMath.sin(perX * x + perY * y + phase);
                }
            }
        }
        double bias = style.between(-0.3, 0.8);
        int margin = 4 + style.below(4);
        for (int y = 4; y < Canvas.SIDE - 4; y++) {
            for (int x = margin; x < Canvas.SIDE - margin; x++) {
                canvas.pixels()[y * Canvas.SIDE + x] =
                        (byte) (255 * Math.max(0, Math.min(1, bias + sum[y * Canvas.SIDE + x])));
            }
        }
    }
}
