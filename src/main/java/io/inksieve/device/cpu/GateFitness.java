package io.inksieve.device.cpu;

import io.inksieve.decision.Combiner;
import io.inksieve.device.GateJob;
import io.inksieve.math.MathKernels;
import java.util.Arrays;

/**
 * The fitness of equations 7.4 and 7.8, or the log-loss of a product, per sample. Scores are laid out with samples along the rows, so that every loop
 * vectorises. Thread-safe. CUDA counterpart: {@code gate_fitness} in {@code kernels/evolve.cu}.
 */
final class GateFitness {
    /** Samples taken at a time; the working rows then stay in the first-level cache. */
    private static final int CHUNK = 512;

    /** Each sum is at most the number of classes, so the product of this many fits a double. */
    private static final int SUMS_A_LOGARITHM = 32;

    private final MathKernels kernels = MathKernels.best();
    private final int genes;
    private final int classes;
    private final int samples;
    private final GateJob.Kind kind;

    /** By chunk, by expert (or, in a product, gene) and class, and by sample. */
    private final float[][][] inputs;

    private final int[] labels;

    /** A thread's working rows: one for each class, then three more. */
    static float[][] scratch(int classes) {
        return new float[classes + 3][CHUNK];
    }

    GateFitness(GateJob job, int samples) {
        CpuScores scores = (CpuScores) job.scores();
        this.samples = samples;
        classes = scores.classes();
        kind = job.kind();
        genes = job.genes(scores.experts(), classes);
        inputs =
                new float[(samples + CHUNK - 1) / CHUNK][kind == GateJob.Kind.PRODUCT ? genes * classes : genes][CHUNK];
        labels = new int[samples];
        float[] prior = job.prior();
        for (int i = 0; i < samples; i++) {
            int position = job.position(i);
            labels[i] = scores.label(position);
            float[][] rows = inputs[i / CHUNK];
            for (int e = 0; e < scores.experts(); e++) {
                float[] values = scores.read(e);
                if (kind == GateJob.Kind.PRODUCT) {
                    int gene = Math.max(0, 1 + e - prior.length);
                    float weight = e < prior.length ? prior[e] : 1;
                    for (int c = 0; c < classes; c++) {
                        rows[gene * classes + c][i % CHUNK] +=
                                weight * Combiner.Product.log(values[position * classes + c]);
                    }
                } else {
                    float scale =
                            Combiner.Gates.inputScale(values, position * classes, classes, kind == GateJob.Kind.JOINT);
                    for (int c = 0; c < classes; c++) {
                        rows[e * classes + c][i % CHUNK] = values[position * classes + c] * scale;
                    }
                }
            }
        }
    }

    int genes() {
        return genes;
    }

    float of(float[] weights, float[][] scratch) {
        int span = kind == GateJob.Kind.EACH ? classes : genes;
        double total = 0;
        for (int chunk = 0; chunk < inputs.length; chunk++) {
            for (int first = 0; first < genes; first += span) {
                total += kind == GateJob.Kind.PRODUCT
                        ? logLoss(weights, chunk, scratch)
                        : gateError(weights, first, span, chunk, scratch);
            }
        }
        return (float) (total / samples);
    }

    /** With e the exponentials and s their sum, |e / s - target|^2 is (sum of e^2) / s^2 - 2 e[label] / s + 1. */
    private double gateError(float[] weights, int first, int span, int chunk, float[][] rows) {
        float[] top = rows[classes];
        float[] sum = rows[classes + 1];
        float[] squares = rows[classes + 2];
        Arrays.fill(top, 0);
        Arrays.fill(sum, 0);
        Arrays.fill(squares, 0);
        for (int c = 0; c < classes; c++) {
            Arrays.fill(rows[c], 0);
            for (int gene = first + c; gene < first + span; gene += classes) {
                addScaled(rows[c], weights[gene], inputs[chunk][gene]);
            }
            raise(top, rows[c]);
        }
        for (int c = 0; c < classes; c++) {
            addScaled(rows[c], -1, top);
            kernels.exp(rows[c], CHUNK);
            accumulate(sum, squares, rows[c]);
        }
        double error = 0;
        for (int i = 0; i < Math.min(CHUNK, samples - chunk * CHUNK); i++) {
            float share = 1 / sum[i];
            error += squares[i] * share * share - 2 * rows[labels[chunk * CHUNK + i]][i] * share + 1;
        }
        return error;
    }

    /** With z the weighted sums less their largest, the loss is log (sum of exp z) - z[label]. */
    private double logLoss(float[] weights, int chunk, float[][] rows) {
        float[] top = rows[classes];
        float[] sum = rows[classes + 1];
        Arrays.fill(top, -Float.MAX_VALUE);
        Arrays.fill(sum, 0);
        for (int c = 0; c < classes; c++) {
            Arrays.fill(rows[c], 0);
            for (int gene = 0; gene < genes; gene++) {
                addScaled(rows[c], weights[gene], inputs[chunk][gene * classes + c]);
            }
            raise(top, rows[c]);
        }
        int count = Math.min(CHUNK, samples - chunk * CHUNK);
        double loss = 0;
        for (int i = 0; i < count; i++) {
            loss += top[i] - rows[labels[chunk * CHUNK + i]][i];
        }
        for (int c = 0; c < classes; c++) {
            addScaled(rows[c], -1, top);
            kernels.exp(rows[c], CHUNK);
            addScaled(sum, 1, rows[c]);
        }
        for (int first = 0; first < count; first += SUMS_A_LOGARITHM) {
            double product = 1;
            for (int i = first; i < Math.min(count, first + SUMS_A_LOGARITHM); i++) {
                product *= sum[i];
            }
            loss += StrictMath.log(product);
        }
        return loss;
    }

    private static void addScaled(float[] row, float factor, float[] other) {
        for (int i = 0; i < row.length; i++) {
            row[i] += factor * other[i];
        }
    }

    private static void raise(float[] top, float[] row) {
        for (int i = 0; i < top.length; i++) {
            top[i] = Math.max(top[i], row[i]);
        }
    }

    private static void accumulate(float[] sum, float[] squares, float[] row) {
        for (int i = 0; i < row.length; i++) {
            sum[i] += row[i];
            squares[i] += row[i] * row[i];
        }
    }
}
