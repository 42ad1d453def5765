package io.inksieve.onnx;

import static io.inksieve.onnx.Graph.attribute;
import static io.inksieve.onnx.Graph.listAttribute;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A value in a {@link Graph}. Each method adds operators and returns their result. Axis 0 is the batch, so a tensor is
 * mostly a row for each image; reductions run along the row and leave a column, which broadcasts against rows.
 */
record Tensor(Graph graph, String name, DataType type) {
    /** Any operator of one input whose result has the same type. */
    Tensor apply(String operator, AttributeProto... attributes) {
        return graph.node(operator, type, List.of(this), attributes);
    }

    /** Any operator of two inputs whose result has the type of this, the first. */
    Tensor apply(String operator, Tensor other, AttributeProto... attributes) {
        return graph.node(operator, type, List.of(this, other), attributes);
    }

    /** A scalar of this tensor's type. */
    Tensor scalar(double value) {
        return graph.constant(type, new double[] {value});
    }

    /** A constant row of this tensor's type. */
    Tensor row(double... values) {
        return graph.constant(type, values, 1, values.length);
    }

    Tensor as(DataType other) {
        return graph.node("Cast", other, List.of(this), attribute("to", other.getNumber()));
    }

    Tensor plus(Tensor other) {
        return apply("Add", other);
    }

    Tensor plus(double value) {
        return plus(scalar(value));
    }

    Tensor minus(Tensor other) {
        return apply("Sub", other);
    }

    Tensor times(Tensor other) {
        return apply("Mul", other);
    }

    Tensor times(double value) {
        return times(scalar(value));
    }

    Tensor over(Tensor other) {
        return apply("Div", other);
    }

    Tensor over(double value) {
        return over(scalar(value));
    }

    Tensor min(Tensor other) {
        return apply("Min", other);
    }

    Tensor max(Tensor other) {
        return apply("Max", other);
    }

    Tensor clip(double least, double most) {
        return graph.node("Clip", type, List.of(this, scalar(least), scalar(most)));
    }

    /** Older runtimes have no Floor for doubles, so those are cut to integers, which rounds negative ones up. */
    Tensor floor() {
        if (type != DataType.DOUBLE) {
            return apply("Floor");
        }
        Tensor whole = as(DataType.INT64).as(type);
        return whole.minus(whole.exceeds(this).as(type));
    }

    Tensor sqrt() {
        return apply("Sqrt");
    }

    /** Spelt out, because runtimes approximate Sigmoid too coarsely near 0 and 1, where the rules take odds. */
    Tensor logistic() {
        return apply("Neg").apply("Exp").plus(1).apply("Reciprocal");
    }

    /** Taken in double precision, so that it rounds to the float that Java gets. */
    Tensor log() {
        return as(DataType.DOUBLE).apply("Log").as(type);
    }

    Tensor equalTo(Tensor other) {
        return graph.node("Equal", DataType.BOOL, List.of(this, other));
    }

    Tensor exceeds(Tensor other) {
        return graph.node("Greater", DataType.BOOL, List.of(this, other));
    }

    Tensor atLeast(double value) {
        return graph.node("GreaterOrEqual", DataType.BOOL, List.of(this, scalar(value)));
    }

    Tensor and(Tensor other) {
        return apply("And", other);
    }

    /** {@code chosen} where this is true, and {@code otherwise} elsewhere. */
    Tensor choose(Tensor chosen, Tensor otherwise) {
        return graph.node("Where", chosen.type, List.of(this, chosen, otherwise));
    }

    Tensor rowSum() {
        return apply("ReduceSum", graph.indices(1));
    }

    Tensor rowMax() {
        return apply("ReduceMax", listAttribute("axes", 1));
    }

    /** The column of each row's largest value; of equal ones, the first. */
    Tensor best() {
        return graph.node("ArgMax", DataType.INT64, List.of(this), attribute("axis", 1));
    }

    /** For a column of indices, rows of {@code width} that are true at the index alone. */
    Tensor oneHot(int width) {
        return equalTo(row(IntStream.range(0, width).asDoubleStream().toArray()));
    }

    /** The same values with this shape after axis 0, which takes whatever length fits. */
    Tensor reshape(long... shape) {
        long[] withBatch =
                LongStream.concat(LongStream.of(-1), LongStream.of(shape)).toArray();
        return apply("Reshape", graph.indices(withBatch));
    }

    Tensor columns(LongStream which) {
        return apply("Gather", graph.indices(which.toArray()), attribute("axis", 1));
    }

    Tensor columns(int first, int count) {
        Tensor end = graph.indices((long) first + count);
        return graph.node("Slice", type, List.of(this, graph.indices(first), end, graph.indices(1)));
    }

    /** From each row, the columns that the same row of {@code at} names. */
    Tensor pick(Tensor at) {
        return apply("GatherElements", at, attribute("axis", 1));
    }

    /** A 0 for each row, whose first value must be finite. */
    Tensor zeroColumn() {
        return columns(0, 1).times(0);
    }

    /** A scalar: whether any row of this column is true. One more row is added, as runtimes differ on reducing none. */
    Tensor anywhere() {
        Tensor ones = as(DataType.FLOAT);
        return graph.node("Concat", DataType.FLOAT, List.of(ones, ones.row(0)), attribute("axis", 0))
                .apply("ReduceMax", attribute("keepdims", 0))
                .atLeast(1);
    }

    /** The rows for which the column {@code kept} is true. */
    Tensor rowsWhere(Tensor kept) {
        return apply("Compress", kept.reshape(), attribute("axis", 0));
    }

    /** Slides {@code kernels}, which lie by output map, input map, row and column, over maps with a border of zeros. */
    Tensor convolve(Tensor kernels, int before, int after) {
        return apply("Conv", kernels, listAttribute("pads", before, before, after, after));
    }

    /**
     * Takes each square map of side {@code from} to side {@code to}, by multiplying its columns and then its rows by
     * {@code matrix}. Each product is of two plain matrices: ONNX Runtime cannot broadcast one over an empty batch.
     */
    Tensor downAndAcross(Tensor matrix, int from, int to) {
        AttributeProto flip = listAttribute("perm", 0, 2, 1);
        Tensor down = reshape(from, from).apply("Transpose", flip).reshape(from).apply("MatMul", matrix);
        return down.reshape(from, to).apply("Transpose", flip).reshape(from).apply("MatMul", matrix);
    }

    static Tensor sideBySide(List<Tensor> parts) {
        Tensor first = parts.get(0);
        return parts.size() == 1 ? first : first.graph.node("Concat", first.type, parts, attribute("axis", 1));
    }

    /** Adds from first to last, as Java's loops do. */
    static Tensor sum(List<Tensor> terms) {
        return terms.stream().reduce(Tensor::plus).orElseThrow();
    }
}
