package io.inksieve.metrics;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.Prediction;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.expert.Calibration;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The errors and rejects that other thresholds would give, from lenient to strict.
 *
 * <p>Asking every stage about every image would undo the point of a cascade. The first stage keeps its most confident
 * images under every threshold up to their own confidence, so they are not read again, and the curve ends there. Each
 * point is exact.
 */
public final class RejectCurve {
    private static final int POINTS = 200;
    private static final int LEAST_SWEPT = 2000;
    private static final double SHARE_SWEPT = 0.25;

    private RejectCurve() {}

    /** Up to about {@code mostRejected} rejects. */
    public static List<OperatingTarget.Evidence> of(Evaluation evaluation, int mostRejected, Workers workers) {
        List<Prediction> predictions = evaluation.predictions();
        int total = evaluation.size();
        int[] order = IntStream.range(0, total)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> firstStageConfidence(predictions.get(i))))
                .mapToInt(Integer::intValue)
                .toArray();
        int passedOn =
                (int) predictions.stream().filter(each -> each.stage() != 0).count();
        int count = Math.min(total, Math.max(LEAST_SWEPT, passedOn + (int) (SHARE_SWEPT * total)));
        double ceiling = count == total ? 2 : predictions.get(order[count]).confidence();
        int keptErrors = (int) IntStream.of(order)
                .skip(count)
                .filter(i -> !evaluation.isRight(i))
                .count();
        int[] swept = IntStream.of(order).limit(count).toArray();
        ThresholdSweep sweep = StageAnswers.of(
                        evaluation.cascade(), evaluation.data().select(swept), "", workers)
                .sweep();

        List<OperatingTarget.Evidence> curve = new ArrayList<>();
        float[] thresholds = sweep.lastAcceptance();
        int last = Math.min(count - 1, mostRejected);
        for (int rank = 0; rank <= last; rank += 1 + last / POINTS) {
            float threshold = Math.max(-Float.MAX_VALUE, thresholds[rank]);
            OperatingTarget.Evidence seen = sweep.at(threshold);
            if (Calibration.probability(threshold) < ceiling && seen.rejected() < total) {
                curve.add(new OperatingTarget.Evidence(total, seen.rejected(), seen.errors() + keptErrors));
            }
        }
        return curve.stream().distinct().toList();
    }

    private static double firstStageConfidence(Prediction prediction) {
        return prediction.stage() == 0 ? prediction.confidence() : -1;
    }
}
