package io.inksieve.train.cascade;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Stage;
import io.inksieve.system.Progress;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingResult;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts experts that have learnt from all images into a cascade that was fitted without the validation images. Combiners,
 * calibrations and thresholds stay as they were: fitted again, they would see only images that the experts know by heart.
 */
final class FinalFit {
    private FinalFit() {}

    /** The validation images keep their rows, but nothing that is measured on them is kept. */
    static Split split(Split first) {
        return new Split(
                IntStream.concat(IntStream.of(first.fit()), IntStream.of(first.validation()))
                        .toArray(),
                first.validation(),
                first.calibration());
    }

    static TrainingResult of(TrainingResult first, TrainingResult second, Progress progress) {
        Cascade chosen = first.cascade();
        if (!names(chosen).equals(names(second.cascade()))) {
            progress.notice("the final fit ended a layer at another level, so the first fit is kept");
            return first;
        }
        return new TrainingResult(
                first.config(),
                new Split(second.split().fit(), new int[0], new int[0]),
                second.cascade().withStages(chosen.stages(), chosen.fallback()).with(chosen.thresholdPolicy()),
                second.losses(),
                first.fitness(),
                first.validation());
    }

    private static List<String> names(Cascade cascade) {
        return cascade.stages().stream().map(Stage::name).toList();
    }
}
