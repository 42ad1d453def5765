package io.inksieve.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.Prediction;
import io.inksieve.image.scan.Scan.Status;
import io.inksieve.recognition.Answer.Rejection;
import io.inksieve.testing.Cascades;
import org.junit.jupiter.api.Test;

class ScanReaderTest {
    private final ScanReader reader = new ScanReader(Cascades.varied());

    @Test
    void severalCharactersAreRejectedHoweverConfidentTheCascadeIs() {
        Prediction confident = new Prediction(0, 0, 0.99, false);
        assertThat(reader.answer(Status.CHARACTER, confident)).isEqualTo(new Answer("a", 0.99, "stage", null));
        assertThat(reader.answer(Status.SEVERAL, confident))
                .isEqualTo(new Answer("a", 0, null, Rejection.SEVERAL_CHARACTERS));
    }

    @Test
    void tellsBlanksOutliersAndUnclearCharactersApart() {
        assertThat(reader.answer(Status.CHARACTER, Prediction.BLANK))
                .isEqualTo(new Answer(null, 0, null, Rejection.BLANK));
        assertThat(reader.answer(Status.CHARACTER, new Prediction(0, Prediction.NONE, 0.4, true)))
                .isEqualTo(new Answer("a", 0.4, null, Rejection.NOT_A_CHARACTER));
        assertThat(reader.answer(Status.CHARACTER, new Prediction(0, Prediction.NONE, 0.4, false)))
                .isEqualTo(new Answer("a", 0.4, null, Rejection.UNSURE));
    }
}
