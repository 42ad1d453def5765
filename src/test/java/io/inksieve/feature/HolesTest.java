package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.inkOf;
import static io.inksieve.testing.Shapes.rectangle;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import io.inksieve.testing.Shapes.Ink;
import org.junit.jupiter.api.Test;

class HolesTest {
    private static float[] holes(Ink ink) {
        return copyOfRange(Extracted.from(FeatureSet.CONTOUR, glyph(ink)), 30, 37);
    }

    @Test
    void theTwoLargestAreDescribedInOrderOfSize() {
        Ink perforated = rectangle(0, 0, 31, 31)
                .minus(dot(3, 3))
                .minus(rectangle(20, 5, 21, 6))
                .minus(rectangle(9, 20, 11, 23));
        assertThat(holes(perforated)).containsExactly(3, 12, -5.5f, -6, 4, 5, 10);
    }

    @Test
    void paperDoesNotLeakThroughACornerButDoesThroughTheBorder() {
        assertThat(holes((x, y) -> Math.abs(x - 8) + Math.abs(y - 8) == 2)).containsExactly(1, 5, -7.5f, 7.5f, 0, 0, 0);
        assertThat(holes(rectangle(20, 5, 31, 15).minus(rectangle(25, 8, 31, 10))))
                .containsOnly(0);
    }

    @Test
    void holesAndComponentsAreAsManyAsASearchByPixelsFinds() {
        for (Glyph glyph : Shapes.assorted()) {
            assertThat(holes(inkOf(glyph))[0]).isEqualTo(Topology.holes(inkOf(glyph)));
            assertThat(new ConnectedComponents().findLargest(glyph.bits(), true, new int[32]))
                    .isEqualTo(Topology.components(inkOf(glyph)));
        }
    }
}
