package io.inksieve.metrics;

import io.inksieve.cascade.Prediction;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What became of one labelled sample, be it a character or a field.
 *
 * @param stage the index of the stage that accepted it, or {@link Prediction#NONE}
 * @param guessed false if it was read as blank
 * @param right whether the best guess is right, accepted or not
 */
record Outcome(int stage, boolean guessed, double confidence, boolean right) {
    static List<Outcome> of(Evaluation evaluation) {
        return IntStream.range(0, evaluation.size())
                .mapToObj(i -> {
                    Prediction prediction = evaluation.predictions().get(i);
                    return new Outcome(
                            prediction.stage(),
                            prediction.label() != Prediction.NONE,
                            prediction.confidence(),
                            evaluation.isRight(i));
                })
                .toList();
    }
}
