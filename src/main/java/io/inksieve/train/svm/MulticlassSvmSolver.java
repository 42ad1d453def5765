package io.inksieve.train.svm;

import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.svm.Svm;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains the machines of all pairs of classes side by side, and gathers their support vectors by class. */
public final class MulticlassSvmSolver {
    private MulticlassSvmSolver() {}

    private record Pair(int first, int second) {}

    /** {@code samples} are scaled. {@code progress} advances by one a pair. */
    public static Svm train(
            FeatureMatrix samples, SvmSearch.Choice choice, int folds, Workers workers, Progress.Task progress) {
        int classes = samples.classes();
        float gamma = (float) (choice.gamma() / samples.width());
        int[][] byClass = IntStream.range(0, classes).mapToObj(samples::rowsOf).toArray(int[][]::new);
        List<Pair> pairs = IntStream.range(0, classes)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, classes).mapToObj(b -> new Pair(a, b)))
                .toList();
        // By sample and rival class. Each pair writes entries of its own.
        float[] coefficients = new float[Math.multiplyExact(samples.count(), classes)];
        Svm.Machine[] machines = new Svm.Machine[pairs.size()];
        workers.forEach(pairs.size(), p -> {
            Pair pair = pairs.get(p);
            int[] rows = interleaved(byClass[pair.first()], byClass[pair.second()]);
            BinarySvmSolver trained = byClass[pair.first()].length == 0 || byClass[pair.second()].length == 0
                    ? BinarySvmSolver.ABSENT
                    : BinarySvmSolver.train(signed(samples.select(rows), pair), choice.cost(), gamma, folds);
            for (int i = 0; i < trained.vectors().length; i++) {
                int row = rows[trained.vectors()[i]];
                int rival = samples.labels()[row] == pair.first() ? pair.second() : pair.first();
                coefficients[row * classes + rival] = trained.coefficients()[i];
            }
            machines[p] = trained.machine();
            progress.advance(1);
        });
        FeatureMatrix weights = new FeatureMatrix(coefficients, classes, samples.labels(), classes);
        List<Svm.Support> supports =
                Stream.of(byClass).map(rows -> support(samples, weights, rows)).toList();
        return new Svm(samples.width(), gamma, supports, List.of(machines));
    }

    private static int[] interleaved(int[] first, int[] second) {
        IntStream.Builder rows = IntStream.builder();
        for (int i = 0; i < Math.max(first.length, second.length); i++) {
            if (i < first.length) {
                rows.add(first[i]);
            }
            if (i < second.length) {
                rows.add(second[i]);
            }
        }
        return rows.build().toArray();
    }

    private static FeatureMatrix signed(FeatureMatrix both, Pair pair) {
        int[] signs = IntStream.of(both.labels())
                .map(label -> label == pair.first() ? 1 : -1)
                .toArray();
        return new FeatureMatrix(both.values(), both.width(), signs, 2);
    }

    private static Svm.Support support(FeatureMatrix samples, FeatureMatrix weights, int[] rows) {
        int[] used = IntStream.of(rows)
                .filter(row -> IntStream.range(0, weights.width())
                        .anyMatch(c -> weights.values()[row * weights.width() + c] != 0))
                .toArray();
        return new Svm.Support(
                samples.select(used).values(), weights.select(used).values());
    }
}
