package io.inksieve.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExpTest {
    @Test
    void isWithinOnePartInAMillionOverItsRange() {
        double worst = IntStream.rangeClosed(-40_000, 40_000)
                .mapToDouble(i -> Math.abs(Exp.of(i / 1000f) / Math.exp(i / 1000f) - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-6);
    }

    @Test
    void clampsHugeArgumentsAndKeepsNaN() {
        float[] values = Arrays.copyOf(new float[] {1e30f, Float.NEGATIVE_INFINITY, Float.NaN, 0}, 16);
        float[] expected = {Exp.of(40), Exp.of(-40), Float.NaN, 1};
        for (MathKernels kernels : ProductTest.backEnds().toList()) {
            float[] results = values.clone();
            kernels.exp(results, 16);
            assertArrayEquals(expected, Arrays.copyOf(results, 4));
        }
    }

    @Test
    void softmaxOfLargeValuesDependsOnTheirDifferencesAlone() {
        float[] values = {9, 100, 100 + (float) Math.log(3), 9};
        Exp.softmax(values, 1, 2);
        assertArrayEquals(new float[] {9, 0.25f, 0.75f, 9}, values, 1e-5f);
    }
}
