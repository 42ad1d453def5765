package io.inksieve.feature;

import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeometryTest {
    @Test
    void aCupHoldsWaterFromAboveAndEndsAtTheTop() {
        assertThat(features(rectangle(8, 4, 23, 27).minus(rectangle(9, 4, 22, 26))))
                .containsExactly(0, 0, 14 * 23, 0, 2, 1, 0, 0, 0, 0, 16, 16, 16, 1, 1, 0, 0, 0, 0, 0);
    }

    @Test
    void aCrossHasStepsFourEndsAndAJunction() {
        assertThat(features(rectangle(12, 4, 12, 27).plus(rectangle(4, 12, 27, 12))))
                .containsExactly(0, 0, 0, 0, 1, 1, 8, 0, 15, 0, 1, 24, 1, 2, 1, 1, 0, 1, 0, 0);
    }

    @Test
    void anEightHasTwoLoopsAndNoEnds() {
        Shapes.Ink eight =
                rectangle(8, 2, 23, 29).minus(rectangle(9, 3, 22, 19)).minus(rectangle(9, 21, 22, 28));
        assertThat(features(eight)).containsExactly(0, 0, 0, 0, 2, 3, 0, 0, 0, 0, 16, 16, 16, 0, 0, 0, 0, 0, 2, 2);
    }

    @Test
    void paperHasNoFeatures() {
        assertThat(features((x, y) -> false)).containsOnly(0);
    }

    @Test
    void equalsTheDefinitionsPixelByPixel() {
        Extracted.assertAgrees(FeatureSet.GEOMETRY, GeometryTest::naive, 0);
    }

    private static float[] features(Shapes.Ink ink) {
        return Extracted.from(FeatureSet.GEOMETRY, glyph(ink));
    }

    private static float[] naive(Glyph glyph) {
        Shapes.Ink ink = Shapes.inkOf(glyph);
        int[] left = profile(ink);
        int[] right = profile((x, y) -> ink.at(31 - x, y));
        int[] inked = IntStream.range(0, 32).filter(y -> left[y] < 32).toArray();
        if (inked.length == 0) {
            return new float[20];
        }
        int top = inked[0];
        int end = inked[inked.length - 1] + 1;
        IntBinaryOperator width = (from, rows) -> IntStream.of(inked)
                .filter(y -> y >= from && y < from + rows)
                .map(y -> 32 - left[y] - right[y])
                .reduce(0, Math::max);
        float[] outline = {
            water(left),
            water(right),
            water(profile((x, y) -> ink.at(y, x))),
            water(profile((x, y) -> ink.at(y, 31 - x))),
            (float) IntStream.range(0, 32)
                    .filter(x -> ink.at(x, 16) && !ink.at(x - 1, 16))
                    .count(),
            (float) IntStream.range(0, 32)
                    .filter(y -> ink.at(16, y) && !ink.at(16, y - 1))
                    .count(),
            step(left, 1, 16),
            step(left, 16, 32),
            step(right, 1, 16),
            step(right, 16, 32),
            width.applyAsInt(top, 5),
            width.applyAsInt((top + end) / 2 - 5, 10),
            width.applyAsInt(end - 5, 5)
        };
        float[] features = Arrays.copyOf(outline, 20);
        addNodes(Topology.thinned(glyph), features);
        features[19] = Math.max(0, 1 - Topology.components(ink) + Topology.holes(ink));
        return features;
    }

    private static void addNodes(Shapes.Ink thin, float[] features) {
        for (int i = 0; i < Glyph.AREA; i++) {
            int x = i % 32;
            int y = i / 32;
            long branches = IntStream.range(0, 8)
                    .filter(k -> thin.at(x, y)
                            && !Topology.neighbour(thin, x, y, k)
                            && Topology.neighbour(thin, x, y, k + 1))
                    .count();
            if (branches == 1) {
                features[13 + y / 16 * 2 + x / 16]++;
            } else if (branches >= 3) {
                features[17 + y / 16]++;
            }
        }
    }

    private static int[] profile(Shapes.Ink ink) {
        return IntStream.range(0, 32)
                .map(y -> IntStream.range(0, 32)
                        .filter(x -> ink.at(x, y))
                        .findFirst()
                        .orElse(32))
                .toArray();
    }

    private static int water(int[] depths) {
        IntBinaryOperator rim =
                (from, to) -> Arrays.stream(depths, from, to).min().orElseThrow();
        return IntStream.range(0, 32)
                .map(i -> depths[i] - Math.max(rim.applyAsInt(0, i + 1), rim.applyAsInt(i, 32)))
                .sum();
    }

    private static int step(int[] depths, int from, int to) {
        return IntStream.range(from, to)
                .filter(y -> Math.max(depths[y], depths[y - 1]) < 32)
                .map(y -> Math.abs(depths[y] - depths[y - 1]))
                .reduce(0, Math::max);
    }
}
