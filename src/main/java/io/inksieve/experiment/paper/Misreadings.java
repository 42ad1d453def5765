package io.inksieve.experiment.paper;

import io.inksieve.config.Measure;
import java.util.Optional;
import io.inksieve.metrics.Evaluation;
/** The test images that one stage alone reads wrongly when it rejects nothing. */
record Misreadings(StageEvaluation test) {
    /** Empty if there is no such stage, or the test set is too small to hold the images. */
    Optional<Measurement> among(Measure.Misread measure) {
        int stage = test.indexOf(measure.stage());
        if (stage < 0 || measure.images().stream().anyMatch(image -> image >= test.whole().size())) {
            return Optional.empty();
        }
        Evaluation seen = test.gaps(stage);
        long wrong = measure.images().stream().filter(image -> !seen.isRight(image)).count();
        // The images were picked for being hard, so they are no sample to test a difference on.
        return Optional.of(new Measurement((double) wrong, "images", 0));
    }
}
