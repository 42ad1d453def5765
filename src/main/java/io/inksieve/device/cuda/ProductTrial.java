package io.inksieve.device.cuda;

import io.inksieve.device.cuda.MatrixProduct.Matrices;
import io.inksieve.math.RandomStream;
import io.inksieve.system.SetupException;
import java.util.Arrays;

/**
 * Runs a product with each pair of transposes, first directly and then from a graph, as training does. The operands are
 * small whole numbers, so the result is exact in TF32 and in any order of summation.
 */
final class ProductTrial {
    private static final int SIZE = 32;
    private static final int AREA = SIZE * SIZE;
    private static final int COUNT = 2;
    private static final int FORMS = 4;

    private ProductTrial() {}

    /** Throws a {@link SetupException} if the product fails or miscalculates. */
    static void run(MatrixProduct product, Context context, Memory memory, ResourceScope owner) {
        float[] operands = new float[2 * COUNT * AREA];
        RandomStream random = RandomStream.of(1, "trial product");
        for (int i = 0; i < operands.length; i++) {
            operands[i] = Math.round(8 * random.symmetric(i, 0));
        }
        float[] expected = expected(operands);
        try (ResourceScope scope = owner.child()) {
            Buffer inputs = memory.upload(scope, operands);
            Buffer results = memory.allocate(scope, expected.length);
            Runnable products = () -> {
                for (int form = 0; form < FORMS; form++) {
                    product.multiply(
                            SIZE,
                            SIZE,
                            SIZE,
                            new Matrices(inputs, SIZE, AREA, form % 2 == 1),
                            new Matrices(inputs.plus(COUNT * AREA), SIZE, AREA, form / 2 == 1),
                            new Matrices(results.plus((long) form * COUNT * AREA), SIZE, AREA, false),
                            COUNT);
                }
            };
            check(products, memory, results, expected, "a trial product is wrong");
            check(context.capture(scope, products), memory, results, expected, "a trial product is wrong in a graph");
        }
    }

    private static void check(Runnable products, Memory memory, Buffer results, float[] expected, String complaint) {
        memory.clear(results, expected.length);
        products.run();
        float[] actual = memory.floats(results, expected.length);
        for (int i = 0; i < actual.length; i++) {
            // Not Arrays.equals, to which -0 is not 0.
            if (actual[i] != expected[i]) {
                throw new SetupException("cuBLAS failed; set " + ProductChoice.VARIABLE + "=own (" + complaint + ")");
            }
        }
    }

    private static float[] expected(float[] operands) {
        float[] results = new float[FORMS * COUNT * AREA];
        for (int matrix = 0; matrix < FORMS * COUNT; matrix++) {
            int form = matrix / COUNT;
            float[] a = operand(operands, matrix % COUNT, form % 2 == 1);
            float[] b = operand(operands, COUNT + matrix % COUNT, form / 2 == 1);
            for (int cell = 0; cell < AREA; cell++) {
                for (int k = 0; k < SIZE; k++) {
                    results[matrix * AREA + cell] += a[cell / SIZE * SIZE + k] * b[k * SIZE + cell % SIZE];
                }
            }
        }
        return results;
    }

    private static float[] operand(float[] operands, int index, boolean transposed) {
        float[] matrix = Arrays.copyOfRange(operands, index * AREA, (index + 1) * AREA);
        for (int cell = 0; cell < AREA && transposed; cell++) {
            matrix[cell] = operands[index * AREA + cell % SIZE * SIZE + cell / SIZE];
        }
        return matrix;
    }
}
