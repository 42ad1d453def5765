package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.TensorShapeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.ByteString;
import io.inksieve.system.Resources;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** An ONNX graph under construction. Names are counted out in order, so the same calls give the same bytes. */
final class Graph {
    /** Of 2020: old enough for any runtime in use, and the first in which Softmax takes a single axis. */
    static final int OPSET = 13;

    /** In the shape of an input or an output, a size that is only known when the graph runs. */
    static final long ANY = -1;

    /** The version of the file format that came with that operator set. */
    private static final int FORMAT = 7;

    /** The namespace of the model, which the format asks to be a reversed domain name. Operators have their own. */
    static final String DOMAIN = "io.inksieve";

    private final GraphProto.Builder signature = GraphProto.newBuilder().setName("inksieve");
    private final List<NodeProto> nodes = new ArrayList<>();
    private final Map<TensorProto, String> constants = new LinkedHashMap<>();
    private int names;

    /**
     * One pass of a loop.
     *
     * @param state what the next pass starts from
     * @param again a scalar: whether there is to be one
     */
    record Step(Tensor state, Tensor again) {}

    /** An input whose shape is the batch size and then {@code shape}. */
    Tensor input(String name, DataType type, long... shape) {
        signature.addInput(batchOf(name, type, shape));
        return new Tensor(this, name, type);
    }

    /** An output whose shape is the batch size and then {@code shape}. */
    void output(String name, Tensor value, long... shape) {
        signature.addOutput(batchOf(name, value.type(), shape));
        nodes.add(NodeProto.newBuilder()
                .setOpType("Identity")
                .addInput(value.name())
                .addOutput(name)
                .build());
    }

    Tensor node(String operator, DataType result, List<Tensor> inputs, AttributeProto... attributes) {
        String name = freshName(operator);
        NodeProto.Builder node = NodeProto.newBuilder().setOpType(operator).addOutput(name);
        inputs.forEach(input -> node.addInput(input.name()));
        nodes.add(node.addAllAttribute(List.of(attributes)).build());
        return new Tensor(this, name, result);
    }

    /** Applies {@code body} to a matrix at most so many times. The body may read any tensor made before it. */
    Tensor loop(int most, Tensor start, Function<Tensor, Step> body) {
        Tensor yes = constant(DataType.INT64, new double[] {1}).as(DataType.BOOL);
        Tensor state = new Tensor(this, freshName("state"), start.type());
        int first = nodes.size();
        Step step = body.apply(state);
        List<NodeProto> inside = nodes.subList(first, nodes.size());
        GraphProto.Builder pass = GraphProto.newBuilder()
                .setName(freshName("body"))
                .addInput(ofRank(freshName("pass"), DataType.INT64, 0))
                .addInput(ofRank(freshName("again"), DataType.BOOL, 0))
                .addInput(ofRank(state.name(), state.type(), 2))
                .addOutput(ofRank(step.again().name(), DataType.BOOL, 0))
                .addOutput(ofRank(step.state().name(), state.type(), 2))
                .addAllNode(inside);
        inside.clear();
        AttributeProto attribute = AttributeProto.newBuilder()
                .setName("body")
                .setType(AttributeProto.AttributeType.GRAPH)
                .setG(pass)
                .build();
        return node(
                "Loop", start.type(), List.of(constant(DataType.INT64, new double[] {most}), yes, start), attribute);
    }

    Tensor floats(float[] values, long... shape) {
        ByteBuffer bytes = buffer(values.length * Float.BYTES);
        bytes.asFloatBuffer().put(values);
        return constant(DataType.FLOAT, bytes, shape);
    }

    /** A vector of 64-bit integers, as operators take their shapes, axes and indices. */
    Tensor indices(long... values) {
        return constant(DataType.INT64, Arrays.stream(values).asDoubleStream().toArray(), values.length);
    }

    /** A constant of any numeric type; with no {@code shape}, a scalar. */
    Tensor constant(DataType type, double[] values, long... shape) {
        ByteBuffer bytes = buffer(values.length * Double.BYTES);
        for (double value : values) {
            switch (type) {
                case FLOAT -> bytes.putFloat((float) value);
                case DOUBLE -> bytes.putDouble(value);
                case INT32 -> bytes.putInt((int) value);
                case INT64 -> bytes.putLong((long) value);
                default -> throw new IllegalArgumentException("no constant has type " + type);
            }
        }
        return constant(type, bytes.flip(), shape);
    }

    /** The file's content, without the nodes and constants that no output depends on. */
    byte[] toBytes(Map<String, String> metadata) {
        Set<String> needed = new HashSet<>();
        signature.getOutputList().forEach(output -> needed.add(output.getName()));
        Deque<NodeProto> live = new ArrayDeque<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (needed.contains(nodes.get(i).getOutput(0))) {
                live.addFirst(nodes.get(i));
                addInputs(nodes.get(i), needed);
            }
        }
        GraphProto.Builder graph = signature.clone().addAllNode(live);
        constants.forEach((constant, name) -> {
            if (needed.contains(name)) {
                graph.addInitializer(constant.toBuilder().setName(name));
            }
        });
        ModelProto.Builder model = ModelProto.newBuilder()
                .setIrVersion(FORMAT)
                .addOpsetImport(OperatorSetIdProto.newBuilder().setDomain("").setVersion(OPSET))
                .setDomain(DOMAIN)
                .setProducerName("inksieve")
                .setProducerVersion(Resources.version())
                .setGraph(graph);
        metadata.keySet().stream()
                .sorted()
                .forEach(key -> model.addMetadataPropsBuilder().setKey(key).setValue(metadata.get(key)));
        return model.build().toByteArray();
    }

    static AttributeProto attribute(String name, long value) {
        return AttributeProto.newBuilder()
                .setName(name)
                .setType(AttributeProto.AttributeType.INT)
                .setI(value)
                .build();
    }

    static AttributeProto listAttribute(String name, long... values) {
        return AttributeProto.newBuilder()
                .setName(name)
                .setType(AttributeProto.AttributeType.INTS)
                .addAllInts(Arrays.stream(values).boxed().toList())
                .build();
    }

    private String freshName(String kind) {
        return kind + "_" + names++;
    }

    /** With those that the body of a loop reads. */
    private static void addInputs(NodeProto node, Set<String> names) {
        names.addAll(node.getInputList());
        for (AttributeProto attribute : node.getAttributeList()) {
            attribute.getG().getNodeList().forEach(inner -> addInputs(inner, names));
        }
    }

    private Tensor constant(DataType type, ByteBuffer bytes, long[] shape) {
        TensorProto constant = TensorProto.newBuilder()
                .setDataType(type.getNumber())
                .addAllDims(Arrays.stream(shape).boxed().toList())
                .setRawData(ByteString.copyFrom(bytes))
                .build();
        return new Tensor(this, constants.computeIfAbsent(constant, unseen -> "constant_" + constants.size()), type);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ValueInfoProto batchOf(String name, DataType type, long[] shape) {
        TensorShapeProto.Builder dimensions = TensorShapeProto.newBuilder();
        dimensions.addDimBuilder().setDimParam("batch");
        for (long size : shape) {
            if (size == ANY) {
                dimensions.addDimBuilder().setDimParam(name + "_length");
            } else {
                dimensions.addDimBuilder().setDimValue(size);
            }
        }
        return value(name, type, dimensions);
    }

    private static ValueInfoProto ofRank(String name, DataType type, int rank) {
        TensorShapeProto.Builder dimensions = TensorShapeProto.newBuilder();
        for (int axis = 0; axis < rank; axis++) {
            dimensions.addDimBuilder();
        }
        return value(name, type, dimensions);
    }

    private static ValueInfoProto value(String name, DataType type, TensorShapeProto.Builder dimensions) {
        ValueInfoProto.Builder value = ValueInfoProto.newBuilder().setName(name);
        value.getTypeBuilder()
                .getTensorTypeBuilder()
                .setElemType(type.getNumber())
                .setShape(dimensions);
        return value.build();
    }
}
