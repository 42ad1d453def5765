package io.inksieve.image.scan;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/** A picture on which tests write, print boxes and cast shadows. */
final class Paper {
    /** Strokes in a square of 100, with | between them. The 4 and the 5 are in two pieces. */
    private static final String[] DIGITS = {
        "50,0 28,10 18,45 24,85 48,100 72,86 80,48 72,12 50,0",
        "25,40 58,0 56,100",
        "22,22 36,3 60,2 74,22 58,58 20,98 85,98",
        "22,10 48,0 72,14 64,36 42,47 68,54 78,76 56,100 20,90",
        "40,0 16,58 52,60|68,22 64,100",
        "32,4 26,44 56,40 76,62 64,92 22,98|44,2 84,0",
        "66,0 36,24 20,66 34,98 64,96 76,72 56,52 24,66",
        "16,2 84,2 58,50 42,100",
        "50,46 26,24 48,0 72,20 50,46 22,76 48,100 78,76 50,46",
        "76,22 52,0 24,20 36,46 74,36 76,22 70,100"
    };

    final BufferedImage image;
    private final Graphics2D graphics;

    /** With no colour, it is transparent. */
    Paper(int width, int height, Color colour) {
        image = new BufferedImage(
                width, height, colour == null ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (colour != null) {
            graphics.setColor(colour);
            graphics.fillRect(0, 0, width, height);
        }
    }

    static Shape digit(int digit, double left, double top, double size) {
        Path2D path = new Path2D.Double();
        for (String stroke : DIGITS[digit].split("\\|", -1)) {
            String[] numbers = stroke.split("[ ,]", -1);
            path.moveTo(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
            for (int i = 2; i < numbers.length; i += 2) {
                path.lineTo(Integer.parseInt(numbers[i]), Integer.parseInt(numbers[i + 1]));
            }
        }
        return path.createTransformedShape(new AffineTransform(size / 100, 0, 0, size / 100, left, top));
    }

    Paper draw(Shape shape, double width, Color ink) {
        graphics.setColor(ink);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
        return this;
    }

    /** Multiplies by the light at each place, given as shares of width and height, and adds grain. */
    Paper lit(DoubleBinaryOperator light, double grain) {
        light(image, light, grain);
        return this;
    }

    static void light(BufferedImage image, DoubleBinaryOperator light, double grain) {
        Random random = new Random(1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                double share = light.applyAsDouble((double) x / image.getWidth(), (double) y / image.getHeight());
                double noise = grain * 2 * (random.nextFloat() + random.nextFloat() + random.nextFloat() - 1.5);
                int colour = 0;
                for (int shift = 0; shift < 24; shift += 8) {
                    colour |= (int) Math.max(0, Math.min(255, (image.getRGB(x, y) >> shift & 0xFF) * share + noise))
                            << shift;
                }
                image.setRGB(x, y, colour);
            }
        }
    }

    Scan scan() {
        return Scan.of(image);
    }
}
