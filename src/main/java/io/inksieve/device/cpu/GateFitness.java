package io.inksieve.device.cpu;

import io.inksieve.decision.Combiner;
import io.inksieve.device.GateJob;
import io.inksieve.math.MathKernels;
import java.util.Arrays;

/**
 * The fitness of equations 7.4 and 7.8, per sample. Scores are laid out with samples along the rows, so that every loop
 * vectorises. Thread-safe. CUDA counterpart: {@code gate_fitness} in {@code kernels/evolve.cu}.
 */
final class GateFitness {
    /** Samples taken at a time; the working rows then stay in the first-level cache. */
    private static final int CHUNK = 512;

    private final MathKernels kernels = MathKernels.best();
    private final int experts;
    private final int classes;
    private final int samples;
    private final boolean joint;

    /** By chunk, gene and sample. */
    private final float[][][] inputs;

    private final int[] labels;

    /** A thread's working rows: one for each class, then three more. */
    static float[][] scratch(int classes) {
        return new float[classes + 3][CHUNK];
    }

    GateFitness(GateJob job, int samples) {
        CpuScores scores = (CpuScores) job.scores();
        this.samples = samples;
        experts = scores.experts();
        classes = scores.classes();
        joint = job.joint();
        inputs = new float[(samples + CHUNK - 1) / CHUNK][genes()][CHUNK];
        labels = new int[samples];
        for (int i = 0; i < samples; i++) {
            int position = job.position(i);
            labels[i] = scores.label(position);
            for (int e = 0; e < experts; e++) {
                float[] values = scores.read(e);
                float scale = Combiner.Gates.inputScale(values, position * classes, classes, joint);
                for (int c = 0; c < classes; c++) {
                    inputs[i / CHUNK][e * classes + c][i % CHUNK] = values[position * classes + c] * scale;
                }
            }
        }
    }

    int genes() {
        return experts * classes;
    }

    float of(float[] weights, float[][] scratch) {
        int span = joint ? genes() : classes;
        double total = 0;
        for (int chunk = 0; chunk < inputs.length; chunk++) {
            for (int first = 0; first < genes(); first += span) {
                total += gateError(weights, first, span, chunk, scratch);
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
