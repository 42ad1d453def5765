package io.inksieve.experiment.paper;

import io.inksieve.config.Published;
import io.inksieve.math.Ranking;
import io.inksieve.metrics.Comparison;
import io.inksieve.metrics.Evaluation;
import io.inksieve.train.cascade.BenchmarkSetup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The curves that a paper draws, from our run. */
final class Charts {
    private static final int THRESHOLDS = 61;
    private static final double MOST_REJECTED = 0.15;

    private Charts() {}

    /** All pairs of classes count alike here. */
    static Comparison.Chart divergence(Published.Chart wanted, BenchmarkSetup setUp) {
        int classes = setUp.features().classes();
        List<Comparison.Line> lines = wanted.views().stream()
                .map(view -> {
                    double[] ranked = IntStream.of(setUp.views().columns(view))
                            .mapToDouble(column ->
                                    -setUp.features().moments().divergence(column, new double[classes * classes]))
                            .sorted()
                            .map(negated -> -negated)
                            .toArray();
                    return new Comparison.Line(
                            view,
                            IntStream.rangeClosed(1, ranked.length)
                                    .asDoubleStream()
                                    .toArray(),
                            ranked);
                })
                .toList();
        return new Comparison.Chart(wanted.table(), "divergence", "rank of the feature", lines);
    }

    /**
     * Lets the fallback accept a rejected digit whose summed confidence reaches a threshold, from 0 to the greatest.
     */
    static Comparison.Chart fallback(Published.Chart wanted, StageEvaluation stageEvaluation) {
        Evaluation seen = stageEvaluation.whole();
        List<Integer> voters = seen.cascade().effectiveFallback().members();
        int width = seen.cascade().outputs();
        float[] sums = new float[seen.size() * width];
        for (int voter : voters) {
            float[] scores = stageEvaluation.scores(voter);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += scores[i];
            }
        }
        double[] thresholds = new double[THRESHOLDS];
        Arrays.setAll(thresholds, t -> (double) t * voters.size() / (THRESHOLDS - 1));
        double[][] counts = new double[3][THRESHOLDS];
        int earlierErrors = 0;
        for (int i = 0; i < seen.size(); i++) {
            if (seen.predictions().get(i).accepted()) {
                earlierErrors += seen.isRight(i) ? 0 : 1;
                continue;
            }
            int label = Ranking.best(sums, i * width, width);
            for (int t = 0; t < THRESHOLDS; t++) {
                counts[sums[i * width + label] < thresholds[t] ? 2 : label == seen.truth()[i] ? 0 : 1][t]++;
            }
        }
        if (wanted.kind() == Published.Kind.FALLBACK) {
            return new Comparison.Chart(
                    wanted.table(),
                    "digits that the cascade rejected",
                    "threshold on the summed confidence",
                    List.of(
                            new Comparison.Line("recognised", thresholds, counts[0]),
                            new Comparison.Line("wrong", thresholds, counts[1]),
                            new Comparison.Line("rejected", thresholds, counts[2])));
        }
        return new Comparison.Chart(
                wanted.table(),
                "wrong, %",
                "rejected, %",
                List.of(new Comparison.Line(
                        "cascade and fallback",
                        percent(counts[2], 0, seen.size()),
                        percent(counts[1], earlierErrors, seen.size()))));
    }

    /** The errors left as each stage rejects by margin, up to a share of the images beyond which little changes. */
    static Comparison.Chart margins(Published.Chart wanted, StageEvaluation stageEvaluation) {
        List<Comparison.Line> lines = wanted.stages().stream()
                .filter(stage -> stageEvaluation.indexOf(stage) >= 0)
                .map(stage -> errorsLeft(stage, stageEvaluation.gaps(stageEvaluation.indexOf(stage))))
                .toList();
        return new Comparison.Chart(wanted.table(), "wrong, %", "rejected, %", lines);
    }

    private static Comparison.Line errorsLeft(String name, Evaluation seen) {
        List<Integer> order = IntStream.range(0, seen.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> seen.predictions().get(i).confidence()))
                .toList();
        double[] rejected = new double[THRESHOLDS];
        Arrays.setAll(rejected, t -> Math.floor(MOST_REJECTED * seen.size() * t / (THRESHOLDS - 1)));
        double[] wrong = Arrays.stream(rejected)
                .map(count -> (double) order.stream()
                        .skip((long) count)
                        .filter(i -> !seen.isRight(i))
                        .count())
                .toArray();
        return new Comparison.Line(name, percent(rejected, 0, seen.size()), percent(wrong, 0, seen.size()));
    }

    private static double[] percent(double[] counts, int added, int total) {
        return Arrays.stream(counts).map(count -> 100 * (count + added) / total).toArray();
    }
}
