package io.inksieve.train.svm;

import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Prototypes;
import java.util.Arrays;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/**
 * The kernel between all of some samples, by our matrix product, in the form in which LIBSVM takes a precomputed one.
 * LIBSVM's own kernel would walk a list of objects for each pair. Thread-safe.
 */
final class GramMatrix {
    private static final int BAND = 64;
    /** LIBSVM wants an object for each entry, so entries share one for each level. The rounding is under 5e-7. */
    private static final int TOP_LEVEL = 1 << 20;

    private static final svm_node[] LEVELS = new svm_node[TOP_LEVEL + 1];
    private static final double CACHE_MEGABYTES = 100;
    /** LIBSVM's default. */
    private static final double TOLERANCE = 1e-3;

    static {
        Arrays.setAll(LEVELS, level -> node((double) level / TOP_LEVEL));
        svm.svm_set_print_string_function(line -> {});
    }

    /** Each starts with its sample's number, from 1. */
    private final svm_node[][] lines;

    GramMatrix(FeatureMatrix samples, float gamma) {
        Prototypes all = new Prototypes(samples.values(), samples.width());
        lines = new svm_node[all.count()][all.count() + 1];
        for (int first = 0; first < all.count(); first += BAND) {
            int rows = Math.min(BAND, all.count() - first);
            float[] kernel = all.kernel(samples.values(), first, rows, gamma);
            for (int row = 0; row < rows; row++) {
                svm_node[] line = lines[first + row];
                line[0] = node(first + row + 1);
                for (int i = 0; i < all.count(); i++) {
                    line[i + 1] = LEVELS[Math.min(TOP_LEVEL, (int) (kernel[row * all.pitch() + i] * TOP_LEVEL + 0.5f))];
                }
            }
        }
    }

    private static svm_node node(double value) {
        svm_node node = new svm_node();
        node.value = value;
        return node;
    }

    /** Trains on the samples {@code among}; {@code labels} has one for every sample. */
    svm_model train(int[] among, int[] labels, double cost) {
        svm_problem problem = new svm_problem();
        problem.l = among.length;
        problem.x = IntStream.of(among).mapToObj(this::line).toArray(svm_node[][]::new);
        problem.y = IntStream.of(among).mapToDouble(sample -> labels[sample]).toArray();
        svm_parameter parameter = new svm_parameter();
        parameter.svm_type = svm_parameter.C_SVC;
        parameter.kernel_type = svm_parameter.PRECOMPUTED;
        parameter.C = cost;
        parameter.eps = TOLERANCE;
        parameter.cache_size = CACHE_MEGABYTES;
        parameter.shrinking = 1;
        return svm.svm_train(problem, parameter);
    }

    /** Trains on all samples but those of one fold, which is every so many. */
    svm_model trainWithout(int fold, int folds, int[] labels, double cost) {
        return train(
                IntStream.range(0, lines.length).filter(i -> i % folds != fold).toArray(), labels, cost);
    }

    svm_node[] line(int sample) {
        return lines[sample];
    }
}
