package io.inksieve.feature;

import static io.inksieve.feature.Extracted.assertAgrees;
import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.inkOf;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes.Ink;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ZoningTest {
    @Test
    void densitiesAgreeWithAnAverageOverEachZone() {
        assertAgrees(
                FeatureSet.MULTI_ZONING,
                glyph -> {
                    float[] shares = new float[123];
                    int next = 0;
                    for (int grid : new int[] {31, 13, 23, 32, 33, 14, 41, 44, 61, 16, 62, 26, 66}) {
                        int rows = grid / 10;
                        int columns = grid % 10;
                        for (int zone = 0; zone < rows * columns; zone++) {
                            int wanted = zone;
                            shares[next++] = (float) IntStream.range(0, 1024)
                                    .filter(i -> part(i / 32, rows) * columns + part(i % 32, columns) == wanted)
                                    .map(i -> inkOf(glyph).at(i % 32, i / 32) ? 1 : 0)
                                    .average()
                                    .orElseThrow();
                        }
                    }
                    return shares;
                },
                1e-6f);
    }

    /** The part that holds the middle of a pixel. */
    private static int part(int place, int parts) {
        return (int) ((place + 0.5) * parts / 32);
    }

    @Test
    void neighbouringCellsShareTwoColumns() {
        float[] expected = new float[16];
        expected[4] = 0.5f;
        expected[5] = 1;
        expected[6] = 0.25f;
        assertThat(Extracted.from(
                        FeatureSet.ZONE_OPERATORS, glyph(rectangle(7, 12, 9, 12).plus(dot(15, 12)))))
                .startsWith(expected);
    }

    @Test
    void levelInkScoresOverAHalfAndUprightInkUnder() {
        // One line of 10 against 10 lines of 1: (1 + (100 - 10) / 1000) / 2.
        assertThat(Extracted.from(FeatureSet.ZONE_OPERATORS, glyph(rectangle(0, 12, 31, 12)))[16 + 6])
                .isEqualTo(0.545f);
        assertThat(Extracted.from(FeatureSet.ZONE_OPERATORS, glyph(rectangle(20, 0, 20, 31)))[16 + 6])
                .isEqualTo(0.455f);
    }

    @Test
    void theLastTwoAreTheAspectAndTheShareInTheLowerHalf() {
        Ink ell = rectangle(4, 2, 4, 11).plus(rectangle(4, 11, 10, 11));
        assertThat(Extracted.from(FeatureSet.ZONE_OPERATORS, glyph(ell))).endsWith(0.7f, 11f / 16);
        assertThat(Extracted.from(FeatureSet.ZONE_OPERATORS, new Glyph())).endsWith(0, 0);
    }
}
