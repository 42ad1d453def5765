package io.inksieve.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** A graph loaded in ONNX Runtime, whose telemetry is off. Thread-safe. */
public final class Session implements AutoCloseable {
    private final OrtEnvironment environment = OrtEnvironment.getEnvironment();
    private final OrtSession session;
    private final Map<String, NodeInfo> declared;

    public Session(byte[] graph, int threads) {
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            environment.setTelemetry(false);
            options.setIntraOpNumThreads(threads);
            session = environment.createSession(graph, options);
            declared = session.getInputInfo();
        } catch (OrtException fault) {
            throw new IllegalStateException(fault);
        }
    }

    /** Runs a batch of {@code count}. Inputs are bytes or floats, by name; outputs are arrays, by name. */
    public Map<String, Object> run(int count, Map<String, ? extends Buffer> inputs) {
        return run(inputs, name -> {
            long[] shape = ((TensorInfo) declared.get(name).getInfo()).getShape();
            shape[0] = count;
            return shape;
        });
    }

    /** Runs a graph of one input, in which more than the batch size is free. */
    public Map<String, Object> run(Buffer input, long... shape) {
        return run(Map.of(declared.keySet().iterator().next(), input), name -> shape);
    }

    private Map<String, Object> run(Map<String, ? extends Buffer> inputs, Function<String, long[]> shapes) {
        Map<String, OnnxTensor> tensors = new HashMap<>();
        try {
            for (Map.Entry<String, ? extends Buffer> input : inputs.entrySet()) {
                tensors.put(input.getKey(), tensor(input.getValue(), shapes.apply(input.getKey())));
            }
            Map<String, Object> outputs = new HashMap<>();
            try (OrtSession.Result result = session.run(tensors)) {
                for (String name : session.getOutputNames()) {
                    outputs.put(name, result.get(name).orElseThrow().getValue());
                }
            }
            return outputs;
        } catch (OrtException fault) {
            throw new IllegalStateException(fault);
        } finally {
            tensors.values().forEach(OnnxTensor::close);
        }
    }

    Map<String, String> metadata() throws OrtException {
        return session.getMetadata().getCustomMetadata();
    }

    private OnnxTensor tensor(Buffer values, long[] shape) throws OrtException {
        return values instanceof FloatBuffer floats
                ? OnnxTensor.createTensor(environment, floats, shape)
                : OnnxTensor.createTensor(environment, (ByteBuffer) values, shape, OnnxJavaType.UINT8);
    }

    @Override
    public void close() {
        try {
            session.close();
        } catch (OrtException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
