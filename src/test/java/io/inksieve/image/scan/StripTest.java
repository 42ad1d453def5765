package io.inksieve.image.scan;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Images;
import io.inksieve.testing.FieldPictures;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripTest {
    private static final BufferedImage FIELD = FieldPictures.of("-408152", 0);

    private static double inkIn(Images strip, int fromRow, int toRow) {
        return IntStream.range(fromRow * strip.width(), toRow * strip.width())
                .map(i -> strip.pixels()[i] & 0xFF)
                .sum();
    }

    @Test
    void aTightCropIsTakenWhole() {
        Strip strip = Strip.of(FIELD);

        assertThat(strip.region()).isEqualTo(new Strip.Region(0, 0, 162, 28));
        assertThat(strip.image().width()).isEqualTo(185);
    }

    @ParameterizedTest
    @CsvSource({"40, 60, 0", "420, 480, 0", "200, 250, 0.15", "200, 300, -0.2"})
    void writingIsFoundOnAPageAndLevelled(int left, int top, double turn) {
        BufferedImage page = FieldPictures.onPage(FIELD, left, top, turn);
        Graphics2D pen = page.createGraphics();
        pen.setColor(Color.BLACK);
        pen.fillRect(0, 0, 25, 600);
        pen.fillRect(0, 20, 800, 3);
        pen.fillRect(780, 0, 2, 600);

        Strip strip = Strip.of(page);

        assertThat(strip.region().left()).as("the sign is in it").isBetween(left - 40.0, left + 20.0);
        assertThat(strip.region().width()).isBetween(290.0, 380.0);
        assertThat(inkIn(strip.image(), 3, 29)).isGreaterThan(0.97 * inkIn(strip.image(), 0, 32));
        assertThat(inkIn(strip.image(), 11, 21)).isLessThan(0.7 * inkIn(strip.image(), 0, 32));
    }

    @Test
    void chalkGivesTheStripThatInkDoes() {
        BufferedImage chalk = FieldPictures.blank(FIELD.getWidth(), FIELD.getHeight());
        for (int i = 0; i < FIELD.getWidth() * FIELD.getHeight(); i++) {
            chalk.setRGB(i / 28, i % 28, ~FIELD.getRGB(i / 28, i % 28));
        }
        byte[] expected = Strip.of(FIELD).image().pixels();
        byte[] actual = Strip.of(chalk).image().pixels();

        assertThat(IntStream.range(0, expected.length).map(i -> Math.abs((actual[i] & 0xFF) - (expected[i] & 0xFF))))
                .allMatch(gap -> gap <= 3);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 900", "5000, 2", "640, 480"})
    void barePaperOfAnyShapeHasNoInk(int width, int height) {
        Images strip = Strip.of(FieldPictures.blank(width, height)).image();

        assertThat(strip.height()).isEqualTo(Strip.HEIGHT);
        assertThat(strip.isBlank(0)).isTrue();
    }

    @Test
    void aKnownCombGetsCellsOfAUsualWidth() {
        assertThat(Strip.of(FieldPictures.blank(60, 60), 3).image().width()).isEqualTo(72);
        assertThat(Strip.of(FieldPictures.blank(900, 60), 3).image().width()).isEqualTo(120);
    }
}
