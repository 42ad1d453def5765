package io.inksieve.feature;

import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.image.Glyph;
import io.inksieve.testing.Shapes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtractionTest {
    @Test
    void everySetFillsExactlyItsWidthWhateverWasExtractedBefore() {
        Extraction reused = new Extraction();
        for (Glyph glyph : Shapes.assorted()) {
            for (Extractor extractor : Extractor.values()) {
                float[] row = new float[extractor.width() + 2];
                Arrays.fill(row, Float.NaN);
                reused.extract(extractor, glyph, row, 1);
                assertThat(IntStream.range(0, row.length).filter(i -> !Float.isFinite(row[i])))
                        .as(extractor.key())
                        .containsExactly(0, row.length - 1);
                assertThat(copyOfRange(row, 1, row.length - 1))
                        .as(extractor.key())
                        .isEqualTo(Extracted.from(extractor, glyph));
            }
        }
    }
}
