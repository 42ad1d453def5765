package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Shapes.Ink;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeMapsTest {
    /** What each of the five maps covers of the middle zone, in pixels. */
    private static int[] middle(Ink ink) {
        float[] shares = Extracted.from(FeatureSet.EDGE_MAPS, glyph(ink));
        return IntStream.range(0, 5)
                .map(map -> Math.round(25 * shares[25 * map + 12]))
                .toArray();
    }

    @Test
    void aStraightStrokeIsThinnedAndHasAnEdgeOnEitherSideInAllMapsButTheOneAcrossIt() {
        assertThat(middle(rectangle(0, 15, 31, 17))).containsExactly(10, 0, 10, 10, 5);
        assertThat(middle(rectangle(15, 0, 17, 31))).containsExactly(0, 10, 10, 10, 5);
    }

    @Test
    void aDiagonalIsMissingFromTheOtherDiagonalsMap() {
        // The zone holds 8 pixels next to the line, and 6 that are two away.
        assertThat(middle((x, y) -> x + y == 31)).containsExactly(8, 8, 14, 0, 5);
        assertThat(middle((x, y) -> x == y)).containsExactly(8, 8, 0, 14, 5);
    }

    @Test
    void zonesGoRowByRow() {
        float[] expected = new float[25];
        expected[4] = 1f / 25;
        assertThat(Extracted.from(FeatureSet.EDGE_MAPS, glyph(dot(31, 0)))).endsWith(expected);
    }
}
