package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class OutlineShapeTest {
    @Test
    void eachSideOfASquareIsEightStretches() {
        float[] steps = Extracted.from(FeatureSet.OUTLINE_DIRECTIONS, glyph(rectangle(3, 4, 13, 14)));
        float[][] sides = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
        for (int i = 0; i < 32; i++) {
            assertThat(copyOfRange(steps, 2 * i, 2 * i + 2)).containsExactly(sides[i / 8]);
        }
    }

    @Test
    void aStretchRoundACornerIsTheMeanOfItsSteps() {
        // Of 64 steps, the first 5 go down; the third stretch holds the last of them and one to the right.
        float[] steps = Extracted.from(FeatureSet.OUTLINE_DIRECTIONS, glyph(rectangle(0, 0, 27, 5)));
        assertThat(copyOfRange(steps, 2, 8)).containsExactly(0, -1, 0.5f, -0.5f, 1, 0);
    }

    @Test
    void aSquareHasItsCentreAndEveryFourthHarmonic() {
        // A square with corner c, walked from there, has the coefficients 8 c / (pi k)^2 for k = 1, -3, 5, -7.
        float[] expected = new float[30];
        expected[14] = 12 - 15.5f;
        expected[15] = 15.5f - 10;
        for (int k = -7; k <= 7; k += 4) {
            expected[2 * (k + 7)] = (float) (8 * -9 / Math.pow(Math.PI * k, 2));
            expected[2 * (k + 7) + 1] = -expected[2 * (k + 7)];
        }
        assertThat(copyOfRange(Extracted.from(FeatureSet.CONTOUR, glyph(rectangle(3, 1, 21, 19))), 0, 30))
                .containsExactly(expected, within(0.01f));
    }

    @Test
    void withoutAnOutlineAllIsZero() {
        assertThat(Extracted.from(FeatureSet.CONTOUR, glyph(dot(3, 3)))).containsOnly(0);
        assertThat(Extracted.from(FeatureSet.OUTLINE_DIRECTIONS, glyph(dot(3, 3))))
                .containsOnly(0);
    }
}
