package io.inksieve.onnx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.RuleEvaluator;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.ClassMoments;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RuleEvaluatorGraphTest {
    private static final int EXPERTS = 3;
    private static final int CLASSES = 3;
    private static final int SAMPLES = 3000;

    /** Thresholds are low and close together, so that on random scores each clause is often the one that decides. */
    static Stream<Arguments> stages() {
        float[] weights = {3, 5, 4, 6, 2, 5, 4, 4, 3};
        Combiner joint = new Combiner.Gates(weights, true);
        Combiner each = new Combiner.Gates(weights, false);
        return Stream.of(
                arguments(new Combiner.Sum(), new Rule.Confidence(0.6f)),
                arguments(new Combiner.Sum(), new Rule.TopTwo(0.2f)),
                arguments(new Combiner.Product(new float[] {0.2f, 0.3f, 0.5f}), new Rule.Confidence(0.5f)),
                arguments(each, new Rule.TopTwo(0.1f)),
                arguments(network(), new Rule.TopTwo(0.1f)),
                arguments(new Combiner.Maximum(), new Rule.TopTwo(0.1f)),
                arguments(new Combiner.Median(), new Rule.TopTwo(0.1f)),
                arguments(new Combiner.Vote(), new Rule.TopTwo(0.1f)),
                arguments(FuzzyIntegral.of(new float[] {0.2f, 0.3f, 0.6f}), new Rule.Confidence(0.5f)),
                arguments(new Combiner.Sum(), new Rule.Scheme1(2.1f, 0.6f, 1.6f)),
                arguments(joint, new Rule.Scheme2(2.1f, 0.95f, 1.5f)),
                arguments(each, new Rule.Scheme3(0.6f, 0.55f, 0.45f, 1.5f, 0.7f)));
    }

    private static Combiner network() {
        int inputs = EXPERTS * CLASSES;
        float[] weights = new float[(inputs + 1) * 6 + 7 * CLASSES];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = new RandomStream(1).symmetric(i, 0);
        }
        return new MlpCombiner(
                ClassMoments.of(scores(), inputs).standardiser(),
                new Mlp(Activation.RELU, inputs, 6, CLASSES, weights));
    }

    @ParameterizedTest
    @MethodSource("stages")
    void givesTheSameLabelAndMargin(Combiner combiner, Rule rule) {
        int width = EXPERTS * CLASSES;
        float[] scores = scores();
        RuleEvaluator evaluator = new RuleEvaluator(combiner, rule, EXPERTS, CLASSES);
        float[] expected = new float[2 * SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            for (int e = 0; e < EXPERTS; e++) {
                evaluator.setScores(e, scores, i * width + e * CLASSES);
            }
            expected[2 * i] = evaluator.decide();
            expected[2 * i + 1] = evaluator.label();
        }
        float[] actual = Fragment.run(scores, width, 2, in -> {
            List<Tensor> setScores = IntStream.range(0, EXPERTS)
                    .mapToObj(e -> in.columns(e * CLASSES, CLASSES))
                    .toList();
            RuleEvaluatorGraph graph = new RuleEvaluatorGraph(combiner, setScores, CLASSES);
            RuleGraph.decide(rule, graph);
            return Tensor.sideBySide(List.of(graph.margin(), graph.label().as(DataType.FLOAT)));
        });
        assertArrayEquals(expected, actual, 0.01f);
    }

    /** Uniform, but for the first sample: all zeros, which is also a tie between all classes. */
    private static float[] scores() {
        Random random = new Random(3);
        float[] scores = new float[SAMPLES * EXPERTS * CLASSES];
        for (int i = EXPERTS * CLASSES; i < scores.length; i++) {
            scores[i] = random.nextFloat();
        }
        return scores;
    }
}
