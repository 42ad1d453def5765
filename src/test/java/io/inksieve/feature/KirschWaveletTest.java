package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each of the six filter steps divides a plane's sum by the root of 2, so its 16 coefficients add up to an eighth. */
class KirschWaveletTest {
    @Test
    void aDotGivesSixNeighboursFiveAndTwoNeighboursThree() {
        assertThat(planeSums(dot(9, 20))).containsExactly(new double[] {36, 36, 36, 36, 1}, within(1e-3));
    }

    @Test
    void aLineRespondsMostInItsOwnPlane() {
        // The rows beside the line give 18 * 15 + 2 * 10 + 2 * 5 each, and its own 18 * 6 + 4 * 3.
        assertThat(planeSums(rectangle(6, 9, 25, 9))[0]).isCloseTo(720, within(1e-2));
        assertThat(planeSums(rectangle(9, 6, 9, 25))[1]).isCloseTo(720, within(1e-2));
        // Across it they give 18 * 1 + 2 * 6 + 2 * 5, and 18 * 2 + 4 * 5.
        assertThat(planeSums(rectangle(6, 9, 25, 9))[1]).isCloseTo(136, within(1e-2));
    }

    @Test
    void equalsEquation43FollowedByThreeDaubechiesSteps() {
        double[] taps = Wavelets.DAUBECHIES;
        double[][] low = new double[4][];
        Arrays.setAll(low, i -> Wavelets.weights(i, n -> Math.floorMod(n - 1, 32), taps, taps, taps));
        Extracted.assertAgrees(
                FeatureSet.KIRSCH_WAVELET,
                glyph -> {
                    Plane ink = Plane.of(Shapes.inkOf(glyph)).cropped();
                    List<Plane> planes = List.of(edges(ink, 0), edges(ink, 2), edges(ink, 1), edges(ink, 3), ink);
                    float[] features = new float[80];
                    for (int i = 0; i < 80; i++) {
                        features[i] = (float) planes.get(i / 16).weighted(low[i % 4], low[i / 4 % 4]);
                    }
                    return features;
                },
                1e-3f);
    }

    private static Plane edges(Plane ink, int k) {
        Plane one = ink.filtered(template(k));
        Plane opposite = ink.filtered(template(k + 4));
        Plane larger = (x, y) -> Math.max(Math.abs(one.at(x, y)), Math.abs(opposite.at(x, y)));
        return larger.cropped();
    }

    /** 5 S - 3 T of equation 4.2, with the neighbours numbered as in figure 4.1. */
    private static int[][] template(int k) {
        int[][] neighbours = {{0, 1, 2}, {7, -1, 3}, {6, 5, 4}};
        return Stream.of(neighbours)
                .map(row -> IntStream.of(row)
                        .map(a -> a < 0 ? 0 : Math.floorMod(a - k, 8) < 3 ? 5 : -3)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static double[] planeSums(Shapes.Ink ink) {
        float[] features = Extracted.from(FeatureSet.KIRSCH_WAVELET, glyph(ink));
        double[] sums = new double[5];
        for (int i = 0; i < features.length; i++) {
            sums[i / 16] += 8.0 * features[i];
        }
        return sums;
    }
}
