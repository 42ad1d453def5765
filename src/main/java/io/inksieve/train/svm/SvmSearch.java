package io.inksieve.train.svm;

import io.inksieve.config.SvmConfig;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import libsvm.svm;
import libsvm.svm_model;

/** Chooses an SVM's cost and gamma by cross-validation on a subsample. */
public final class SvmSearch {
    private SvmSearch() {}

    /** {@code gamma} is as a config gives it, not yet divided by the number of features. */
    public record Choice(double cost, double gamma) {}

    /** Of equally good choices, the first is taken. */
    public static Choice best(SvmConfig config, FeatureMatrix samples, RandomStream random, Workers workers) {
        Choice best = new Choice(config.cost().get(0), config.gamma().get(0));
        if (!config.searches() || samples.count() < 2) {
            return best;
        }
        FeatureMatrix some =
                samples.select(random.sample(Math.min(config.searchSamples(), samples.count()), samples.count()));
        long fewest = Long.MAX_VALUE;
        for (double gamma : config.gamma()) {
            GramMatrix gram = new GramMatrix(some, (float) (gamma / some.width()));
            for (double cost : config.cost()) {
                long[] errors = new long[config.folds()];
                workers.forEach(
                        errors.length, fold -> errors[fold] = errors(gram, some.labels(), fold, errors.length, cost));
                long total = LongStream.of(errors).sum();
                if (total < fewest) {
                    fewest = total;
                    best = new Choice(cost, gamma);
                }
            }
        }
        return best;
    }

    private static long errors(GramMatrix gram, int[] labels, int fold, int folds, double cost) {
        svm_model model = gram.trainWithout(fold, folds, labels, cost);
        return IntStream.iterate(fold, i -> i < labels.length, i -> i + folds)
                .filter(i -> (int) svm.svm_predict(model, gram.line(i)) != labels[i])
                .count();
    }
}
