package io.inksieve.feature;

import static io.inksieve.feature.Extracted.assertAgrees;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.level;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallImageTest {
    private static float small(Glyph glyph, int x, int y) {
        return IntStream.range(0, 4)
                        .map(i -> level(glyph, 2 * x + i % 2, 2 * y + i / 2))
                        .sum()
                / 1020f;
    }

    /** |5 S - 3 T| of equations 2 and 3, with neighbours clockwise from the top left. */
    private static float response(Glyph glyph, int x, int y, int k) {
        int[] dx = {-1, 0, 1, 1, 1, 0, -1, -1};
        int[] dy = {-1, -1, -1, 0, 1, 1, 1, 0};
        float sum = 0;
        for (int n = 0; n < 8; n++) {
            sum += (n < 3 ? 5 : -3) * small(glyph, x + dx[(k + n) % 8], y + dy[(k + n) % 8]);
        }
        return Math.abs(sum);
    }

    @Test
    void aPixelIsTheMeanOfFour() {
        float[] expected = new float[256];
        expected[16 + 2] = 0.5f;
        expected[16 + 3] = 1;
        assertThat(Extracted.from(FeatureSet.SMALL_IMAGE, glyph(rectangle(5, 2, 7, 3))))
                .containsExactly(expected);
    }

    @Test
    void kirschMapsFollowEquationFour() {
        assertAgrees(
                FeatureSet.KIRSCH,
                glyph -> {
                    int[] masks = {0, 2, 1, 3};
                    float[] means = new float[80];
                    for (int y = 0; y < 16; y++) {
                        for (int x = 0; x < 16; x++) {
                            int cell = y / 4 * 4 + x / 4;
                            for (int map = 0; map < 4; map++) {
                                means[16 * map + cell] += Math.max(
                                                response(glyph, x, y, masks[map]),
                                                response(glyph, x, y, masks[map] + 4))
                                        / 16;
                            }
                            means[64 + cell] += small(glyph, x, y) / 16;
                        }
                    }
                    return means;
                },
                1e-4f);
    }
}
