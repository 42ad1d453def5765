package io.inksieve.image;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.image;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalisationTest {
    @Test
    void boxFillsTheLongSideAndTakesTheRootOfTheAspectRatio() {
        assertThat(make(Normalisation.BOX, image(40, 30, rectangle(3, 5, 8, 28)))
                        .bits())
                .isEqualTo(glyph(rectangle(8, 0, 23, 31)).bits());
        assertThat(make(Normalisation.BOX, image(40, 30, rectangle(16, 0, 39, 5)))
                        .bits())
                .isEqualTo(glyph(rectangle(0, 8, 31, 23)).bits());
    }

    @Test
    void boxIgnoresInkUnderHalfTheDarkest() {
        Images clean = image(28, 28, rectangle(10, 4, 15, 23));
        byte[] smudged = clean.pixels().clone();
        smudged[0] = 127;
        assertThat(make(Normalisation.BOX, new Images(28, 28, smudged)).grey())
                .isEqualTo(make(Normalisation.BOX, clean).grey());
    }

    @Test
    void momentCentresTheCentroidRatherThanTheBox() {
        Images tee = image(60, 50, rectangle(12, 5, 27, 19).plus(rectangle(16, 5, 23, 34)));
        Spread spread = Spread.of(make(Normalisation.MOMENT, tee));
        assertThat(spread.x()).isCloseTo(0, within(0.05));
        assertThat(spread.y()).isCloseTo(0, within(0.3));
        assertThat(Spread.of(make(Normalisation.BOX, tee)).y()).isCloseTo(-2.5 * 32 / 30, within(0.2));
    }

    @Test
    void momentSpansFourPointTwoDeviations() {
        Spread spread = Spread.of(make(Normalisation.MOMENT, image(50, 70, rectangle(4, 3, 18, 62))));
        assertThat(Math.sqrt(spread.yy())).isCloseTo(32 / 4.2, within(0.15));
        assertThat(Math.sqrt(spread.xx())).isCloseTo(16 / 4.2, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.7, 0.3, 0.9})
    void momentRemovesSlantAndBoxKeepsIt(double slant) {
        Images leaning = image(60, 40, (x, y) -> Math.abs(x - 30 - slant * (y - 20)) < 4);
        assertThat(Spread.of(make(Normalisation.MOMENT, leaning)).slant()).isCloseTo(0, within(0.01));
        assertThat(Spread.of(make(Normalisation.BOX, leaning)).slant() / slant).isGreaterThan(0.8);
    }

    @Test
    void noMoreThanFortyFiveDegreesOfSlantIsRemoved() {
        Images shallow = image(100, 20, (x, y) -> Math.abs(x - 50 - 3 * (y - 10)) < 8);
        assertThat(Spread.of(make(Normalisation.MOMENT, shallow)).slant()).isGreaterThan(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"BOX", "MOMENT"})
    void placeAndSizeHardlyMatter(Normalisation method) {
        Shapes.Ink ring = rectangle(0, 0, 13, 19).minus(rectangle(4, 4, 9, 15));
        Glyph small = make(method, image(14, 20, ring));
        Glyph moved = make(method, image(41, 37, (x, y) -> ring.at(x - 22, y - 9)));
        Glyph large = make(method, image(60, 60, (x, y) -> ring.at(x / 3, y / 3)));
        assertThat(moved.grey()).isEqualTo(small.grey());
        assertThat(IntStream.range(0, 32)
                        .map(y -> Integer.bitCount(small.bits()[y] ^ large.bits()[y]))
                        .sum())
                .isLessThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void faintInkIsBroughtToFullStrength(Normalisation method) {
        byte[] faint = new byte[100];
        Arrays.fill(faint, (byte) 3);
        assertThat(Shapes.level(make(method, new Images(10, 10, faint)), 16, 16))
                .isEqualTo(255);
    }

    @ParameterizedTest
    @EnumSource(names = {"BOX", "MOMENT"})
    void onePixelBecomesACentredBlob(Normalisation method) {
        Glyph blob = make(method, image(1, 1, dot(0, 0)));
        assertThat(blob.isBlank()).isFalse();
        assertThat(Spread.of(blob).x()).isCloseTo(0, within(0.1));
        assertThat(make(method, image(28, 28, dot(27, 0))).grey()).isEqualTo(blob.grey());
    }

    @ParameterizedTest
    @EnumSource
    void aReusedMakerAndGlyphKeepNothingOfTheLastImage(Normalisation method) {
        GlyphNormaliser normaliser = new GlyphNormaliser(method);
        Glyph glyph = new Glyph();
        Images bar = image(9, 30, rectangle(2, 0, 5, 29));
        normaliser.make(image(30, 9, (x, y) -> true), 0, glyph);
        normaliser.make(bar, 0, glyph);
        assertThat(glyph.grey()).isEqualTo(make(method, bar).grey());
        normaliser.make(image(9, 30, (x, y) -> false), 0, glyph);
        assertThat(glyph.isBlank()).isTrue();
        assertThat(glyph.grey()).containsOnly(0);
    }

    @ParameterizedTest
    @EnumSource
    void bitsAreThePixelsOfAtLeastHalfInk(Normalisation method) {
        Glyph made = make(method, DrawnDigits.draw(1, 1).images());
        assertThat(made.bits())
                .isEqualTo(Shapes.shaded((x, y) -> Shapes.level(made, x, y)).bits());
    }

    private static Glyph make(Normalisation method, Images images) {
        Glyph glyph = new Glyph();
        new GlyphNormaliser(method).make(images, 0, glyph);
        return glyph;
    }
}
