package io.inksieve.image.scan;

import io.inksieve.image.Images;
import java.awt.Color;
import java.awt.image.BufferedImage;

/** A 28x28 digit, enlarged, given sharp edges and cropped to its ink. */
final class PenDigit {
    private final FloatImage cover;
    private final Box box;

    /** A higher {@code cut}, from 0 to 1, makes a finer pen. */
    PenDigit(Images digits, int index, double size, double cut) {
        FloatImage small = FloatImage.blank(digits.width(), digits.height());
        float darkest = 0;
        for (int i = 0; i < digits.area(); i++) {
            small.values()[i] = digits.pixels()[index * digits.area() + i] & 0xFF;
            darkest = Math.max(darkest, small.values()[i]);
        }
        int side = (int) (size * 1.4);
        cover = Resampler.of(small.times(1 / darkest), side, side);
        for (int i = 0; i < side * side; i++) {
            cover.values()[i] = (float) Math.max(0, Math.min(1, 0.5 + (cover.values()[i] - 0.8 * cut) * size / 20));
        }
        box = strokes().box();
    }

    private Strokes strokes() {
        return Writing.of(ForegroundMap.of(cover, 0)).strokes();
    }

    int width() {
        return box.width();
    }

    int height() {
        return box.height();
    }

    double pen() {
        return strokes().pen();
    }

    /** The distance of the farthest ink from a point, with distances across divided by {@code flat}. */
    double farthestFrom(double fromX, double fromY, double flat) {
        double farthest = 0;
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                if (cover.at(box.left() + x, box.top() + y) > 0.5) {
                    farthest = Math.max(farthest, Math.hypot((x - fromX) / flat, y - fromY));
                }
            }
        }
        return farthest;
    }

    void write(BufferedImage paper, int left, int top, Color pen) {
        BufferedImage ink = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                int alpha = (int) (255 * cover.at(box.left() + x, box.top() + y));
                ink.setRGB(x, y, (alpha << 24) | (pen.getRGB() & 0xFFFFFF));
            }
        }
        paper.createGraphics().drawImage(ink, left, top, null);
    }
}
