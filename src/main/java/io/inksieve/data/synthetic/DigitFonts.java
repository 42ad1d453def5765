package io.inksieve.data.synthetic;

import io.inksieve.system.SetupException;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The outlines of the ten digits in this machine's fonts. */
final class DigitFonts {
    private static final String DIGITS = "0123456789";
    private static final float SIZE = 100;

    /** The outlines that make up each plain digit, holes included. A 0 may be dotted or slashed, and a 4 open. */
    private static final int[] FEWEST_CONTOURS = {2, 1, 1, 1, 1, 1, 1, 1, 3, 1};

    private static final int[] MOST_CONTOURS = {3, 1, 1, 1, 2, 1, 2, 1, 3, 2};

    private DigitFonts() {}

    /** Ten outlines for each font whose digits are plain ones, in the order of the fonts' names. */
    static List<List<Shape>> installed() {
        try {
            return among(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts());
        } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
            // Java has no exception of its own for a machine without fonts or fontconfig.
            return among();
        }
    }

    static List<List<Shape>> among(Font... fonts) {
        List<List<Shape>> usable = Arrays.stream(fonts)
                .filter(font -> font.canDisplayUpTo(DIGITS) < 0)
                .sorted(Comparator.comparing(Font::getName))
                .map(DigitFonts::outlines)
                .filter(DigitFonts::arePlain)
                .toList();
        if (usable.isEmpty()) {
            throw new SetupException(
                    "printed digits need a font, and Java finds none; install fontconfig and fonts-dejavu-core");
        }
        return usable;
    }

    private static List<Shape> outlines(Font font) {
        FontRenderContext context = new FontRenderContext(null, true, true);
        return DIGITS.chars()
                .mapToObj(digit -> font.deriveFont(SIZE)
                        .createGlyphVector(context, Character.toString(digit))
                        .getOutline())
                .toList();
    }

    /** Symbols, and hollow or inverted digits, have other holes or proportions. */
    private static boolean arePlain(List<Shape> outlines) {
        return IntStream.range(0, outlines.size()).allMatch(digit -> {
            Rectangle2D bounds = outlines.get(digit).getBounds2D();
            int contours = contours(outlines.get(digit));
            return contours >= FEWEST_CONTOURS[digit]
                    && contours <= MOST_CONTOURS[digit]
                    && bounds.getWidth() < 1.2 * bounds.getHeight();
        });
    }

    private static int contours(Shape outline) {
        int count = 0;
        double[] unused = new double[6];
        for (PathIterator path = new Area(outline).getPathIterator(null); !path.isDone(); path.next()) {
            count += path.currentSegment(unused) == PathIterator.SEG_MOVETO ? 1 : 0;
        }
        return count;
    }
}
