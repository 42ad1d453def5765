package io.inksieve.cascade;

import java.util.List;

/**
 * What a model file holds.
 *
 * @param config the resolved config as YAML, from which the same model can be trained again
 * @param provenance where the model came from; nothing that varies between two runs, such as a time or a path
 * @param validation {@link ThresholdSweep#onGrid} of the validation images, or empty. It tells a proof where to start,
 *     and no promise rests on it.
 */
public record Model(
        Cascade cascade,
        String config,
        List<Property> provenance,
        TrainingRecord trainedOn,
        List<OperatingTarget.Evidence> validation) {
    /** A model of whose training nothing is recorded. */
    public Model(Cascade cascade, String config, List<Property> provenance) {
        this(cascade, config, provenance, TrainingRecord.UNKNOWN, List.of());
    }

    public Model {
        provenance = List.copyOf(provenance);
        validation = List.copyOf(validation);
        if (!validation.isEmpty() && validation.size() != ThresholdSweep.GRID.size()) {
            throw new IllegalArgumentException("the validation counts do not fit the thresholds");
        }
    }

    public Model with(Cascade other) {
        return new Model(other, config, provenance, trainedOn, validation);
    }

    public record Property(String name, String value) {}
}
