package io.inksieve.onnx;

import static io.inksieve.onnx.Fragment.layer;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.expert.Expert;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.expert.mlp.Activation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExpertGraphTest {
    private final Random random = new Random(2);

    @ParameterizedTest
    @EnumSource
    void anMlpScoresTheSame(Activation activation) {
        assertSameScores(Fragment.mlp(random, activation, 37, 11));
    }

    @Test
    void aCnnScoresTheSameThroughStridesBordersOddPoolsAndDenseLayers() {
        assertSameScores(new Cnn(List.of(
                layer(random, 5, 2, 2, 1, 16, true),
                layer(random, 2, 1, 0, 16, 5, true),
                new MaxPool(),
                layer(random, 7, 1, 0, 5, 20, true),
                layer(random, 1, 1, 0, 20, 7, false))));
    }

    @Test
    void aCnnMayBeginWithADenseLayerAndEndWithAConvolution() {
        assertSameScores(new Cnn(List.of(layer(random, 32, 1, 0, 1, 9, true), layer(random, 3, 1, 1, 9, 4, false))));
    }

    private void assertSameScores(Expert expert) {
        float[] views = Fragment.noise(random, 9 * expert.inputs(), 0.5);
        float[] actual = Fragment.run(views, expert.inputs(), expert.classes(), in -> ExpertGraph.score(expert, in));
        assertArrayEquals(expert.score(views, 9), actual, 1e-5f);
    }
}
