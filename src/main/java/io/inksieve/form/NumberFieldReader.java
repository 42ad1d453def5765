package io.inksieve.form;

import io.inksieve.expert.Calibration;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.NumberAnswer;
import io.inksieve.number.NumberModel;
import io.inksieve.number.NumberReader;
import java.awt.image.BufferedImage;
import java.util.List;

/** Reads a number. Unlike a picture given to {@code read --number}, a field of a form may rightly be empty or crossed through. */
record NumberFieldReader(NumberReader reader, double threshold) implements FieldReader {
    NumberFieldReader(NumberModel model) {
        this(new NumberReader(model), Calibration.probability(model.threshold().logOdds()));
    }

    @Override
    public Guess read(BufferedImage picture, FormField field) {
        NumberAnswer answer = reader.read(Strip.of(picture, field.constraints().cells()), field.constraints());
        NumberAnswer.Blank blank = answer.blank();
        if (blank != null) {
            return new Guess(
                    new FieldAnswer(
                            blank.sure() ? "" : null,
                            blank.confidence(),
                            blank.sure() ? answer.stage() : null,
                            blank.sure() ? null : Guess.UNSURE,
                            List.of(),
                            answer.runnersUp()),
                    threshold);
        }
        boolean hasFault = answer.rejection() != null
                && answer.rejection() != NumberAnswer.Rejection.UNSURE
                && answer.rejection() != NumberAnswer.Rejection.UNSURE_OF_SEPARATOR;
        return new Guess(FieldAnswer.of(answer), hasFault ? Double.POSITIVE_INFINITY : threshold);
    }
}
