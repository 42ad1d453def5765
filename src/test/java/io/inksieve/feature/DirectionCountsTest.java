package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static io.inksieve.testing.Shapes.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Sets II, IV and V. The shapes lie within the second cell of the second row. */
class DirectionCountsTest {
    private static final Shapes.Ink SQUARE = rectangle(10, 10, 13, 13);

    @Test
    void aSquareHasSixPixelsToASideAndTwoToACorner() {
        assertCell(FeatureSet.BINARY_GRADIENT, SQUARE, 6, 2, 6, 2, 6, 2, 6, 2);
    }

    @Test
    void theMedialAxisAddsTheSlopesOfTheSquaresCore() {
        assertCell(FeatureSet.MAT_GRADIENT, SQUARE, 6, 3, 6, 3, 6, 3, 6, 3);
    }

    @Test
    void aSmoothedDotSlopesTwiceInEachDirection() {
        assertCell(FeatureSet.ROBERTS_GRADIENT, dot(12, 12), 2, 2, 2, 2, 2, 2, 2, 2);
    }

    @Test
    void directionsPointToTheInkAndTurnAnticlockwise() {
        assertCell(FeatureSet.BINARY_GRADIENT, (x, y) -> x >= 12, 16, 0, 0, 0, 0, 0, 0, 0);
        assertCell(FeatureSet.BINARY_GRADIENT, (x, y) -> y < 12, 0, 0, 16, 0, 0, 0, 0, 0);
    }

    @Test
    void binaryGradientEqualsSobelPixelByPixel() {
        Extracted.assertAgrees(
                FeatureSet.BINARY_GRADIENT,
                glyph -> counts(Plane.of(Shapes.inkOf(glyph)), Plane::sobelX, Plane::sobelY),
                0);
    }

    @Test
    void matGradientEqualsSobelOnTheDistanceToPaper() {
        Extracted.assertAgrees(
                FeatureSet.MAT_GRADIENT, glyph -> counts(depth(Shapes.inkOf(glyph)), Plane::sobelX, Plane::sobelY), 0);
    }

    @Test
    void robertsGradientEqualsTables43To45PixelByPixel() {
        int[][] smoothing = {{1, 2, 1}, {2, 4, 2}, {1, 2, 1}};
        int[][] first = {{0, 0, 0}, {0, 1, 0}, {0, 0, -1}};
        int[][] second = {{0, 0, 0}, {0, 0, 1}, {0, -1, 0}};
        Extracted.assertAgrees(
                FeatureSet.ROBERTS_GRADIENT,
                glyph -> counts(
                        Plane.of(Shapes.inkOf(glyph)).filtered(smoothing).cropped(),
                        plane -> plane.filtered(first),
                        plane -> plane.filtered(second)),
                0);
    }

    private static void assertCell(FeatureSet featureSet, Shapes.Ink ink, float... counts) {
        assertThat(Arrays.copyOfRange(Extracted.from(featureSet, glyph(ink)), 40, 48))
                .containsExactly(counts);
    }

    /** A pixel goes with the n-th erosion if the nearest paper is n king's moves away. */
    private static Plane depth(Shapes.Ink ink) {
        Plane depth = (x, y) -> {
            for (int n = 0; ; n++) {
                for (int d = -n; d <= n; d++) {
                    if (!(ink.at(x + d, y - n)
                            && ink.at(x + d, y + n)
                            && ink.at(x - n, y + d)
                            && ink.at(x + n, y + d))) {
                        return n;
                    }
                }
            }
        };
        return depth.cropped();
    }

    private static float[] counts(Plane plane, UnaryOperator<Plane> first, UnaryOperator<Plane> second) {
        float[] counts = new float[128];
        for (int y = 0; y < 32; y++) {
            for (int x = 0; x < 32; x++) {
                double gx = first.apply(plane).at(x, y);
                double gy = second.apply(plane).at(x, y);
                if (gx != 0 || gy != 0) {
                    int direction = (int) ((Math.toDegrees(Math.atan2(gy, gx)) + 360 + 22.5) / 45) % 8;
                    counts[(y / 8 * 4 + x / 8) * 8 + direction]++;
                }
            }
        }
        return counts;
    }
}
