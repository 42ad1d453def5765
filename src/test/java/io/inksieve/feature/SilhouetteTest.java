package io.inksieve.feature;

import static io.inksieve.testing.Shapes.dot;
import static io.inksieve.testing.Shapes.glyph;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SilhouetteTest {
    private static float[] extract(FeatureSet featureSet, Glyph glyph) {
        float[] values = new float[featureSet.width()];
        new FeatureExtractor().extract(featureSet, glyph, values, 0);
        return values;
    }

    private static Glyph line(int x0, int y0, int dx, int dy, int length) {
        return Shapes.shaded((x, y) ->
                IntStream.range(0, length).anyMatch(i -> x == x0 + i * dx && y == y0 + i * dy) ? 1 : 0);
    }

    private static int inked(float[] pixels) {
        return (int)
                IntStream.range(0, pixels.length).filter(i -> pixels[i] == 1).count();
    }

    @Test
    void withoutNormalisationTheImageLiesUnchangedInTheMiddle() {
        byte[] pixels = new byte[28 * 28];
        pixels[3 * 28 + 5] = (byte) 255;
        pixels[27 * 28] = 40;
        Glyph glyph = new Glyph();
        new GlyphNormaliser(Normalisation.NONE).make(new Images(28, 28, pixels), 0, glyph);
        byte[] expected = new byte[Glyph.AREA];
        expected[5 * 32 + 7] = (byte) 255;
        expected[29 * 32 + 2] = 40;
        assertThat(glyph.grey()).isEqualTo(expected);
    }

    @Test
    void theFaintestLineStaysAndALonePixelGoes() {
        assertThat(inked(extract(FeatureSet.PEELED_PIXELS, line(5, 9, 1, 0, 6))))
                .isEqualTo(6);
        assertThat(inked(extract(FeatureSet.PEELED_PIXELS, glyph(dot(9, 9))))).isZero();
    }

    @Test
    void aBlockLosesOneLayerAllRound() {
        Glyph block = Shapes.shaded((x, y) -> x >= 8 && x < 18 && y >= 6 && y < 14 ? 255 : 0);
        assertThat(inked(extract(FeatureSet.PEELED_PIXELS, block))).isEqualTo(8 * 6);
    }

    @Test
    void distancesAreNegativeLeftOfInkAndPositiveRightOfIt() {
        Glyph posts = Shapes.shaded((x, y) -> (x == 5 || x == 9) && y >= 2 && y < 6 ? 255 : 0);
        float[] distances = extract(FeatureSet.HORIZONTAL_DISTANCE, posts);
        assertThat(Arrays.copyOf(distances, 10)).containsExactly(-3, -2, -1, 0, 1, 2, -1, 0, 1, 2);
        assertThat(Arrays.copyOfRange(distances, 10 * 28, 11 * 28)).containsOnly(0);
    }

    @Test
    void aLineIsWalkedThereAndBack() {
        // South-east is direction 7 and north-west 3; codes are one more.
        assertThat(Arrays.copyOf(extract(FeatureSet.CHAIN_CODE, line(5, 5, 1, 1, 4)), 8))
                .containsExactly(8, 8, 8, 4, 4, 4, 0, 0);
    }

    @Test
    void theLargestComponentIsWalkedAnticlockwise() {
        // Peeling leaves 3x2 of the block; the line above it is smaller.
        Glyph components = Shapes.shaded(
                (x, y) -> (x >= 10 && x < 15 && y >= 10 && y < 14) || (y == 4 && x > 3 && x < 8) ? 255 : 0);
        assertThat(Arrays.copyOf(extract(FeatureSet.CHAIN_CODE, components), 8))
                .containsExactly(7, 1, 1, 3, 5, 5, 0, 0);
    }
}
