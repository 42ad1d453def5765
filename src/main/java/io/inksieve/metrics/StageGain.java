package io.inksieve.metrics;

import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import io.inksieve.decision.StagePredictions;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one stage adds to the stage before it, on the images that reach it. The component names are JSON keys.
 *
 * @param corrected the stage's best guess is right, and that of the stage before was wrong
 * @param spoiled the other way round
 * @param accepted of the images that every earlier stage passed on
 */
public record StageGain(String name, int reached, int corrected, int spoiled, int accepted) {

    /** For each stage that may accept, after the first such. It reads the images that the first passed on again. */
    public static List<StageGain> of(Evaluation evaluation, Workers workers) {
        List<Stage> stages = evaluation.cascade().stages();
        int[] open = IntStream.range(0, stages.size())
                .filter(s -> stages.get(s).floor() != Stage.CLOSED)
                .toArray();
        if (open.length < 2) {
            return List.of();
        }
        List<Prediction> predictions = evaluation.predictions();
        int[] passedOn = IntStream.range(0, evaluation.size())
                .filter(i -> predictions.get(i).stage() != open[0]
                        && predictions.get(i).label() != Prediction.NONE
                        && !evaluation.data().metadata().get(i).severalCharacters())
                .toArray();
        List<StagePredictions> guesses = new CascadePredictor(evaluation.cascade())
                .askEveryStage(evaluation.data().images().select(passedOn), workers);
        List<StageGain> gains = new ArrayList<>();
        for (int k = 1; k < open.length; k++) {
            int reached = 0;
            int corrected = 0;
            int spoiled = 0;
            int accepted = 0;
            for (int i = 0; i < passedOn.length; i++) {
                Prediction outcome = predictions.get(passedOn[i]);
                if (!outcome.accepted() || outcome.stage() >= open[k]) {
                    boolean right =
                            guesses.get(open[k]).labels()[i] == evaluation.truth()[passedOn[i]];
                    boolean wasRight =
                            guesses.get(open[k - 1]).labels()[i] == evaluation.truth()[passedOn[i]];
                    reached++;
                    corrected += right && !wasRight ? 1 : 0;
                    spoiled += wasRight && !right ? 1 : 0;
                    accepted += outcome.stage() == open[k] ? 1 : 0;
                }
            }
            gains.add(new StageGain(stages.get(open[k]).name(), reached, corrected, spoiled, accepted));
        }
        return gains;
    }
}
