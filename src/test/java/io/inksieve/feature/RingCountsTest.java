package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Shapes.Ink;
import org.junit.jupiter.api.Test;

class RingCountsTest {
    @Test
    void eachQuadrantCountsByDistanceFromTheCentroid() {
        // About (10, 20): 8 up; 3 and 5 down; 2 and 9 right; 10 left. Rings are 4/3 wide.
        Ink dots = dot(10, 12)
                .plus(dot(10, 23))
                .plus(dot(10, 25))
                .plus(dot(12, 20))
                .plus(dot(19, 20))
                .plus(dot(0, 20));
        float[] expected = new float[64];
        for (int ring : new int[] {6, 16 + 2, 16 + 3, 32 + 1, 32 + 6, 48 + 7}) {
            expected[ring] = 1;
        }
        assertThat(Extracted.from(FeatureSet.PROJECTIONS, glyph(dots))).startsWith(expected);
    }

    @Test
    void diagonalsAreCountedInPairsAndScaledByTheFullest() {
        float[] expected = new float[64];
        expected[1] = 1;
        expected[32 + 14] = 0.5f;
        expected[32 + 15] = 0.5f;
        expected[32 + 16] = 1;
        expected[32 + 17] = 0.5f;
        // Falling diagonals 28, 30, 32 and 34 hold the line, and 33 the dot.
        Ink line = (x, y) -> x + y == 3;
        assertThat(Extracted.from(FeatureSet.PROJECTIONS, glyph(line.plus(dot(2, 0)))))
                .endsWith(expected);
    }
}
