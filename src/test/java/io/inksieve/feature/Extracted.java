package io.inksieve.feature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Features by way of {@link FeatureExtractor}. */
final class Extracted {
    private Extracted() {}

    static float[] from(FeatureSet featureSet, Glyph glyph) {
        float[] features = new float[featureSet.width()];
        new FeatureExtractor().extract(featureSet, glyph, features, 0);
        return features;
    }

    /** Compares with {@code naive} on assorted glyphs, through one reused instance and into the middle of an array. */
    static void assertAgrees(FeatureSet featureSet, Function<Glyph, float[]> naive, float tolerance) {
        FeatureExtractor extractor = new FeatureExtractor();
        List<Glyph> glyphs = Shapes.assorted();
        for (int i = 0; i < glyphs.size(); i++) {
            float[] actual = new float[featureSet.width() + 6];
            Arrays.fill(actual, Float.NaN);
            float[] expected = actual.clone();
            System.arraycopy(naive.apply(glyphs.get(i)), 0, expected, 3, featureSet.width());
            extractor.extract(featureSet, glyphs.get(i), actual, 3);
            assertArrayEquals(expected, actual, tolerance, "glyph " + i);
        }
    }
}
