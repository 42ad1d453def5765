package io.inksieve.feature;

import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void keepsEveryComponentAndHoleAndAddsNoInk() {
        for (Glyph glyph : Shapes.assorted()) {
            Shapes.Ink ink = Shapes.inkOf(glyph);
            Shapes.Ink thin = skeleton(ink);
            assertThat(Topology.components(thin)).isEqualTo(Topology.components(ink));
            assertThat(Topology.holes(thin)).isEqualTo(Topology.holes(ink));
            assertThat(glyph(thin.minus(ink)).isBlank()).isTrue();
        }
    }

    @Test
    void aBarBecomesItsMiddleLine() {
        assertThat(glyph(skeleton(rectangle(10, 4, 14, 27))).bits())
                .isEqualTo(glyph(rectangle(12, 6, 12, 25)).bits());
    }

    @Test
    void aSquareOfFourPixelsLeavesOne() {
        assertThat(IntStream.of(glyph(skeleton(rectangle(5, 5, 6, 6))).bits())
                        .map(Integer::bitCount)
                        .sum())
                .isOne();
    }

    @Test
    void distancesRunToTheLineOrElseToTheFartherEdge() {
        float[] features = Extracted.from(FeatureSet.THINNING_DISTANCE, glyph(rectangle(9, 0, 9, 31)));
        int[] sevenths =
                IntStream.range(0, 128).map(i -> Math.round(7 * features[i])).toArray();
        assertThat(sevenths).startsWith(2, 1, 0, 1, 2, 3, 4, 5).endsWith(7, 6, 5, 4, 4, 5, 6, 7);
        assertThat(Arrays.copyOfRange(sevenths, 64 + 16, 64 + 24)).containsOnly(0);
    }

    @Test
    void distancesEqualAScanOfTheNaiveSkeleton() {
        Extracted.assertAgrees(
                FeatureSet.THINNING_DISTANCE,
                glyph -> {
                    Shapes.Ink thin = Topology.thinned(glyph);
                    Shapes.Ink grid =
                            (x, y) -> IntStream.range(0, 16).anyMatch(i -> thin.at(4 * x + i % 4, 4 * y + i / 4));
                    float[] features = new float[128];
                    for (int i = 0; i < 64; i++) {
                        features[i] = distance(grid, i % 8, i / 8) / 7f;
                        features[64 + i] = distance((x, y) -> grid.at(y, x), i % 8, i / 8) / 7f;
                    }
                    return features;
                },
                1e-6f);
    }

    private static int distance(Shapes.Ink grid, int position, int line) {
        return IntStream.range(0, 8)
                .filter(other -> grid.at(other, line))
                .map(other -> Math.abs(other - position))
                .min()
                .orElse(Math.max(position, 7 - position));
    }

    private static Shapes.Ink skeleton(Shapes.Ink ink) {
        Glyph thin = new Glyph();
        System.arraycopy(new Skeleton().of(glyph(ink).bits()), 0, thin.bits(), 0, Glyph.SIDE);
        return Shapes.inkOf(thin);
    }
}
