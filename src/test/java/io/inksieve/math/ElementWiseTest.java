package io.inksieve.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ElementWiseTest {
    private static final int COUNT = 7 * MathKernels.PADDING;

    private interface Loop {
        void run(MathKernels kernels, float[] values, int count);
    }

    @Test
    void expFollowsTheExponential() {
        check(MathKernels::exp, Math::exp);
    }

    @Test
    void sigmoidFollowsTheLogisticCurve() {
        check(MathKernels::sigmoid, x -> 1 / (1 + Math.exp(-x)));
    }

    @Test
    void reluDropsWhatIsNegative() {
        check(MathKernels::relu, x -> Math.max(0, x));
    }

    @Test
    void sigmoidSlopeIsOutputTimesItsComplement() {
        check((kernels, values, count) -> kernels.sigmoidSlope(filled(0.25f), values, count), x -> x * 3 / 16);
    }

    @Test
    void reluSlopePassesGradientsOnlyThroughUnitsThatWereOn() {
        check((kernels, values, count) -> kernels.reluSlope(filled(0.1f), values, count), x -> x);
        check((kernels, values, count) -> kernels.reluSlope(filled(0), values, count), x -> 0);
    }

    @ParameterizedTest
    @MethodSource("io.inksieve.math.ProductTest#backEnds")
    void adamTakesTheStepOfKingmaAndBa(MathKernels kernels) {
        float[] weights = filled(2);
        float[] mean = filled(1);
        float[] square = filled(4);
        kernels.adam(weights, filled(-2), mean, square, 0.1f, 0.5f);
        assertArrayEquals(filled(0.9f - 0.2f), mean, 1e-6f);
        assertArrayEquals(filled(4), square, 1e-6f);
        assertArrayEquals(filled(1 - 0.1f * 0.7f / 2), weights, 1e-6f);
    }

    @ParameterizedTest
    @MethodSource("io.inksieve.math.ProductTest#backEnds")
    void sgdRepeatsAShareOfItsLastStep(MathKernels kernels) {
        float[] weights = filled(2);
        float[] velocity = filled(4);
        kernels.sgd(weights, filled(-1), velocity, 0.75f, 0.125f, 0.5f);
        assertArrayEquals(filled(2), velocity);
        assertArrayEquals(filled(0.75f), weights);
    }

    /** Both back ends give the function and the same bits, and leave alone what follows the count. */
    private static void check(Loop loop, DoubleUnaryOperator function) {
        Random random = new Random(1);
        float[] inputs = new float[COUNT + 5];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = random.nextFloat(-30, 30);
        }
        float[] best = inputs.clone();
        float[] plain = inputs.clone();
        loop.run(MathKernels.best(), best, COUNT);
        loop.run(MathKernels.plain(), plain, COUNT);
        assertArrayEquals(plain, best);
        for (int i = 0; i < inputs.length; i++) {
            double expected = i < COUNT ? function.applyAsDouble(inputs[i]) : inputs[i];
            assertThat((double) best[i]).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
        }
    }

    private static float[] filled(float value) {
        float[] values = new float[COUNT];
        Arrays.fill(values, value);
        return values;
    }
}
