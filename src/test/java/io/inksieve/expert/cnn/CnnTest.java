package io.inksieve.expert.cnn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.expert.cnn.CnnLayer.Maps;
import io.inksieve.image.Glyph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inference against the layers' definitions, in double precision. */
class CnnTest {
    /** One more than go through together. */
    private static final int GLYPHS = 13;

    private static final int[] POOL = {};

    static Stream<Cnn> networks() {
        return Stream.of(
                // Winograd's tiles, 4, 2 and 1 across, with maps that do not fill their vectors.
                network(new int[][] {{5, 2, 2, 17}, {3, 1, 1, 33}, POOL, {3, 1, 1, 19}, POOL, {3, 1, 1, 50}}),
                // Sides of 14, 12, 5 and 5: tiles without a border, and sides that are no whole tiles.
                network(new int[][] {{5, 2, 0, 16}, {3, 1, 0, 21}, {3, 2, 0, 18}, {3, 1, 1, 7}, POOL}),
                // Pooling of the glyph itself, few maps, and a kernel of one position.
                network(new int[][] {POOL, {3, 1, 1, 3}, {3, 1, 1, 5}, {1, 3, 0, 2}}),
                // Rows of a patch that are longer than a short run.
                network(new int[][] {{9, 3, 4, 5}, {2, 1, 0, 3}}));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void equalsTheDefinition(Cnn cnn) {
        float[] glyphs = glyphs();
        float[] inner = cnn.inner(glyphs, GLYPHS);
        for (int i = 0; i < GLYPHS; i++) {
            double[] values = doubles(row(glyphs, i, Glyph.AREA));
            Maps maps = Maps.GLYPH;
            for (CnnLayer layer : cnn.layers().subList(0, cnn.layers().size() - 1)) {
                values = layer instanceof Convolution each ? convolved(values, maps, each) : pooled(values, maps);
                maps = layer.output(maps);
            }
            double largest = Arrays.stream(values).max().orElseThrow();
            assertArrayEquals(values, doubles(row(inner, i, cnn.innerWidth())), 3e-6 * largest);
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void aGlyphHasTheSameBitsAloneAsAmongOthers(Cnn cnn) {
        float[] glyphs = glyphs();
        float[] together = cnn.score(glyphs, GLYPHS);
        for (int i = 0; i < GLYPHS; i++) {
            assertArrayEquals(row(together, i, cnn.classes()), cnn.score(row(glyphs, i, Glyph.AREA), 1));
        }
    }

    private static double[] convolved(double[] values, Maps input, Convolution layer) {
        Convolution.Shape shape = layer.shape();
        float[] weights = layer.weights();
        int side = layer.output(input).side();
        double[] result = new double[side * side * shape.outputs()];
        for (int i = 0; i < result.length; i++) {
            int map = i % shape.outputs();
            int position = i / shape.outputs();
            double sum = weights[shape.fanIn() * shape.outputs() + map];
            for (int tap = 0; tap < shape.fanIn(); tap++) {
                int place = tap / shape.inputs();
                int y = position / side * shape.stride() - shape.border() + place / shape.size();
                int x = position % side * shape.stride() - shape.border() + place % shape.size();
                if (Math.min(x, y) >= 0 && Math.max(x, y) < input.side()) {
                    sum += weights[tap * shape.outputs() + map]
                            * values[(y * input.side() + x) * shape.inputs() + tap % shape.inputs()];
                }
            }
            result[i] = shape.relu() ? Math.max(0, sum) : sum;
        }
        return result;
    }

    private static double[] pooled(double[] values, Maps input) {
        int side = input.side() / 2;
        double[] result = new double[side * side * input.count()];
        Arrays.fill(result, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < values.length; i++) {
            int y = i / input.count() / input.side() / 2;
            int x = i / input.count() % input.side() / 2;
            if (Math.max(x, y) < side) {
                int at = (y * side + x) * input.count() + i % input.count();
                result[at] = Math.max(result[at], values[i]);
            }
        }
        return result;
    }

    /** Layers given as size, stride, border and maps, with random weights, and then a dense one. */
    private static Cnn network(int[][] plan) {
        Random random = new Random(1);
        List<CnnLayer> layers = new ArrayList<>();
        Maps maps = Maps.GLYPH;
        for (int[] step : plan) {
            CnnLayer layer = step.length == 0
                    ? new MaxPool()
                    : convolution(
                            new Convolution.Shape(step[0], step[1], step[2], maps.count(), step[3], true), random);
            layers.add(layer);
            maps = layer.output(maps);
        }
        layers.add(convolution(new Convolution.Shape(maps.side(), 1, 0, maps.count(), 11, false), random));
        return new Cnn(layers);
    }

    private static Convolution convolution(Convolution.Shape shape, Random random) {
        float range = (float) Math.sqrt(6.0 / shape.fanIn());
        return new Convolution(shape, noise((shape.fanIn() + 1) * shape.outputs(), -range, range, random));
    }

    private static float[] glyphs() {
        return noise(GLYPHS * Glyph.AREA, 0, 1, new Random(2));
    }

    private static float[] noise(int count, float least, float most, Random random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(least, most);
        }
        return values;
    }

    private static float[] row(float[] rows, int index, int width) {
        return Arrays.copyOfRange(rows, index * width, (index + 1) * width);
    }

    private static double[] doubles(float[] values) {
        double[] wide = new double[values.length];
        Arrays.setAll(wide, i -> values[i]);
        return wide;
    }
}
