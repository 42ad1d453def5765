package io.inksieve.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureSet;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.testing.Shapes;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** From pixels to scaled features. */
class GlyphGraphTest {
    @ParameterizedTest
    @EnumSource
    void makesTheSameGlyphToTheLastLevel(Normalisation method) {
        Images images = awkwardImages();
        Glyph glyph = new Glyph();
        float[] expected = new float[images.count() * Glyph.AREA];
        for (int i = 0; i < images.count(); i++) {
            new GlyphNormaliser(method).make(images, i, glyph);
            System.arraycopy(levels(glyph.grey()), 0, expected, i * Glyph.AREA, Glyph.AREA);
        }
        assertArrayEquals(
                expected,
                Fragment.run(levels(images.pixels()), images.area(), Glyph.AREA, in -> GlyphGraph.grey(method, in)));
    }

    static Stream<FeatureSet> computed() {
        return Stream.of(FeatureSet.values()).filter(FeatureGraph::computes);
    }

    @ParameterizedTest
    @MethodSource("computed")
    void extractsTheSameFeatures(FeatureSet featureSet) {
        List<Glyph> glyphs = Shapes.assorted();
        float[] grey = new float[glyphs.size() * Glyph.AREA];
        float[] expected = new float[glyphs.size() * featureSet.width()];
        for (int i = 0; i < glyphs.size(); i++) {
            System.arraycopy(levels(glyphs.get(i).grey()), 0, grey, i * Glyph.AREA, Glyph.AREA);
            new FeatureExtractor().extract(featureSet, glyphs.get(i), expected, i * featureSet.width());
        }
        float[] actual = Fragment.run(grey, Glyph.AREA, featureSet.width(), in -> FeatureGraph.extract(featureSet, in));
        assertArrayEquals(expected, actual, 1e-4f);
    }

    @Test
    void scalingKeepsTheSignClampsAndRoundsTiesToEven() {
        Standardiser standardiser =
                new Standardiser(new float[] {9, 0, 0, 1, 0, 0}, new float[] {9, 1f / 32, 1f / 32, 0.5f, 2, 2});
        float[] raw = {25, 49, -4, 100, -100};
        assertThat(Fragment.run(raw, 5, 5, in -> FeatureGraph.scale(in, standardiser, 1, 5)))
                .containsExactly(2f / 16, 4f / 16, -1.5f, 127f / 16, -127f / 16);
    }

    /** Digits at full and at faint ink, paper, solid ink, a corner, lines of every slope, and noise. */
    private static Images awkwardImages() {
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        byte[] digits = DrawnDigits.draw(200, 3).images().pixels();
        for (int i = 0; i < digits.length; i++) {
            pixels.write((digits[i] & 0xFF) / (i < digits.length / 2 ? 1 : 1 + i / 784 % 100 * 2));
        }
        List<Shapes.Ink> shapes = Arrays.asList(
                (x, y) -> false,
                (x, y) -> true,
                Shapes.dot(27, 27),
                Shapes.dot(0, 0).plus(Shapes.dot(27, 27)),
                Shapes.rectangle(0, 5, 27, 5),
                Shapes.rectangle(0, 0, 0, 27),
                (x, y) -> x / 5 == y,
                (x, y) -> x / 3 == 20 - y);
        shapes.forEach(ink -> pixels.writeBytes(Shapes.image(28, 28, ink).pixels()));
        byte[] noise = new byte[5 * 784];
        new Random(1).nextBytes(noise);
        pixels.writeBytes(noise);
        return new Images(28, 28, pixels.toByteArray());
    }

    private static float[] levels(byte[] bytes) {
        float[] levels = new float[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            levels[i] = bytes[i] & 0xFF;
        }
        return levels;
    }
}
