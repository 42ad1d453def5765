package io.inksieve.form;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.expert.Calibration;
import io.inksieve.image.scan.Scan;
import io.inksieve.number.NumberAnswer;
import io.inksieve.recognition.Answer;
import io.inksieve.recognition.ScanReader;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/**
 * Reads one character. A model for characters has no class for an empty or crossed-out box, so the number model is asked
 * too before a field is accepted as empty.
 */
record DigitFieldReader(ScanReader reader, double threshold, NumberFieldReader numbers) implements FieldReader {
    DigitFieldReader(Cascade cascade, NumberFieldReader numbers) {
        this(
                new ScanReader(cascade),
                cascade.thresholdPolicy() instanceof ThresholdPolicy.Fitted fitted
                        ? Calibration.probability(fitted.logOdds())
                        : Double.POSITIVE_INFINITY,
                numbers);
    }

    @Override
    public Guess read(BufferedImage picture, FormField field) {
        Answer answer = reader.read(List.of(Scan.of(picture))).get(0);
        FieldAnswer read = FieldAnswer.of(answer);
        if (answer.rejection() == Answer.Rejection.BLANK || answer.rejection() == Answer.Rejection.NOT_A_CHARACTER) {
            Guess second = numbers.read(picture, field);
            if (second.answer().accepted() && second.label().isEmpty()) {
                return second;
            }
            return Guess.settled(answer.label() == null ? read.rejected(Guess.UNSURE) : read);
        }
        Optional<NumberAnswer.Rejection> broken = field.constraints().brokenBy(String.valueOf(answer.label()));
        if (broken.isPresent()) {
            return Guess.settled(read.rejected(String.valueOf(FieldAnswer.words(broken.get()))));
        }
        return answer.rejection() == Answer.Rejection.UNSURE ? new Guess(read, threshold) : Guess.settled(read);
    }
}
