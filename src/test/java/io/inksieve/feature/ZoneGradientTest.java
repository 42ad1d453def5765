package io.inksieve.feature;

import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ZoneGradientTest {
    @Test
    void gradientsPointIntoTheInkAndTheLargestSumIsOne() {
        // The corner of a block lies in zone 9, at columns 8 to 15 and rows 11 to 15. An edge gives 8 for each pixel of
        // its length, which is 2 on the left and 4 on top. Zone 13, below, holds 5 rows of the left edge, and zone 10
        // holds 8 columns of the top edge, which no sum exceeds.
        float[] sums = Extracted.from(FeatureSet.ZONE_GRADIENT, glyph(rectangle(12, 14, 29, 29)));
        assertThat(copyOfRange(sums, 4 * 9, 4 * 11)).containsExactly(16f / 64, 0, 0, 32f / 64, 0, 0, 0, 1);
        assertThat(copyOfRange(sums, 4 * 13, 4 * 14)).containsExactly(40f / 64, 0, 0, 0);
    }

    @Test
    void stripesGiveOppositeDirectionsThatDoNotCancel() {
        // Every pixel has a gradient of 4, half of them each way; zone 5 has 6 rows, and zone 9 has 5.
        float[] sums = Extracted.from(FeatureSet.ZONE_GRADIENT, glyph((x, y) -> x % 4 < 2));
        assertThat(copyOfRange(sums, 4 * 5, 4 * 6)).containsExactly(1, 0, 1, 0);
        assertThat(copyOfRange(sums, 4 * 9, 4 * 10)).containsExactly(5f / 6, 0, 5f / 6, 0);
    }
}
