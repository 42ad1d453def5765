package io.inksieve.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** A CNN's loops give the same bits on both back ends. Operands start at odd places and end with their arrays. */
class MapKernelsTest {
    private static final int WIDTH = 3 * MathKernels.PADDING;
    private static final int FROM = 3;
    private static final int TO = 5;
    private static final int SOURCE_STEP = 2 * WIDTH + 7;
    private static final int TARGET_STEP = WIDTH + 11;

    private final Random random = new Random(1);

    @Test
    void winogradInputsAgree() {
        float[] values = noise(FROM + 5 * SOURCE_STEP + WIDTH);
        check(6, (kernels, out) -> kernels.winogradInputs(WIDTH, values, FROM, SOURCE_STEP, out, TO, TARGET_STEP));
    }

    @Test
    void winogradOutputsAgree() {
        float[] terms = noise(FROM + 5 * SOURCE_STEP + WIDTH);
        float[] biases = noise(WIDTH);
        check(4, (kernels, out) -> kernels.winogradOutputs(biases, terms, FROM, SOURCE_STEP, out, TO, TARGET_STEP));
    }

    @Test
    void poolingAgrees() {
        float[] maps = noise(FROM + SOURCE_STEP + 2 * WIDTH);
        check(1, (kernels, out) -> kernels.maxPool(WIDTH, maps, FROM, SOURCE_STEP, out, TO));
    }

    private void check(int runs, BiConsumer<MathKernels, float[]> write) {
        float[] expected = noise(TO + (runs - 1) * TARGET_STEP + WIDTH);
        float[] actual = Arrays.copyOf(expected, expected.length);
        write.accept(MathKernels.plain(), expected);
        write.accept(MathKernels.best(), actual);
        assertArrayEquals(expected, actual);
    }

    private float[] noise(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }
}
