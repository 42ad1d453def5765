package io.inksieve.expert.mlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MlpTest {
    @ParameterizedTest
    @CsvSource({"RELU, 1, 1, 2", "RELU, 13, 16, 52", "SIGMOID, 4, 15, 16", "SIGMOID, 31, 17, 3"})
    void scoresAreThoseOfTwoPlainLayers(Activation activation, int inputs, int hidden, int classes) {
        float[] weights = noise((inputs + 1) * hidden + (hidden + 1) * classes);
        float[] views = noise(5 * inputs);
        Mlp mlp = new Mlp(activation, inputs, hidden, classes, weights);
        float[] scores = mlp.score(views, 5);
        boolean relu = activation == Activation.RELU;
        DoubleUnaryOperator sigmoid = x -> 1 / (1 + Math.exp(-x));
        for (int row = 0; row < 5; row++) {
            double[] view = IntStream.range(row * inputs, (row + 1) * inputs)
                    .mapToDouble(i -> views[i])
                    .toArray();
            double[] units = layer(view, weights, 0, hidden, relu ? x -> Math.max(0, x) : sigmoid);
            double[] outputs = layer(units, weights, (inputs + 1) * hidden, classes, relu ? Math::exp : sigmoid);
            double total = relu ? DoubleStream.of(outputs).sum() : 1;
            for (int c = 0; c < classes; c++) {
                assertThat((double) scores[row * classes + c]).isCloseTo(outputs[c] / total, within(1e-5));
            }
        }
        assertThat(mlp.weights()).isEqualTo(weights);
    }

    /** A row of weights for each input, then a row of biases. */
    private static double[] layer(double[] inputs, float[] weights, int from, int width, DoubleUnaryOperator unit) {
        return IntStream.range(0, width)
                .mapToDouble(j -> IntStream.rangeClosed(0, inputs.length)
                        .mapToDouble(i -> weights[from + i * width + j] * (i < inputs.length ? inputs[i] : 1))
                        .sum())
                .map(unit)
                .toArray();
    }

    private static float[] noise(int count) {
        Random random = new Random(count);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }
}
