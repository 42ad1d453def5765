package io.inksieve.metrics;

import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * The counts of an evaluation. The component names are JSON keys, which every later release must keep.
 *
 * @param correct accepted and right
 * @param errors accepted and wrong
 * @param forcedErrors wrong if nothing may be rejected
 * @param recognitionRate correct over total
 * @param reliability all but the errors over total, as Zhang and Niu define it
 * @param acceptedAccuracy correct over accepted, which Cho calls reliability
 * @param calibrationError the mean gap between confidence and accuracy, over the bins of {@link ConfidenceBins}
 */
public record Metrics(
        int total,
        int correct,
        int errors,
        int rejected,
        int forcedErrors,
        List<StageCounts> stages,
        double recognitionRate,
        double reliability,
        double acceptedAccuracy,
        double calibrationError,
        List<ErrorsAtReject> errorsAtReject) {

    /** Of the images that reached a stage, those it read rightly, read wrongly and passed on. */
    public record StageCounts(String name, int reached, int correct, int errors, int rejected) {}

    public static Metrics of(Evaluation evaluation) {
        return of(evaluation.cascade().stages().stream().map(Stage::name).toList(), Outcome.of(evaluation));
    }

    static Metrics of(List<String> stageNames, List<Outcome> outcomes) {
        int[] right = new int[stageNames.size()];
        int[] wrong = new int[right.length];
        int forcedErrors = 0;
        for (Outcome outcome : outcomes) {
            forcedErrors += outcome.right() ? 0 : 1;
            if (outcome.stage() != Prediction.NONE) {
                (outcome.right() ? right : wrong)[outcome.stage()]++;
            }
        }
        List<StageCounts> stages = new ArrayList<>();
        int total = outcomes.size();
        int left = total;
        int errors = 0;
        for (int s = 0; s < right.length; s++) {
            String name = stageNames.get(s);
            stages.add(new StageCounts(name, left, right[s], wrong[s], left - right[s] - wrong[s]));
            left -= right[s] + wrong[s];
            errors += wrong[s];
        }
        int correct = total - left - errors;
        return new Metrics(
                total,
                correct,
                errors,
                left,
                forcedErrors,
                stages,
                share(correct, total),
                share(total - errors, total),
                share(correct, correct + errors),
                ConfidenceBins.of(outcomes).error(),
                ErrorsAtReject.of(outcomes));
    }

    public static double share(int part, int whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }
}
