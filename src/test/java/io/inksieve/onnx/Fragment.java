package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Runs one part of an export by itself, and makes up networks to export. */
final class Fragment {
    private Fragment() {}

    /**
     * Passes rows of {@code inputs} values through {@code part}, and returns its rows of {@code outputs}, end to end.
     */
    static float[] run(float[] rows, int inputs, int outputs, UnaryOperator<Tensor> part) {
        Graph graph = new Graph();
        graph.output("out", part.apply(graph.input("in", DataType.FLOAT, inputs)), outputs);
        int count = rows.length / inputs;
        FloatBuffer flat = FloatBuffer.allocate(count * outputs);
        try (Session session = new Session(graph.toBytes(Map.of()), 1)) {
            for (float[] row : (float[][])
                    session.run(count, Map.of("in", FloatBuffer.wrap(rows))).get("out")) {
                flat.put(row);
            }
        }
        return flat.array();
    }

    static float[] noise(Random random, int count, double deviation) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) (deviation * random.nextGaussian());
        }
        return values;
    }

    static Mlp mlp(Random random, Activation activation, int inputs, int classes) {
        int hidden = 13;
        float[] weights = noise(random, (inputs + 1) * hidden + (hidden + 1) * classes, 0.3);
        return new Mlp(activation, inputs, hidden, classes, weights);
    }

    static Convolution layer(Random random, int size, int stride, int border, int inputs, int outputs, boolean relu) {
        Convolution.Shape shape = new Convolution.Shape(size, stride, border, inputs, outputs, relu);
        return new Convolution(shape, noise(random, (shape.fanIn() + 1) * outputs, Math.sqrt(2.0 / shape.fanIn())));
    }
}
