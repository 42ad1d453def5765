package io.inksieve.experiment.paper;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.config.Measure;
import io.inksieve.expert.Expert;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.svm.Svm;
import io.inksieve.metrics.Evaluation;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** What a trained stage costs in size, and in time on the CPU. Empty results mean no such stage or quantity. */
record Costs(StageEvaluation stageEvaluation, Workers workers) {
    Optional<Measurement> size(Measure.Size measure) {
        Cascade cascade = stageEvaluation.whole().cascade();
        return stageEvaluation
                .stage(measure.stage())
                .map(stage -> cascade.members().get(stage.members().get(0)).expert())
                .flatMap(expert -> size(expert, measure.of()));
    }

    private static Optional<Measurement> size(Expert expert, Measure.Quantity quantity) {
        return switch (quantity) {
            case MEGABYTES -> Optional.of(new Measurement(Float.BYTES * (expert.size() / 1e6), "MB", 0));
            case HIDDEN_UNITS ->
                expert instanceof Mlp mlp ? Optional.of(new Measurement(mlp.hidden(), "units", 0)) : Optional.empty();
            case SUPPORT_VECTORS ->
                expert instanceof Svm svm
                        ? Optional.of(new Measurement(svm.supportVectors(), "vectors", 0))
                        : Optional.empty();
        };
    }

    Optional<Measurement> readingTime(Measure.ReadingTime measure) {
        return reader(measure.stage())
                .flatMap(time -> reader(measure.against()).map(other -> Timings.ratio(time, other)));
    }

    private Optional<DoubleSupplier> reader(String name) {
        Evaluation whole = stageEvaluation.whole();
        return stageEvaluation
                .stage(name)
                .map(stage -> new CascadePredictor(whole.cascade().withStages(List.of(stage), null)))
                .map(predictor ->
                        Timings.clocked(() -> predictor.read(whole.data().images(), workers)));
    }
}
