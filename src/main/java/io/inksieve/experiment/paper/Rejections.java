package io.inksieve.experiment.paper;

import io.inksieve.config.Measure;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Measures rejection on the test images, with thresholds that are given or found on the other parts. */
final class Rejections {
    private final Function<Measure.Part, StageEvaluation> parts;
    private final Map<Key, Leads> leads = new HashMap<>();

    private record Key(int stage, Measure.Part part) {}

    Rejections(Function<Measure.Part, StageEvaluation> parts) {
        this.parts = parts;
    }

    /** Empty if there is no such stage, or no image to find the threshold on. */
    Optional<Measurement> of(Measure.Rejection measure) {
        int stage = parts.apply(Measure.Part.TEST).indexOf(measure.stage());
        return stage < 0
                ? Optional.empty()
                : threshold(stage, measure)
                        .map(threshold ->
                                leads(stage, Measure.Part.TEST).at(threshold, measure.of(), measure.percent()));
    }

    private Optional<Double> threshold(int stage, Measure.Rejection measure) {
        Double error = measure.error();
        if (measure.threshold() != null) {
            return Optional.of(measure.threshold());
        } else if (error == null) {
            return Optional.of(leads(stage, Measure.Part.TRAINING).mean());
        }
        Leads validation = leads(stage, Measure.Part.VALIDATION);
        return validation.size() == 0 ? Optional.empty() : Optional.of(validation.thresholdFor(error));
    }

    private Leads leads(int stage, Measure.Part part) {
        return leads.computeIfAbsent(new Key(stage, part), key -> Leads.of(parts.apply(part), stage));
    }
}
