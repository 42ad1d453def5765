package io.inksieve.image.scan;

import static io.inksieve.image.scan.Paper.digit;
import static java.awt.Color.BLACK;
import static java.awt.Color.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.Reading;
import io.inksieve.Recognizer;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Digits on forms, and what else forms hold, as the built-in model reads them. */
class FormsTest {
    private static final int COUNT = 20;
    private static final DataSet DIGITS = DrawnDigits.draw(COUNT, 5);

    private static Recognizer recognizer;

    @BeforeAll
    static void load() throws IOException {
        try (InputStream model = Recognizer.class.getResourceAsStream("models/default.inksieve")) {
            recognizer = Recognizer.load(model);
        }
    }

    private static String accepted(BufferedImage picture) {
        Reading reading = recognizer.read(picture);
        return reading.accepted() ? reading.label().orElseThrow() : "";
    }

    @ParameterizedTest
    @EnumSource
    void digitsAreReadAndNothingElseIsAccepted(FormPictures.Kind kind) {
        int right = 0;
        int wrong = 0;
        for (int i = 0; i < COUNT; i++) {
            String label = accepted(FormPictures.draw(kind, DIGITS.images(), i, 1));
            boolean matches = kind.readable && label.equals(String.valueOf(DIGITS.labels()[i]));
            right += matches ? 1 : 0;
            wrong += matches || label.isEmpty() ? 0 : 1;
        }
        assertThat(right).isGreaterThanOrEqualTo(kind.readable ? COUNT * 8 / 10 : 0);
        // So few pictures cannot show a rate of 1%; the bench does.
        assertThat(wrong).isLessThanOrEqualTo(kind.readable || kind == FormPictures.Kind.STRUCK ? 1 : 0);
    }

    @Test
    void aOneBetweenTwoRulesIsNoLineOfTheForm() {
        Paper paper = new Paper(160, 160, WHITE)
                .draw(new Line2D.Double(0, 40, 160, 40), 1.5, Color.GRAY)
                .draw(new Line2D.Double(0, 120, 160, 120), 1.5, Color.GRAY)
                .draw(new Line2D.Double(80, 40, 80, 120), 6, BLACK);
        assertThat(accepted(paper.image)).isEqualTo("1");
    }

    @Test
    void aDottedLineIsErasedToo() {
        Paper paper = new Paper(160, 160, WHITE).draw(digit(7, 35, 30, 90), 5, BLACK);
        for (int x = 2; x < 160; x += 9) {
            paper.draw(new Line2D.Double(x, 118, x + 3, 118), 2, BLACK);
        }
        assertThat(accepted(paper.image)).isEqualTo("7");
    }

    @Test
    void theLongFootOfATwoIsNoUnderline() {
        Paper paper = new Paper(160, 160, WHITE)
                .draw(digit(2, 30, 30, 90), 4, BLACK)
                .draw(new Line2D.Double(38, 118, 135, 118), 4, BLACK);
        assertThat(accepted(paper.image)).isEqualTo("2");
    }

    @Test
    void aRoundZeroIsNoCircleAroundSomething() {
        Paper paper = new Paper(160, 160, WHITE).draw(new Ellipse2D.Double(40, 35, 80, 90), 4, BLACK);
        assertThat(accepted(paper.image)).isEqualTo("0");
    }

    @Test
    void gradientsAndShowThroughAreBlank() {
        Paper behind = new Paper(160, 160, WHITE);
        for (int width = 14; width > 0; width -= 2) {
            behind.draw(digit(3, 35, 35, 90), width, new Color(0, 0, 0, 4));
        }
        Map<String, Paper> blanks = Map.of(
                "gentle", new Paper(200, 200, WHITE).lit((x, y) -> (224 + 21 * x) / 255, 0),
                "steep", new Paper(120, 160, WHITE).lit((x, y) -> 0.2 + 0.8 * x, 0),
                "a soft stripe",
                        new Paper(64, 64, WHITE).lit((x, y) -> Math.min(1, 0.3 + 4 * Math.abs(x - 0.6 + 0.2 * y)), 0),
                "show-through", behind);
        blanks.forEach(
                (name, paper) -> assertThat(paper.scan().status()).as(name).isEqualTo(Scan.Status.BLANK));
    }

    @Test
    void faintButCrispWritingIsRead() {
        assertThat(accepted(new Paper(160, 160, WHITE).draw(digit(3, 35, 35, 90), 5, new Color(232, 232, 232)).image))
                .isEqualTo("3");
    }

    @Test
    void textureIsNoDigit() {
        for (int period = 2; period < 12; period++) {
            double waves = 2 * Math.PI * period;
            for (Paper texture : List.of(
                    new Paper(64, 64, WHITE).lit((x, y) -> Math.sin(waves * x) * Math.sin(waves * y) > 0 ? 1 : 0.1, 0),
                    new Paper(64, 64, WHITE).lit((x, y) -> 0.5 + 0.5 * Math.sin(waves * (x + y)), 0),
                    new Paper(8 * period, 8 * period, Color.GRAY).lit((x, y) -> 1, 60))) {
                assertThat(accepted(texture.image)).as("period %d", period).isEmpty();
            }
        }
    }

    @Test
    void theLitPartOfAPageIsNoSheetOnADesk() {
        Paper paper =
                new Paper(200, 200, WHITE).draw(digit(3, 30, 50, 90), 5, BLACK).lit((x, y) -> x < 0.35 ? 1 : 0.5, 2);
        assertThat(accepted(paper.image)).isEqualTo("3");
    }

    @Test
    void anyJumbleOfLinesAndCirclesGivesAGlyph() {
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            int width = 1 + random.nextInt(90);
            int height = 1 + random.nextInt(90);
            Paper paper = new Paper(width, height, i % 4 == 0 ? BLACK : WHITE);
            for (int shapes = random.nextInt(6); shapes > 0; shapes--) {
                Rectangle2D box = new Rectangle2D.Double(
                        random.nextInt(width) - 9, random.nextInt(height) - 9, random.nextInt(90), random.nextInt(90));
                paper.draw(
                        random.nextBoolean()
                                ? box
                                : new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()),
                        1 + random.nextInt(8),
                        new Color(random.nextInt()));
            }
            Scan scan = paper.scan();
            boolean empty = Arrays.equals(scan.image().pixels(), new byte[28 * 28]);
            assertThat(empty).as("picture %d", i).isEqualTo(scan.status() == Scan.Status.BLANK);
        }
    }

    @Test
    void aStraightOneMayTouchThePicturesEdge() {
        assertThat(accepted(new Paper(90, 90, WHITE).draw(new Line2D.Double(30, 30, 30, 90), 3, BLACK).image))
                .isEqualTo("1");
    }

    @Test
    void aSmudgeInsideAZeroIsNoCircledDigit() {
        Paper paper = new Paper(100, 100, WHITE)
                .draw(new Ellipse2D.Double(25, 20, 50, 60), 3, BLACK)
                .draw(new Line2D.Double(50, 38, 50, 62), 2, new Color(232, 232, 232));
        assertThat(accepted(paper.image)).isEqualTo("0");
    }
}
