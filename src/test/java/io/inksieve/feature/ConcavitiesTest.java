package io.inksieve.feature;

import static io.inksieve.feature.Extracted.assertAgrees;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.inkOf;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes.Ink;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConcavitiesTest {
    private static Ink sampled(Glyph glyph) {
        return (x, y) -> inkOf(glyph).at((int) Math.floor((x + 0.5) * 32 / 15), (int) Math.floor((y + 0.5) * 32 / 18));
    }

    private static boolean sees(Ink ink, int x, int y, int dx, int dy) {
        return IntStream.range(1, 18).anyMatch(r -> ink.at(x + r * dx, y + r * dy));
    }

    private static int kind(Ink ink, int x, int y) {
        String sides = (sees(ink, x, y, 0, -1) ? "N" : "")
                + (sees(ink, x, y, 1, 0) ? "E" : "")
                + (sees(ink, x, y, 0, 1) ? "S" : "")
                + (sees(ink, x, y, -1, 0) ? "W" : "");
        if (!sides.equals("NESW")) {
            return Arrays.asList("NE", "ES", "SW", "NW", "ESW", "NSW", "NEW", "NES")
                    .indexOf(sides);
        }
        int[][] diagonals = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
        return 9
                + IntStream.range(0, 4)
                        .filter(i -> !sees(ink, x, y, diagonals[i][0], diagonals[i][1]))
                        .findFirst()
                        .orElse(-1);
    }

    @Test
    void aFrameIsClosedAndWithoutItsRightSideIsOpenThatWay() {
        // The inside is sampled 13 columns wide, 7 of them in the left zones, and 16 rows high.
        Ink page = rectangle(0, 0, 31, 31);
        float[] closed = new float[78];
        float[] open = new float[78];
        for (int zone = 0; zone < 6; zone++) {
            int height = zone / 2 == 1 ? 6 : 5;
            closed[13 * zone + 8] = height * (7 - zone % 2);
            open[13 * zone + 5] = height * 7;
        }
        assertThat(Extracted.from(FeatureSet.CONCAVITIES, glyph(page.minus(rectangle(2, 2, 29, 29)))))
                .containsExactly(closed);
        assertThat(Extracted.from(FeatureSet.CONCAVITIES, glyph(page.minus(rectangle(2, 2, 31, 29)))))
                .containsExactly(open);
    }

    @Test
    void agreesWithASearchFromEveryPixel() {
        assertAgrees(
                FeatureSet.CONCAVITIES,
                glyph -> {
                    Ink ink = sampled(glyph);
                    float[] counts = new float[78];
                    for (int y = 0; y < 18; y++) {
                        for (int x = 0; x < 15; x++) {
                            if (!ink.at(x, y) && kind(ink, x, y) >= 0) {
                                counts[13 * (y / 6 * 2 + x / 8) + kind(ink, x, y)]++;
                            }
                        }
                    }
                    return counts;
                },
                0);
    }
}
