package io.inksieve.image.scan;

import static io.inksieve.image.scan.Paper.digit;
import static java.awt.Color.BLACK;
import static java.awt.Color.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Normalisation;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** However a digit is presented, the model is shown much the same glyph. */
class ScanTest {
    private static final Color BLUE = new Color(40, 60, 170);
    private static final Color CREAM = new Color(235, 225, 200);

    private static Paper plain(int digit) {
        return new Paper(160, 160, WHITE).draw(digit(digit, 35, 35, 90), 6, BLACK);
    }

    private static Paper tight(int digit, double strokeWidth) {
        Rectangle2D bounds = digit(digit, 0, 0, 100).getBounds2D();
        Shape shape = digit(digit, strokeWidth / 2 - bounds.getX(), strokeWidth / 2 - bounds.getY(), 100);
        return new Paper((int) (bounds.getWidth() + strokeWidth), (int) (bounds.getHeight() + strokeWidth), WHITE)
                .draw(shape, strokeWidth, BLACK);
    }

    private static Paper specked(int digit) {
        Paper paper = plain(digit);
        Random random = new Random(digit);
        for (int i = 0; i < 25; i++) {
            int x = random.nextInt(160);
            int y = random.nextInt(160);
            paper.draw(new Line2D.Double(x, y, x, y), 2, BLACK);
        }
        return paper;
    }

    private static Map<String, IntFunction<Paper>> presentations() {
        Map<String, IntFunction<Paper>> all = new TreeMap<>();
        all.put(
                "chalk on a board",
                d -> new Paper(200, 150, new Color(30, 60, 40)).draw(digit(d, 60, 20, 100), 7, WHITE));
        all.put(
                "yellow on white",
                d -> new Paper(160, 160, WHITE).draw(digit(d, 35, 35, 90), 6, new Color(255, 245, 90)));
        all.put(
                "red on green of its brightness",
                d -> new Paper(160, 160, new Color(60, 160, 60)).draw(digit(d, 35, 35, 90), 6, new Color(255, 60, 60)));
        all.put("black on transparent", d -> new Paper(160, 160, null).draw(digit(d, 35, 35, 90), 6, BLACK));
        all.put("white on transparent", d -> new Paper(160, 160, null).draw(digit(d, 35, 35, 90), 6, WHITE));
        all.put(
                "pencil",
                d -> new Paper(160, 160, CREAM)
                        .draw(digit(d, 35, 35, 90), 3, new Color(185, 180, 165))
                        .lit((x, y) -> 1, 3));
        all.put("tiny", d -> new Paper(24, 24, WHITE).draw(digit(d, 3, 3, 18), 1.4, BLACK));
        all.put("tight crop", d -> tight(d, 8));
        all.put("tight crop, fine pen", d -> tight(d, 3));
        all.put("close crop", d -> new Paper(90, 112, WHITE).draw(digit(d, -5, 6, 100), 4, BLACK));
        all.put(
                "a faint pen in a deep slanting shadow",
                d -> new Paper(400, 300, CREAM)
                        .draw(digit(d, 150, 90, 110), 3, new Color(150, 150, 190))
                        .lit((x, y) -> x + y > 1.1 ? 0.4 : 1, 2));
        all.put("wide margins", d -> new Paper(600, 400, WHITE).draw(digit(d, 400, 90, 60), 3, BLACK));
        all.put("specks", ScanTest::specked);
        all.put(
                "fading light",
                d -> new Paper(300, 240, CREAM)
                        .draw(digit(d, 90, 60, 120), 3, BLUE)
                        .lit((x, y) -> 1 - 0.6 * x * y - 0.2 * x, 4));
        all.put(
                "a hand's shadow",
                d -> new Paper(300, 240, CREAM)
                        .draw(digit(d, 90, 60, 120), 3, BLUE)
                        .lit((x, y) -> x + 0.4 * y > 0.7 ? 0.5 : 1, 4));
        all.put(
                "dark corners",
                d -> new Paper(300, 240, CREAM)
                        .draw(digit(d, 90, 60, 120), 3, BLUE)
                        .lit((x, y) -> 1 - (x - 0.5) * (x - 0.5) - (y - 0.5) * (y - 0.5), 4));
        all.put(
                "a table's edge",
                d -> new Paper(300, 240, CREAM)
                        .draw(digit(d, 110, 60, 120), 3, BLUE)
                        .lit((x, y) -> x < 0.08 + 0.04 * y ? 0.3 : 1, 3));
        all.put("a box at the edge", d -> plain(d).draw(new Rectangle2D.Double(3, 4, 153, 152), 3, BLACK));
        all.put(
                "a box in the middle",
                d -> new Paper(300, 300, WHITE)
                        .draw(digit(d, 105, 105, 90), 5, BLUE)
                        .draw(new Rectangle2D.Double(80, 80, 140, 140), 2, BLACK));
        all.put("a box's corner", d -> plain(d).draw(new Rectangle2D.Double(6, -20, 200, 172), 3, BLACK));
        all.put("part of a box's side", d -> plain(d).draw(new Line2D.Double(155, 30, 156, 160), 3, BLACK));
        all.put(
                "a line that it stands on",
                d -> new Paper(160, 160, WHITE)
                        .draw(digit(d, 35, 48, 95), 6, BLACK)
                        .draw(new Line2D.Double(0, 146, 160, 146), 2, BLACK));
        all.put("a neighbour's edge", d -> plain(d).draw(digit(0, -68, 35, 90), 6, BLACK));
        return all;
    }

    private static double likeness(Scan a, Scan b) {
        Glyph first = new Glyph();
        Glyph second = new Glyph();
        new GlyphNormaliser(Normalisation.MOMENT).make(a.image(), 0, first);
        new GlyphNormaliser(Normalisation.MOMENT).make(b.image(), 0, second);
        double both = 0;
        double left = 0;
        double right = 0;
        for (int i = 0; i < Glyph.AREA; i++) {
            int x = first.grey()[i] & 0xFF;
            int y = second.grey()[i] & 0xFF;
            both += x * y;
            left += x * x;
            right += y * y;
        }
        return both / Math.sqrt(left * right + 1);
    }

    @Test
    void eachPresentationOfEachDigitLooksLikeThePlainOne() {
        SoftAssertions softly = new SoftAssertions();
        for (int digit = 0; digit < 10; digit++) {
            Scan expected = plain(digit).scan();
            for (Map.Entry<String, IntFunction<Paper>> way : presentations().entrySet()) {
                Scan scan = way.getValue().apply(digit).scan();
                softly.assertThat(scan.status())
                        .as("%d, %s", digit, way.getKey())
                        .isEqualTo(Scan.Status.CHARACTER);
                softly.assertThat(likeness(scan, expected))
                        .as("%d, %s", digit, way.getKey())
                        .isGreaterThan(0.88);
            }
        }
        softly.assertAll();
    }

    @Test
    void differentDigitsDoNotPassForAlike() {
        for (int digit = 0; digit < 10; digit++) {
            assertThat(likeness(plain(digit).scan(), plain((digit + 1) % 10).scan()))
                    .isLessThan(0.8);
        }
    }

    @Test
    void aBallpointLineInATwelveMegapixelPhotoIsFound() {
        Paper photo = new Paper(4000, 3000, CREAM)
                .draw(digit(3, 1900, 1100, 500), 7, BLUE)
                .lit((x, y) -> x + y > 1.05 ? 0.55 : 0.95 - 0.2 * y, 6);
        assertThat(likeness(photo.scan(), plain(3).scan())).isGreaterThan(0.88);
    }

    @Test
    void paperWithoutWritingIsBlank() {
        Map<String, Paper> blanks = Map.of(
                "white", new Paper(100, 100, WHITE),
                "black", new Paper(100, 100, BLACK),
                "one pixel", new Paper(1, 1, WHITE),
                "transparent", new Paper(50, 50, null),
                "grainy and shaded", new Paper(400, 300, CREAM).lit((x, y) -> x > 0.6 ? 0.5 : 1 - 0.3 * y, 6),
                "a speck", new Paper(200, 200, WHITE).draw(new Line2D.Double(90, 70, 91, 71), 2, BLACK),
                "an empty box", new Paper(160, 160, WHITE).draw(new Rectangle2D.Double(3, 4, 153, 152), 3, BLACK));
        blanks.forEach(
                (name, paper) -> assertThat(paper.scan().status()).as(name).isEqualTo(Scan.Status.BLANK));
    }

    @Test
    void aTightCropOfTwoDigitsFarApartIsSeveral() {
        Paper pair =
                new Paper(196, 104, WHITE).draw(digit(3, -18, 2, 100), 5, BLACK).draw(digit(7, 110, 0, 100), 5, BLACK);
        assertThat(pair.scan().status()).isEqualTo(Scan.Status.SEVERAL);
    }

    @Test
    void digitsSideBySideAreSeveral() {
        for (int digit = 0; digit < 10; digit++) {
            for (int apart : new int[] {80, 170}) {
                Paper pair = new Paper(340, 160, WHITE)
                        .draw(digit(digit, 20, 35, 90), 5, BLACK)
                        .draw(digit((digit + 3) % 10, 20 + apart, 38, 85), 5, BLACK);
                assertThat(pair.scan().status())
                        .as("%d, %d apart", digit, apart)
                        .isEqualTo(Scan.Status.SEVERAL);
            }
        }
    }
}
