package io.inksieve.expert.svm;

import io.inksieve.expert.Expert;
import io.inksieve.expert.Prototypes;
import io.inksieve.math.Exp;
import io.inksieve.math.MathKernels;
import io.inksieve.math.MatrixView;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * RBF support vector machines, one for each pair of classes, with probabilities as LIBSVM gives them. All machines share
 * one kernel matrix, so scoring is a product for the kernel and one for each class's coefficients.
 */
public final class Svm implements Expert {
    /** Rows of the kernel matrix held at a time. */
    private static final int BAND = 32;

    private final float gamma;
    private final List<Support> supports;
    private final List<Machine> machines;
    /** By class; null for one without support vectors. */
    private final @Nullable Prototypes[] vectors;

    private final float[][] paddedCoefficients;
    private final int inputs;

    /**
     * One class's support vectors.
     *
     * @param vectors a row of features each; none if the class had no samples
     * @param coefficients for each vector, its signed weight in the machine against each class
     */
    public record Support(float[] vectors, float[] coefficients) {}

    /** The probability of a pair's first class is the logistic function of {@code slope (sum + bias) + intercept}. */
    public record Machine(float bias, float slope, float intercept) {}

    /** {@code machines} come in the order (0, 1), (0, 2) ... (1, 2) ... */
    public Svm(int inputs, float gamma, List<Support> supports, List<Machine> machines) {
        this.inputs = inputs;
        this.gamma = gamma;
        this.supports = List.copyOf(supports);
        this.machines = List.copyOf(machines);
        int classes = supports.size();
        if (inputs < 1 || !(gamma > 0) || classes < 2 || machines.size() != classes * (classes - 1L) / 2) {
            throw new IllegalArgumentException("an SVM's machines do not fit its classes");
        }
        vectors = new Prototypes[classes];
        paddedCoefficients = new float[classes][];
        for (int c = 0; c < classes; c++) {
            Support support = supports.get(c);
            int count = support.vectors().length / inputs;
            if (support.coefficients().length != (long) count * classes) {
                throw new IllegalArgumentException("an SVM's coefficients do not fit its support vectors");
            }
            vectors[c] = support.vectors().length == 0 ? null : new Prototypes(support.vectors(), inputs);
            paddedCoefficients[c] = new float[count * pitch()];
            for (int i = 0; i < count; i++) {
                System.arraycopy(support.coefficients(), i * classes, paddedCoefficients[c], i * pitch(), classes);
            }
        }
    }

    public float gamma() {
        return gamma;
    }

    public List<Support> supports() {
        return supports;
    }

    public List<Machine> machines() {
        return machines;
    }

    public int supportVectors() {
        return supports.stream()
                .mapToInt(each -> each.vectors().length / inputs)
                .sum();
    }

    @Override
    public SvmType type() {
        return SvmType.INSTANCE;
    }

    @Override
    public int inputs() {
        return inputs;
    }

    @Override
    public int classes() {
        return supports.size();
    }

    @Override
    public int size() {
        return supportVectors() * (inputs + classes() - 1) + 3 * machines.size();
    }

    @Override
    public float[] score(float[] views, int count) {
        int classes = classes();
        float[] scores = new float[count * classes];
        float[] sums = new float[classes * BAND * pitch()];
        PairwiseCoupling coupling = new PairwiseCoupling(
                IntStream.range(0, classes).filter(c -> vectors[c] != null).toArray(), classes);
        for (int first = 0; first < count; first += BAND) {
            int rows = Math.min(BAND, count - first);
            for (int c = 0; c < classes; c++) {
                Prototypes own = vectors[c];
                if (own != null) {
                    MatrixView kernel = MatrixView.rows(own.kernel(views, first, rows, gamma), own.pitch());
                    MathKernels.best()
                            .multiply(rows, pitch(), own.count(), kernel, paddedCoefficients[c], 0, sums, at(c, 0, 0));
                }
            }
            for (int row = 0; row < rows; row++) {
                compare(sums, row, coupling);
                coupling.solve(scores, (first + row) * classes);
            }
        }
        return scores;
    }

    private void compare(float[] sums, int row, PairwiseCoupling coupling) {
        for (int a = 0, pair = 0; a < classes(); a++) {
            for (int b = a + 1; b < classes(); b++) {
                Machine machine = machines.get(pair++);
                float prediction = sums[at(a, row, b)] + sums[at(b, row, a)] + machine.bias();
                coupling.set(a, b, 1 / (1.0 + Exp.of(-(machine.slope() * prediction + machine.intercept()))));
            }
        }
    }

    /** Where the support vectors of one class leave their sum for the machine against another. */
    private int at(int own, int row, int other) {
        return (own * BAND + row) * pitch() + other;
    }

    private int pitch() {
        return MathKernels.padded(supports.size());
    }

    @Override
    public String toString() {
        return "svm of " + supportVectors() + " support vectors";
    }
}
