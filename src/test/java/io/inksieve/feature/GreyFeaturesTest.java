package io.inksieve.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GreyFeaturesTest {
    @Test
    void aRampIsSplitBetweenTheTwoNearestDirections() {
        // Sobel gives 8 times the slope, here (40, 16): 24 along the axis and 16 root 2 along the diagonal.
        float[] features = Extracted.from(FeatureSet.GREY_GRADIENT, Shapes.shaded((x, y) -> 5 * x + 2 * (31 - y)));
        float[] middle = new float[8];
        for (int direction = 0; direction < 8; direction++) {
            middle[direction] = 255 * features[36 * direction + 6 * 2 + 3];
        }
        assertArrayEquals(new float[] {24, 22.627f, 0, 0, 0, 0, 0, 0}, middle, 0.02f);
    }

    @Test
    void greyGradientEqualsTheLawOfSinesAndGaussianPooling() {
        double spacing = 32 / 6.0;
        double sigma = Math.sqrt(2) * spacing / Math.PI;
        double[][] pools = new double[6][32];
        for (int i = 0; i < 6 * 32; i++) {
            int pool = i / 32;
            double z = (i % 32 + 0.5 - (pool + 0.5) * spacing) / sigma;
            pools[pool][i % 32] = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / sigma;
        }
        Extracted.assertAgrees(
                FeatureSet.GREY_GRADIENT,
                glyph -> {
                    float[] features = new float[288];
                    for (int direction = 0; direction < 8; direction++) {
                        Plane plane = component(glyph, direction * Math.PI / 4).cropped();
                        for (int i = 0; i < 36; i++) {
                            features[36 * direction + i] = (float) plane.weighted(pools[i % 6], pools[i / 6]);
                        }
                    }
                    return features;
                },
                1e-3f);
    }

    @Test
    void pixelsRunFromZeroToOneRowByRow() {
        float[] features = Extracted.from(FeatureSet.PIXELS, Shapes.shaded((x, y) -> y == 1 ? 51 * (x % 6) : 0));
        assertThat(Arrays.copyOfRange(features, 31, 38)).containsExactly(0, 0, 0.2f, 0.4f, 0.6f, 0.8f, 1);
    }

    private static Plane component(Glyph glyph, double direction) {
        Plane grey = (x, y) -> Shapes.level(glyph, x, y) / 255.0;
        return (x, y) -> {
            double gx = grey.sobelX().at(x, y);
            double gy = grey.sobelY().at(x, y);
            double off = Math.abs(Math.IEEEremainder(Math.atan2(gy, gx) - direction, 2 * Math.PI));
            return off >= Math.PI / 4 ? 0 : Math.hypot(gx, gy) * Math.sin(Math.PI / 4 - off) * Math.sqrt(2);
        };
    }
}
