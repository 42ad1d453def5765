package io.inksieve.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.data.FingerprintIndex;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.image.Fingerprints;
import io.inksieve.report.ModelSummary;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What users stored in format 2 must open, and mean the same, in every later release. Never renew this file. */
class FormatTwoTest {
    private static final Path FILE = Path.of("src/test/resources/model-2/model.inksieve");

    /** It was trained on these 300 images, by w0 to w59 with five each, of whom 24 were held out for its promise. */
    @Test
    void theModelStillKnowsItsImagesWritersAndPromise() {
        Model model = ModelFile.read(FILE);
        Fingerprints images = Fingerprints.of(DrawnDigits.draw(300, 1).images());
        FingerprintIndex index = new FingerprintIndex(model.trainedOn().images());
        int[] seen = IntStream.range(0, 300)
                .filter(image -> model.trainedOn().hasWriter("w" + image / 5))
                .toArray();
        assertThat(seen).hasSize(180);
        assertThat(model.trainedOn().images()).isEqualTo(images.select(seen));
        assertThat(IntStream.range(0, 300)
                        .filter(image -> index.hasCopyOf(images, image))
                        .toArray())
                .isEqualTo(seen);
        assertThat(model.trainedOn().complete()).isTrue();
        assertThat(model.validation()).hasSameSizeAs(ThresholdSweep.GRID);
        assertThat(ModelSummary.of(model)).contains("at most 30%", "for new writers like the 24 of the 120");
    }
}
