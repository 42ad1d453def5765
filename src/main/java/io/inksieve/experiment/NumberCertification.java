package io.inksieve.experiment;

import io.inksieve.data.NumberFields;
import io.inksieve.expert.Calibration;
import io.inksieve.metrics.NumberEvaluation;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberAnswer;
import io.inksieve.number.NumberModel;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.calibration.PlattScaling;
import java.util.List;
import java.util.stream.IntStream;

/** Sets a number model's threshold on labelled fields, as {@link Certification} does for characters. Fields that the model has seen are left out. */
public final class NumberCertification {
    private final NumberModel model;
    private final Constraints constraints;
    private final Workers workers;
    private final Progress progress;

    /** The threshold will hold for fields that are read under the same {@code constraints}. */
    public NumberCertification(NumberModel model, Constraints constraints, Workers workers, Progress progress) {
        this.model = model;
        this.constraints = constraints;
        this.workers = workers;
        this.progress = progress;
    }

    /**
     * The model with its confidence and its validation counts fitted to fields that its weights did not learn from. A bound
     * must then be proved on other fields, so add these to its training record, once any threshold without a proof is set.
     */
    public static NumberModel calibrated(NumberModel model, NumberFields validation, Workers workers) {
        NumberEvaluation before = NumberEvaluation.of(model, validation, workers);
        int[] guessed = IntStream.range(0, before.size())
                .filter(field -> before.answers().get(field).label() != null
                        && before.answers().get(field).rejection() != NumberAnswer.Rejection.NOT_A_NUMBER)
                .toArray();
        float[] margins = new float[guessed.length];
        boolean[] right = new boolean[guessed.length];
        for (int i = 0; i < guessed.length; i++) {
            margins[i] = before.answers().get(guessed[i]).margin();
            right[i] = before.hasRightDigits(guessed[i]);
        }
        Calibration calibration = PlattScaling.of(margins, right);
        return model.with(
                calibration,
                NumberEvaluation.of(model.with(calibration, List.of()), validation, workers)
                        .sweep()
                        .onGrid());
    }

    public NumberModel rejectingAtMost(NumberFields fields, double share) {
        return model.with(fitter(fields).rejectingAtMost(samples(fields), share));
    }

    /** Counts copies once. Throws a {@link SetupException}, which says what the fields can prove, unless they prove the bound. */
    public NumberModel erringAtMost(NumberFields fields, double bound, double confidence, Certification.Unit unit) {
        return model.with(fitter(fields).erringAtMost(samples(fields), bound, confidence, unit));
    }

    private ThresholdFitter fitter(NumberFields fields) {
        return new ThresholdFitter(model.trainedOn(), model.validation(), fields.name(), progress);
    }

    private ThresholdFitter.Samples samples(NumberFields fields) {
        return new ThresholdFitter.Samples(fields.fingerprints(), fields.metadata(), chosen -> {
            NumberEvaluation read = NumberEvaluation.of(model, fields.select(chosen), constraints, workers);
            // Whether the labels have separators is a fact about them all.
            return new NumberEvaluation(read.fields(), read.answers(), !fields.hasSeparators())::sweep;
        });
    }
}
