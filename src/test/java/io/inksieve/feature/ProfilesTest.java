package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Shapes.Ink;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProfilesTest {
    /** Count, first place and last place. */
    private static float[] ray(Ink ink, int degrees) {
        float[] values = Extracted.from(FeatureSet.STRUCTURAL, glyph(ink));
        return new float[] {values[64 + degrees / 5], values[136 + degrees / 5], values[208 + degrees / 5]};
    }

    @Test
    void rowsAreCountedAndThenColumns() {
        float[] expected = new float[64];
        Arrays.fill(expected, 10, 12, 3);
        Arrays.fill(expected, 32 + 29, 64, 2);
        assertThat(Extracted.from(FeatureSet.STRUCTURAL, glyph(rectangle(29, 10, 31, 11))))
                .startsWith(expected);
    }

    @Test
    void raysFromTheCentroidCrossAFrame() {
        Ink frame = rectangle(2, 14, 18, 26).minus(rectangle(5, 16, 15, 24));
        assertThat(ray(frame, 0)).containsExactly(3, 7, 9);
        assertThat(ray(frame, 90)).containsExactly(2, 6, 7);
        // 7, 8 and 9 pixels out are 4.9, 5.7 and 6.4 up; 10 is 7.1.
        assertThat(ray(frame, 135)).containsExactly(3, 8, 10);
    }

    @Test
    void raysTurnAnticlockwiseAndReachTheCorners() {
        Ink ends = dot(1, 30).plus(dot(31, 0));
        assertThat(ray(ends, 45)).containsExactly(1, 22, 22);
        assertThat(ray(ends, 315)).containsExactly(0, 0, 0);
    }

    @Test
    void bordersMeasureThePaperBeforeTheInk() {
        // The lines are 0, 2, ... 16, and then 17, 19, ... 31.
        float[] expected = new float[68];
        Arrays.fill(expected, 32);
        Arrays.fill(expected, 2, 4, 16);
        Arrays.fill(expected, 17 + 2, 17 + 4, 12);
        Arrays.fill(expected, 34 + 8, 34 + 11, 3);
        Arrays.fill(expected, 51 + 8, 51 + 11, 24);
        assertThat(Extracted.from(FeatureSet.BORDER_DISTANCE, glyph(rectangle(16, 3, 19, 7))))
                .containsExactly(expected);
    }
}
