package io.inksieve.decision;

import io.inksieve.math.Ranking;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Several experts' confidences in the same samples, on the host: for each expert, a row per sample. */
public record ScoreMatrix(List<float[]> experts, int classes) {
    private static final int CHUNK = 128;

    public int count() {
        return experts.get(0).length / classes;
    }

    public ScoreMatrix range(int from, int to) {
        return new ScoreMatrix(
                experts.stream()
                        .map(each -> Arrays.copyOfRange(each, from * classes, to * classes))
                        .toList(),
                classes);
    }

    /** One expert's first choice for each sample. */
    public int[] votes(int expert) {
        return IntStream.range(0, count())
                .map(i -> Ranking.best(experts.get(expert), i * classes, classes))
                .toArray();
    }

    /** A row for each sample, of one expert's confidences after another's. */
    public float[] sideBySide() {
        float[] rows = new float[Math.multiplyExact(experts.get(0).length, experts.size())];
        for (int i = 0; i < rows.length / classes; i++) {
            System.arraycopy(experts.get(i % experts.size()), i / experts.size() * classes, rows, i * classes, classes);
        }
        return rows;
    }

    public StagePredictions decide(Combiner combiner, Rule rule, Workers workers) {
        int count = count();
        StagePredictions predictions = StagePredictions.blank(count);
        workers.forEach(
                (count + CHUNK - 1) / CHUNK,
                () -> new RuleEvaluator(combiner, rule, experts.size(), classes),
                (evaluator, chunk) -> {
                    for (int i = chunk * CHUNK; i < Math.min(count, (chunk + 1) * CHUNK); i++) {
                        for (int e = 0; e < experts.size(); e++) {
                            evaluator.setScores(e, experts.get(e), i * classes);
                        }
                        predictions.margins()[i] = evaluator.decide();
                        predictions.labels()[i] = evaluator.label();
                    }
                });
        return predictions;
    }
}
