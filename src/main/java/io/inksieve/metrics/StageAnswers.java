package io.inksieve.metrics;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.data.DataSet;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.decision.StagePredictions;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** What every stage makes of each of some labelled images, so that an {@link Evaluation} at any threshold can be counted. */
public record StageAnswers(List<Stage> stages, List<StagePredictions> predictions, int[] truth) {
    /** {@code name} is what to call the data if its classes are not the cascade's. */
    public static StageAnswers of(Cascade cascade, DataSet data, String name, Workers workers) {
        int[] truth = data.labelsAmong(cascade.classes(), name);
        List<StagePredictions> predictions = new CascadePredictor(cascade).askEveryStage(data.images(), workers);
        IntStream.range(0, data.size())
                .filter(image -> data.metadata().get(image).severalCharacters())
                .forEach(image -> predictions.forEach(stage -> stage.margins()[image] = RuleEvaluator.NEVER));
        return new StageAnswers(cascade.stages(), predictions, truth);
    }

    public ThresholdSweep sweep() {
        return new ThresholdSweep(stages, predictions, truth);
    }

    /** Of some of the images. */
    public ThresholdSweep sweep(int[] images) {
        return new ThresholdSweep(
                stages,
                predictions.stream().map(stage -> stage.select(images)).toList(),
                IntStream.of(images).map(image -> truth[image]).toArray());
    }
}
