package io.inksieve.onnx;

import static io.inksieve.onnx.Fragment.layer;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.inksieve.expert.Expert;
import io.inksieve.expert.Prototypes;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.expert.hmm.Hmm;
import io.inksieve.expert.hmm.HmmClassifier;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Verifier;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.expert.som.Som;
import io.inksieve.expert.svm.Svm;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpertGraphTest {
    private static final int ROWS = 100;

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

    /** The numbers are those of each class's support vectors. */
    @ParameterizedTest
    @ValueSource(strings = {"3 4", "5 1 7 2 3 4 1 2 6 3", "3 0 2 4 0", "0 3 2", "0 3 0"})
    void anSvmScoresTheSame(String counts) {
        int[] sizes =
                Arrays.stream(counts.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        assertSameScores(svm(sizes, 1));
    }

    /** Machines that are sure of themselves and contradict each other take the most sweeps to couple. */
    @Test
    void anSvmScoresTheSameWhereItsMachinesAreCertain() {
        assertSameScores(svm(new int[] {2, 2, 2, 2, 2, 2}, 12));
    }

    @Test
    void aSomScoresTheSameThoughAClassHasNoNode() {
        List<Som.Node> nodes = IntStream.of(0, 3, 0, 2, 3, 3, 0)
                .mapToObj(label -> new Som.Node(0, 0, 1, label))
                .toList();
        assertSameScores(new Som(4, new Prototypes(Fragment.noise(random, 7 * 9, 0.5), 9), nodes, 1.5f));
    }

    /** Class 4 is known to no verifier, and no verifier weighs 0 against 3. */
    @ParameterizedTest
    @CsvSource({"false, RELU", "true, RELU", "true, SIGMOID"})
    void verifiersScoreTheSameAloneAndBehindARecogniser(boolean behind, Activation activation) {
        List<Verifier> verifiers = Stream.of(List.of(2, 0), List.of(1), List.of(1, 2, 3), List.of(0, 1))
                .map(known -> new Verifier(known, Fragment.mlp(random, activation, 6, Verifier.outputs(known))))
                .toList();
        assertSameScores(new Verifiers(5, verifiers, behind ? Fragment.mlp(random, activation, 40, 5) : null));
    }

    @Test
    void aCnnsInnerFeaturesComeInJavasOrder() {
        Cnn cnn = new Cnn(List.of(layer(random, 8, 8, 0, 1, 5, true), layer(random, 4, 1, 0, 5, 3, false)));
        float[] glyphs = Fragment.noise(random, 3 * cnn.inputs(), 0.5);
        float[] actual = Fragment.run(
                glyphs, cnn.inputs(), cnn.innerWidth(), in -> ExpertGraph.inJavaOrder(cnn, ExpertGraph.inner(cnn, in)));
        assertArrayEquals(cnn.inner(glyphs, 3), actual, 1e-5f);
    }

    @Test
    void hmmsScoreTheSameFromTheirForwardVariables() {
        float[] even = new float[2 * Hmm.SYMBOLS];
        Arrays.fill(even, 1f / Hmm.SYMBOLS);
        HmmClassifier hmms =
                new HmmClassifier(Collections.nCopies(3, new Hmm(2, new float[] {0.5f, 0.5f, 0, 1}, even)));
        float[] inner = Fragment.noise(random, ROWS * hmms.innerWidth(), 8);
        float[] actual = Fragment.run(inner, hmms.innerWidth(), 3, in -> ExpertGraph.scoreInner(hmms, in));
        assertArrayEquals(hmms.scoreInner(inner, ROWS), actual, 1e-6f);
    }

    private Svm svm(int[] sizes, float slope) {
        int classes = sizes.length;
        List<Svm.Support> supports = Arrays.stream(sizes)
                .mapToObj(n ->
                        new Svm.Support(Fragment.noise(random, n * 7, 0.5), Fragment.noise(random, n * classes, 2)))
                .toList();
        List<Svm.Machine> machines = Stream.generate(() -> Fragment.noise(random, 3, 0.3))
                .limit(classes * (classes - 1L) / 2)
                .map(drawn -> new Svm.Machine(drawn[0], slope + drawn[1], drawn[2]))
                .toList();
        return new Svm(7, 0.3f, supports, machines);
    }

    private void assertSameScores(Expert expert) {
        float[] views = Fragment.noise(random, ROWS * expert.inputs(), 0.5);
        float[] actual = Fragment.run(views, expert.inputs(), expert.classes(), in -> ExpertGraph.score(expert, in));
        assertArrayEquals(expert.score(views, ROWS), actual, 1e-5f);
    }
}
