package io.inksieve.testing;

import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Glyphs and images whose features can be worked out by hand. */
public final class Shapes {
    private Shapes() {}

    /** Where there is ink; y grows downwards. */
    public interface Ink {
        boolean at(int x, int y);

        default Ink plus(Ink other) {
            return (x, y) -> at(x, y) || other.at(x, y);
        }

        default Ink minus(Ink other) {
            return (x, y) -> at(x, y) && !other.at(x, y);
        }
    }

    /** All four sides are included. */
    public static Ink rectangle(int left, int top, int right, int bottom) {
        return (x, y) -> x >= left && x <= right && y >= top && y <= bottom;
    }

    public static Ink dot(int x, int y) {
        return rectangle(x, y, x, y);
    }

    /** The glyph's bits, with paper all round them. */
    public static Ink inkOf(Glyph glyph) {
        return (x, y) -> rectangle(0, 0, 31, 31).at(x, y) && (glyph.bits()[y] >>> x & 1) == 1;
    }

    /** The glyph's grey level, with paper all round it. */
    public static int level(Glyph glyph, int x, int y) {
        return rectangle(0, 0, 31, 31).at(x, y) ? glyph.grey()[y * Glyph.SIDE + x] & 0xFF : 0;
    }

    public static Glyph glyph(Ink ink) {
        return shaded((x, y) -> ink.at(x, y) ? 255 : 0);
    }

    /** A glyph from its grey level at each x and y. */
    public static Glyph shaded(IntBinaryOperator levels) {
        Glyph glyph = new Glyph();
        for (int y = 0; y < Glyph.SIDE; y++) {
            for (int x = 0; x < Glyph.SIDE; x++) {
                int level = levels.applyAsInt(x, y);
                glyph.grey()[y * Glyph.SIDE + x] = (byte) level;
                glyph.bits()[y] |= level >= 128 ? 1 << x : 0;
            }
        }
        return glyph;
    }

    public static Images image(int width, int height, Ink ink) {
        byte[] pixels = new byte[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) (ink.at(i % width, i / width) ? 255 : 0);
        }
        return new Images(width, height, pixels);
    }

    /** Paper, solid ink, the corners, a chessboard, noise from sparse to dense, and digits in both normalisations. */
    public static List<Glyph> assorted() {
        List<Glyph> glyphs = new ArrayList<>();
        glyphs.add(glyph((x, y) -> true));
        glyphs.add(new Glyph());
        glyphs.add(glyph((x, y) -> x % 31 == 0 && y % 31 == 0));
        glyphs.add(glyph((x, y) -> (x + y) % 2 == 0));
        Random random = new Random(1);
        for (double density : new double[] {0.03, 0.2, 0.5, 0.7, 0.9, 0.98}) {
            glyphs.add(shaded((x, y) -> random.nextInt(128) + (random.nextDouble() < density ? 128 : 0)));
        }
        Images digits = DrawnDigits.draw(10, 1).images();
        for (Normalisation method : Normalisation.values()) {
            for (int i = 0; i < digits.count(); i++) {
                Glyph glyph = new Glyph();
                new GlyphNormaliser(method).make(digits, i, glyph);
                glyphs.add(glyph);
            }
        }
        return glyphs;
    }
}
