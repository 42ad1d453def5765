package io.inksieve.image.scan;

import io.inksieve.image.Images;
import io.inksieve.math.RandomStream;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Random;

/** Seeded pictures of a digit on a form, and of what must not be read, in many sizes, pens and colours. */
public final class FormPictures {
    public enum Kind {
        PLAIN(true),
        TIGHT_CROP(true),
        UNDERLINE(true),
        RULED(true),
        SQUARED(true),
        IN_BOX(true),
        TOUCHING_BOX(true),
        CROSSING_BOX(true),
        COMB(true),
        CIRCLED(true),
        TOUCHING_CIRCLE(true),
        ON_DESK(true),
        EMPTY_MARGIN(false),
        EMPTY_COMB(false),
        EMPTY_BOX(false),
        EMPTY_SQUARED(false),
        SIGN(false),
        POINT(false),
        STRUCK(false);

        public final boolean readable;

        Kind(boolean readable) {
            this.readable = readable;
        }
    }

    private static final Color[] PENS = {
        new Color(25, 30, 95),
        new Color(20, 20, 20),
        new Color(50, 80, 190),
        new Color(105, 105, 110),
        new Color(190, 40, 40)
    };
    private static final Color[] PRINTS = {
        new Color(20, 20, 20),
        new Color(110, 110, 110),
        new Color(130, 155, 200),
        new Color(220, 80, 80),
        new Color(90, 160, 110)
    };

    private final Random random;
    private final PenDigit digit;
    private final Color pen;
    private final Color print;
    private final double size;
    private final double lineWidth;
    private final int width;
    private final int height;
    /** Where the digit's ink is. */
    private final Rectangle2D ink;

    private final BufferedImage image;
    private final Graphics2D graphics;

    private FormPictures(Kind kind, Images digits, int index, long seed) {
        random = new Random(RandomStream.of(seed, kind.name()).fork(index).key());
        size = 30 * Math.pow(4.5, random.nextDouble());
        pen = PENS[random.nextInt(PENS.length)];
        print = random.nextInt(5) == 0 ? pen : PRINTS[random.nextInt(PRINTS.length)];
        lineWidth = Math.max(1, size * between(0.01, 0.055));
        digit = new PenDigit(digits, index, size, between(0.4, 0.75));
        double room =
                kind == Kind.TIGHT_CROP ? 0 : kind.compareTo(Kind.SQUARED) <= 0 ? between(0.4, 1.4) : between(1.1, 1.7);
        room += kind == Kind.ON_DESK ? 1.5 : 0;
        width = (int) (room == 0 ? digit.width() : Math.max(digit.width(), size) + room * size * between(0.85, 1.1));
        height = (int) (digit.height() + room * size);
        ink = new Rectangle2D.Double(
                (width - digit.width()) / 2.0 + room * size * between(-0.06, 0.06),
                (height - digit.height()) / 2.0 + room * size * between(-0.06, 0.06),
                digit.width(),
                digit.height());
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
    }

    /** With image {@code index} of {@code digits}, which are white on black. */
    public static BufferedImage draw(Kind kind, Images digits, int index, long seed) {
        return new FormPictures(kind, digits, index, seed).draw(kind);
    }

    private BufferedImage draw(Kind kind) {
        Color paper = new Color(235 + random.nextInt(21), 230 + random.nextInt(21), 210 + random.nextInt(41));
        graphics.setColor(
                kind == Kind.ON_DESK ? new Color(40 + random.nextInt(90), 30 + random.nextInt(70), 40) : paper);
        graphics.fillRect(0, 0, width, height);
        if (random.nextInt(4) > 0) {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.rotate(random.nextBoolean() ? 0 : between(-0.06, 0.06), ink.getCenterX(), ink.getCenterY());
        switch (kind) {
            case PLAIN, TIGHT_CROP -> {}
            case UNDERLINE -> underline();
            case RULED -> rules(size * between(0.7, 1.5), false);
            case SQUARED, EMPTY_SQUARED -> rules(size * between(0.4, 1.2), true);
            case IN_BOX -> print(box(between(0.1, 0.25)));
            case TOUCHING_BOX -> print(box(between(-0.03, 0.01)));
            case CROSSING_BOX -> print(box(between(-0.25, -0.08)));
            case COMB, EMPTY_COMB -> comb();
            case CIRCLED -> circle(between(0.1, 0.25));
            case TOUCHING_CIRCLE -> circle(between(-0.08, 0));
            case ON_DESK -> {
                graphics.rotate(between(-0.3, 0.3), ink.getCenterX(), ink.getCenterY());
                graphics.setColor(paper);
                graphics.fill(around(size * between(0.4, 0.7), size * between(0.3, 0.7)));
            }
            case EMPTY_MARGIN -> upright(width * between(0.03, 0.97), -height, 2 * height);
            case EMPTY_BOX ->
                print(new Rectangle2D.Double(
                        width * between(-0.4, 0.4),
                        height * between(-0.4, 0.4),
                        width * between(0.7, 1.1),
                        height * between(0.7, 1.1)));
            case SIGN -> sign();
            case POINT -> point();
            case STRUCK -> strike();
        }
        graphics.dispose();
        if (!kind.name().startsWith("EMPTY")) {
            digit.write(image, (int) ink.getX(), (int) ink.getY(), pen);
        }
        return Camera.photograph(image, random);
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private Rectangle2D around(double across, double down) {
        return new Rectangle2D.Double(
                ink.getX() - across, ink.getY() - down, ink.getWidth() + 2 * across, ink.getHeight() + 2 * down);
    }

    private void print(Shape shape) {
        graphics.setColor(print);
        graphics.setStroke(new BasicStroke((float) lineWidth));
        graphics.draw(shape);
    }

    private void write(Shape shape, double thickness) {
        graphics.setColor(pen);
        graphics.setStroke(
                new BasicStroke((float) Math.max(1.2, thickness), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    private void level(double y) {
        print(new Line2D.Double(-width, y, 2 * width, y));
    }

    private void upright(double x, double top, double bottom) {
        print(new Line2D.Double(x, top, x, bottom));
    }

    private void underline() {
        double y = ink.getMaxY() + size * between(-0.15, 0.1);
        if (random.nextInt(3) > 0) {
            level(y);
        } else {
            print(new Line2D.Double(width * between(0.03, 0.1), y, width * between(0.9, 0.97), y));
        }
    }

    private void rules(double spacing, boolean squared) {
        for (double y = -spacing * random.nextDouble(); y < height + spacing; y += spacing) {
            level(y);
        }
        for (double x = -spacing * random.nextDouble(); squared && x < width + spacing; x += spacing) {
            upright(x, -height, 2 * height);
        }
        if (!squared && random.nextInt(3) == 0) {
            upright(width * between(0.05, 0.3), -height, 2 * height);
        }
    }

    /** One side is {@code gap} sizes from the digit, and the others leave room. */
    private Shape box(double gap) {
        double[] gaps = random.doubles(4, 0.15 * size, 0.45 * size).toArray();
        int side = random.nextInt(4);
        gaps[side] = gap * (side % 2 == 0 && gap < 0 ? ink.getWidth() : size);
        gaps[side == 0 ? 2 : 0] += Math.max(0, 0.7 * size - ink.getWidth());
        return new Rectangle2D.Double(
                ink.getX() - gaps[0],
                ink.getY() - gaps[1],
                ink.getWidth() + gaps[0] + gaps[2],
                ink.getHeight() + gaps[1] + gaps[3]);
    }

    private void comb() {
        double base = ink.getMaxY() + size * between(-0.05, 0.25);
        double top = base - size * between(0.25, 1.1);
        level(base);
        upright(ink.getMinX() - size * between(0.02, 0.5), top, base);
        if (random.nextBoolean()) {
            upright(ink.getMaxX() + size * between(0.1, 0.5), top, base);
        }
    }

    /** A wavering oval whose nearest point is {@code gap} sizes from the digit. */
    private void circle(double gap) {
        double x = size * between(-0.15, 0.15);
        double y = size * between(-0.15, 0.15);
        double flat = between(0.85, 1.15);
        double radius = digit.farthestFrom(ink.getWidth() / 2 + x, ink.getHeight() / 2 + y, flat) + gap * size;
        double start = between(0, 2 * Math.PI);
        double turn = between(6, 6.5);
        double waver = between(0, 0.02);
        Path2D path = new Path2D.Double();
        for (int i = 0; i <= 60; i++) {
            double angle = start + turn * i / 60;
            double reach = radius * (1 + waver * Math.sin(3 * turn * i / 60));
            double pointX = ink.getCenterX() + x + flat * reach * Math.cos(angle);
            double pointY = ink.getCenterY() + y + reach * Math.sin(angle);
            path.append(new Line2D.Double(pointX, pointY, pointX, pointY), true);
        }
        if (random.nextBoolean()) {
            write(path, size * between(0.025, 0.08));
        } else {
            print(path);
        }
    }

    private void sign() {
        double right = ink.getX() - size * between(0.08, 0.2);
        double left = right - size * between(0.2, 0.35);
        double y = ink.getY() + ink.getHeight() * between(0.35, 0.65);
        write(new Line2D.Double(left, y, right, y + size * between(-0.03, 0.03)), digit.pen() * between(0.6, 1));
    }

    private void point() {
        double away = size * between(0.15, 0.4);
        double x = random.nextInt(3) > 0 ? ink.getX() - away : ink.getMaxX() + away;
        double y = ink.getMaxY() - size * between(0, 0.12);
        double tail = random.nextInt(3) == 0 ? 0.15 * size : 0;
        write(new Line2D.Double(x, y, x - tail / 3, y + tail), Math.max(0.08 * size, digit.pen() * between(0.9, 1.5)));
    }

    private void strike() {
        double angle = random.nextInt(3) == 0 ? between(-0.15, 0.15) : between(-1, 0.9);
        double half = Math.max(ink.getWidth() / 2 + 0.15 * size, size * between(0.5, 0.75));
        graphics.rotate(angle, ink.getCenterX(), ink.getCenterY());
        double y = ink.getCenterY() + size * between(-0.08, 0.08);
        write(new Line2D.Double(ink.getCenterX() - half, y, ink.getCenterX() + half, y), digit.pen() * between(0.5, 1));
    }
}
