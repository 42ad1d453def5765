package io.inksieve.device;

import io.inksieve.expert.mlp.Activation;
import io.inksieve.hyperparameter.MlpHyperparameters;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Loss and fitness straight from their equations, in doubles, with no code in common with any device. */
final class ReferenceMath {
    private ReferenceMath() {}

    /** The mean over the samples. {@code weights} are two matrices by input, each with its biases as a last row. */
    static double loss(MlpHyperparameters hyperparameters, double[] weights, double[][] inputs, int[] labels) {
        boolean relu = hyperparameters.activation() == Activation.RELU;
        double total = 0;
        for (int i = 0; i < inputs.length; i++) {
            double[] hidden = Arrays.stream(layer(inputs[i], weights, 0, hyperparameters.hidden()))
                    .map(x -> relu ? Math.max(0, x) : logistic(x))
                    .toArray();
            double[] logits = layer(
                    hidden, weights, (inputs[i].length + 1) * hyperparameters.hidden(), hyperparameters.classes());
            total += relu
                    ? -Math.log(softmax(logits)[labels[i]])
                    : squaredError(
                                    Arrays.stream(logits)
                                            .map(ReferenceMath::logistic)
                                            .toArray(),
                                    labels[i])
                            / 2;
        }
        return total / inputs.length;
    }

    /** One sample's term of thesis equation 7.4 for a joint gate, or of 7.8 for a gate each. */
    static double gateError(double[][] scoresByExpert, float[] weights, boolean joint, int label) {
        int classes = scoresByExpert[0].length;
        double[][] gates = new double[joint ? 1 : scoresByExpert.length][classes];
        for (int e = 0; e < scoresByExpert.length; e++) {
            double sum = joint ? 1 : Arrays.stream(scoresByExpert[e]).sum();
            for (int c = 0; c < classes; c++) {
                gates[joint ? 0 : e][c] += weights[e * classes + c] * scoresByExpert[e][c] / sum;
            }
        }
        return Arrays.stream(gates)
                .mapToDouble(gate -> squaredError(softmax(gate), label))
                .sum();
    }

    private static double[] layer(double[] inputs, double[] weights, int first, int units) {
        double[] sums = new double[units];
        for (int unit = 0; unit < units; unit++) {
            for (int i = 0; i <= inputs.length; i++) {
                sums[unit] += weights[first + i * units + unit] * (i < inputs.length ? inputs[i] : 1);
            }
        }
        return sums;
    }

    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    private static double[] softmax(double[] logits) {
        double sum = Arrays.stream(logits).map(Math::exp).sum();
        return Arrays.stream(logits).map(x -> Math.exp(x) / sum).toArray();
    }

    private static double squaredError(double[] outputs, int label) {
        return IntStream.range(0, outputs.length)
                .mapToDouble(c -> Math.pow(outputs[c] - (c == label ? 1 : 0), 2))
                .sum();
    }
}
