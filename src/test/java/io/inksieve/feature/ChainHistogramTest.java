package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Shapes.Ink;
import org.junit.jupiter.api.Test;

class ChainHistogramTest {
    @Test
    void aRingCountsItsOuterAndItsInnerContour() {
        // Outside, two steps along each side; inside, the four diagonals round the hole.
        float[] expected = new float[128];
        System.arraycopy(new float[] {2, 1, 2, 1, 2, 1, 2, 1}, 0, expected, 8 * 6, 8);
        assertThat(Extracted.from(
                        FeatureSet.CHAIN_HISTOGRAM,
                        glyph(rectangle(17, 9, 19, 11).minus(dot(18, 10)))))
                .containsExactly(expected);
    }

    @Test
    void oneComponentWithoutHolesCountsTheStepsOfItsOutlineWhereTheyStart() {
        Ink shape = rectangle(3, 0, 31, 4)
                .plus((x, y) -> x + y == 31)
                .plus(rectangle(9, 15, 20, 24))
                .plus(rectangle(30, 0, 30, 19));
        int[] dx = {1, 1, 0, -1, -1, -1, 0, 1};
        int[] dy = {0, -1, -1, -1, 0, 1, 1, 1};
        float[] expected = new float[128];
        int x = 3;
        int y = 0;
        for (int code : new Outline().directions(glyph(shape).bits())) {
            expected[8 * (y / 8 * 4 + x / 8) + code]++;
            x += dx[code];
            y += dy[code];
        }
        assertThat(Extracted.from(FeatureSet.CHAIN_HISTOGRAM, glyph(shape))).containsExactly(expected);
    }
}
