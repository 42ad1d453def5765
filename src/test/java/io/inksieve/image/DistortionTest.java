package io.inksieve.image;

import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.image;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.math.RandomStream;
import io.inksieve.testing.Shapes;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistortionTest {
    /** Undistorted, its glyph has ink in columns 9 to 22 and rows 3 to 28. */
    private static final Images BAR = image(40, 90, rectangle(10, 5, 29, 84));

    private static final RandomStream RANDOM = RandomStream.of(1, "test");
    private static final Distortion ALL = new Distortion(8, 0.1f, 0.1f, 1, 1.5f, 0.2f);

    @Test
    void shiftsFillTheirRange() {
        Distortion limits = new Distortion(0, 0, 0, 2, 0, 0);
        assertSpans(limits, glyph -> Spread.of(glyph).x(), -2, 2);
        assertSpans(limits, glyph -> Spread.of(glyph).y(), -2, 2);
    }

    @Test
    void rotationsFillTheirRange() {
        assertSpans(new Distortion(12, 0, 0, 0, 0, 0), glyph -> Spread.of(glyph).degrees(), -12, 12);
    }

    @Test
    void shearsFillTheirRange() {
        assertSpans(
                new Distortion(0, 0, 0.3f, 0, 0, 0), glyph -> Spread.of(glyph).slant(), -0.3, 0.3);
    }

    @Test
    void scalesFillTheirRange() {
        Distortion limits = new Distortion(0, 0.15f, 0, 0, 0, 0);
        assertSpans(limits, glyph -> 32 / 4.2 / Math.sqrt(Spread.of(glyph).yy()), 0.85, 1.15);
    }

    @Test
    void inkFadesToItsLimitAndSaturatesAtBlack() {
        assertSpans(new Distortion(0, 0, 0, 0, 0, 0.4f), glyph -> Shapes.level(glyph, 16, 16), 0.6 * 255, 255);
    }

    @Test
    void elasticMovesEdgesNoFurtherThanItsLimit() {
        Shapes.Ink fringe = rectangle(7, 1, 24, 30).minus(rectangle(12, 6, 19, 25));
        Shapes.Ink plain = Shapes.inkOf(make(Distortion.NONE, RANDOM, 0));
        for (int draw = 0; draw < 50; draw++) {
            Shapes.Ink bent = Shapes.inkOf(make(new Distortion(0, 0, 0, 0, 2, 0), RANDOM, draw));
            Shapes.Ink changed = bent.minus(plain).plus(plain.minus(bent));
            assertThat(glyph(changed).isBlank()).isFalse();
            assertThat(glyph(changed.minus(fringe)).bits()).containsOnly(0);
        }
    }

    @Test
    void streamAndDrawDecideTheGlyph() {
        byte[] grey = make(ALL, RANDOM, 5).grey();
        assertThat(make(ALL, RANDOM, 5).grey()).isEqualTo(grey);
        assertThat(make(ALL, RANDOM, 6).grey()).isNotEqualTo(grey);
        assertThat(make(ALL, RANDOM.fork(0), 5).grey()).isNotEqualTo(grey);
    }

    @Test
    void limitsOfZeroChangeNothing() {
        Glyph plain = new Glyph();
        new GlyphNormaliser(Normalisation.MOMENT).make(BAR, 0, plain);
        assertThat(make(Distortion.NONE, RANDOM, 9).grey()).isEqualTo(plain.grey());
    }

    /** Over many draws, the measure's extremes lie within a tenth of the range from its ends. */
    private static void assertSpans(Distortion limits, ToDoubleFunction<Glyph> measure, double from, double to) {
        DoubleSummaryStatistics seen = IntStream.range(0, 100)
                .mapToObj(draw -> make(limits, RANDOM, draw))
                .mapToDouble(measure)
                .summaryStatistics();
        assertThat(seen.getMin()).isCloseTo(from, within((to - from) / 10));
        assertThat(seen.getMax()).isCloseTo(to, within((to - from) / 10));
    }

    private static Glyph make(Distortion limits, RandomStream random, int draw) {
        Glyph glyph = new Glyph();
        new GlyphNormaliser(Normalisation.MOMENT).make(BAR, 0, limits, random, draw, glyph);
        return glyph;
    }
}
