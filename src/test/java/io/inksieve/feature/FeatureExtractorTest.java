package io.inksieve.feature;

import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeatureExtractorTest {
    @Test
    void everySetFillsExactlyItsWidthWhateverWasExtractedBefore() {
        FeatureExtractor reused = new FeatureExtractor();
        for (Glyph glyph : Shapes.assorted()) {
            for (FeatureSet featureSet : FeatureSet.values()) {
                float[] row = new float[featureSet.width() + 2];
                Arrays.fill(row, Float.NaN);
                reused.extract(featureSet, glyph, row, 1);
                assertThat(IntStream.range(0, row.length).filter(i -> !Float.isFinite(row[i])))
                        .as(featureSet.key())
                        .containsExactly(0, row.length - 1);
                assertThat(copyOfRange(row, 1, row.length - 1))
                        .as(featureSet.key())
                        .isEqualTo(Extracted.from(featureSet, glyph));
            }
        }
    }
}
