package io.inksieve.train.svm;

import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Calibration;
import io.inksieve.expert.Prototypes;
import io.inksieve.expert.svm.Svm;
import io.inksieve.math.Ranking;
import io.inksieve.train.calibration.PlattScaling;
import java.util.Arrays;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;

/**
 * The machine between two classes. Few samples end as support vectors, so LIBSVM is given a working set: the last
 * solution's support vectors, and the samples nearest to its margin. Once no other sample is inside the margin, the
 * solution is that of the whole problem.
 *
 * @param vectors the support vectors, as rows of the samples
 * @param coefficients of each, positive for the first class
 */
record BinarySvmSolver(int[] vectors, float[] coefficients, Svm.Machine machine) {
    /** Of two classes of which one has no samples. Coupling leaves such a class out. */
    static final BinarySvmSolver ABSENT = new BinarySvmSolver(new int[0], new float[0], new Svm.Machine(0, 1, 0));

    private static final int LEAST_GROWTH = 512;
    /** Samples beyond this margin are unlikely to be needed, in the next solution or in a fold's. */
    private static final float NEAR = 1.25f;
    /** A little more than LIBSVM's own tolerance. */
    private static final float VIOLATING = 1 - 3e-3f;

    private static final int MOST_ROUNDS = 100;
    private static final int BAND = 64;

    /** The labels of {@code samples} are 1 and -1, and both occur among the first few. */
    static BinarySvmSolver train(FeatureMatrix samples, double cost, float gamma, int folds) {
        int[] working =
                IntStream.range(0, Math.min(samples.count(), LEAST_GROWTH)).toArray();
        for (int round = 1; ; round++) {
            FeatureMatrix subset = samples.select(working);
            GramMatrix gram = new GramMatrix(subset, gamma);
            svm_model model = gram.train(IntStream.range(0, working.length).toArray(), subset.labels(), cost);
            int[] vectors = new int[model.l];
            float[] coefficients = new float[model.l];
            for (int i = 0; i < model.l; i++) {
                vectors[i] = working[model.sv_indices[i] - 1];
                coefficients[i] = (float) model.sv_coef[0][i];
            }
            float bias = (float) -model.rho[0];
            float[] margins = margins(samples, samples.select(vectors), coefficients, bias, gamma);
            if (round == MOST_ROUNDS || isSolved(margins, working)) {
                crossValidate(gram, subset.labels(), working, cost, folds, margins);
                Calibration sigmoid = sigmoid(margins, samples.labels());
                return new BinarySvmSolver(
                        vectors, coefficients, new Svm.Machine(bias, sigmoid.slope(), sigmoid.intercept()));
            }
            working = next(margins, vectors);
        }
    }

    /** Each sample's decision value times its label. */
    private static float[] margins(
            FeatureMatrix samples, FeatureMatrix support, float[] coefficients, float bias, float gamma) {
        Prototypes vectors = new Prototypes(support.values(), support.width());
        float[] margins = new float[samples.count()];
        for (int first = 0; first < margins.length; first += BAND) {
            int rows = Math.min(BAND, margins.length - first);
            float[] kernel = vectors.kernel(samples.values(), first, rows, gamma);
            for (int row = 0; row < rows; row++) {
                double sum = bias;
                for (int i = 0; i < coefficients.length; i++) {
                    sum += coefficients[i] * kernel[row * vectors.pitch() + i];
                }
                margins[first + row] = (float) sum * samples.labels()[first + row];
            }
        }
        return margins;
    }

    private static boolean isSolved(float[] margins, int[] working) {
        return IntStream.range(0, margins.length)
                .allMatch(i -> margins[i] >= VIOLATING || Arrays.binarySearch(working, i) >= 0);
    }

    private static int[] next(float[] margins, int[] vectors) {
        long near = IntStream.range(0, margins.length)
                .filter(i -> margins[i] < NEAR)
                .count();
        int size = (int) Math.min(near, vectors.length + Math.max(LEAST_GROWTH, vectors.length));
        return IntStream.concat(IntStream.of(vectors), IntStream.of(Ranking.smallest(margins, size)))
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * Replaces the working set's margins by those from machines that have not seen them. Any other sample had no say in
     * the solution, so its margin is already such a one. LIBSVM's own folds come from a generator that threads share.
     */
    private static void crossValidate(
            GramMatrix gram, int[] labels, int[] working, double cost, int folds, float[] margins) {
        double[] prediction = new double[1];
        for (int fold = 0; fold < Math.min(folds, working.length); fold++) {
            svm_model model = gram.trainWithout(fold, folds, labels, cost);
            for (int i = fold; i < working.length && model.nr_class == 2; i += folds) {
                svm.svm_predict_values(model, gram.line(i), prediction);
                margins[working[i]] = (float) prediction[0] * labels[i];
            }
        }
    }

    private static Calibration sigmoid(float[] margins, int[] labels) {
        float[] predictions = new float[margins.length];
        boolean[] first = new boolean[margins.length];
        for (int i = 0; i < margins.length; i++) {
            predictions[i] = margins[i] * labels[i];
            first[i] = labels[i] > 0;
        }
        return PlattScaling.of(predictions, first);
    }
}
