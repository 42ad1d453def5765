package io.inksieve.onnx;

import static io.inksieve.onnx.Graph.listAttribute;

import ai.onnx.proto.OnnxMl.AttributeProto;
import io.inksieve.expert.Expert;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.expert.cnn.Axis;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.cnn.CnnLayer;
import io.inksieve.expert.cnn.Convolution;
import io.inksieve.expert.cnn.Filters;
import io.inksieve.expert.cnn.MaxPool;
import io.inksieve.expert.hmm.HmmClassifier;
import io.inksieve.expert.mlp.Activation;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.Verifiers;
import io.inksieve.expert.som.Som;
import io.inksieve.expert.svm.Svm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** {@link Expert#score} for each kind of expert. */
final class ExpertGraph {
    private ExpertGraph() {}

    static Tensor score(Expert expert, Tensor view) {
        if (expert instanceof Mlp mlp) {
            return score(mlp, view);
        }
        if (expert instanceof Cnn cnn) {
            return scoreInner(cnn, inner(cnn, view));
        }
        if (expert instanceof Svm svm) {
            return SvmGraph.score(svm, view);
        }
        if (expert instanceof Som som) {
            return PrototypesGraph.score(som, view);
        }
        if (expert instanceof Verifiers verifiers) {
            return VerifiersGraph.score(verifiers, view);
        }
        throw OnnxExport.cannotExpress(expert.type().tag());
    }

    private static Tensor score(Mlp mlp, Tensor view) {
        float[] weights = mlp.weights();
        int split = (mlp.inputs() + 1) * mlp.hidden();
        boolean rectified = mlp.activation() == Activation.RELU;
        Tensor sums = dense(view, Arrays.copyOf(weights, split), mlp.hidden());
        Tensor hidden = rectified ? sums.apply("Relu") : sums.logistic();
        Tensor outputs = dense(hidden, Arrays.copyOfRange(weights, split, weights.length), mlp.classes());
        return rectified ? outputs.apply("Softmax") : outputs.logistic();
    }

    /** {@link GlyphExpert#inner}, but for the order of the columns: see {@link #inJavaOrder}. */
    static Tensor inner(GlyphExpert expert, Tensor shades) {
        if (expert instanceof Cnn cnn) {
            return run(cnn.layers().subList(0, cnn.layers().size() - 1), CnnLayer.Maps.GLYPH, shades);
        }
        throw OnnxExport.cannotExpress(expert.type().tag());
    }

    /** Inner features in Java's order. A CNN's lie by position and then map there, and the other way round here. */
    static Tensor inJavaOrder(GlyphExpert expert, Tensor inner) {
        if (expert instanceof Cnn cnn && hidden(cnn).side() > 1) {
            int maps = hidden(cnn).count();
            int area = cnn.innerWidth() / maps;
            return inner.columns(LongStream.range(0, cnn.innerWidth()).map(i -> i % maps * area + i / maps));
        }
        return inner;
    }

    /** {@link GlyphExpert#scoreInner}. */
    static Tensor scoreInner(GlyphExpert expert, Tensor inner) {
        if (expert instanceof Cnn cnn) {
            int count = cnn.layers().size();
            return run(cnn.layers().subList(count - 1, count), hidden(cnn), inner)
                    .apply("Softmax");
        }
        if (expert instanceof HmmClassifier hmms) {
            Tensor shares = inner.apply("Softmax").reshape(hmms.states()).rowSum();
            return shares.reshape(hmms.classes()).min(inner.scalar(1));
        }
        throw OnnxExport.cannotExpress(expert.type().tag());
    }

    private static CnnLayer.Maps hidden(Cnn cnn) {
        CnnLayer.Maps maps = CnnLayer.Maps.GLYPH;
        for (CnnLayer layer : cnn.layers().subList(0, cnn.layers().size() - 1)) {
            maps = layer.output(maps);
        }
        return maps;
    }

    /** From rows to rows. In between, values are rows into and out of a dense layer, and maps for any other. */
    private static Tensor run(List<CnnLayer> layers, CnnLayer.Maps from, Tensor rows) {
        Tensor values = rows;
        CnnLayer.Maps maps = from;
        boolean flat = true;
        for (CnnLayer layer : layers) {
            boolean dense = layer instanceof Convolution convolution && covers(convolution.shape(), maps);
            if (dense && !flat) {
                values = flattened(values, maps);
            } else if (flat && !dense) {
                values = values.reshape(maps.count(), maps.side(), maps.side());
            }
            if (layer instanceof Convolution convolution) {
                values = dense ? dense(values, convolution.filters()) : convolve(values, convolution.filters());
                values = convolution.shape().relu() ? values.apply("Relu") : values;
            } else if (layer instanceof MaxPool) {
                values = values.apply("MaxPool", listAttribute("kernel_shape", 2, 2), listAttribute("strides", 2, 2));
            } else {
                throw OnnxExport.cannotExpress(layer);
            }
            flat = dense;
            maps = layer.output(maps);
        }
        return flat ? values : flattened(values, maps);
    }

    private static Tensor flattened(Tensor values, CnnLayer.Maps maps) {
        return values.reshape((long) maps.count() * maps.side() * maps.side());
    }

    /** A kernel that covers its whole input is a dense layer, which runs faster as a matrix product. */
    private static boolean covers(Convolution.Shape shape, CnnLayer.Maps input) {
        return shape.size() == input.side() && shape.border() == 0;
    }

    private static Tensor dense(Tensor rows, Filters layer) {
        Filters.Shape shape = layer.shape();
        Tensor kernels = rows.graph().floats(kernels(layer), shape.outputs(), shape.fanIn());
        List<Tensor> inputs = List.of(rows, kernels, biases(rows.graph(), layer.weights(), shape.outputs()));
        return rows.graph().node("Gemm", rows.type(), inputs, Graph.attribute("transB", 1));
    }

    /** {@code weights} has a row for each input, and then the biases. */
    private static Tensor dense(Tensor rows, float[] weights, int outputs) {
        int inputs = weights.length / outputs - 1;
        Tensor matrix = rows.graph().floats(Arrays.copyOf(weights, inputs * outputs), inputs, outputs);
        return rows.graph().node("Gemm", rows.type(), List.of(rows, matrix, biases(rows.graph(), weights, outputs)));
    }

    /** Without the ReLU. */
    static Tensor convolve(Tensor maps, Filters layer) {
        Graph graph = maps.graph();
        Filters.Shape shape = layer.shape();
        Axis rows = shape.rows();
        Axis columns = shape.columns();
        Tensor kernels = graph.floats(kernels(layer), shape.outputs(), shape.inputs(), rows.size(), columns.size());
        List<AttributeProto> attributes = new ArrayList<>(List.of(
                listAttribute("pads", rows.padding(), columns.padding(), rows.padding(), columns.padding()),
                listAttribute("strides", rows.stride(), columns.stride())));
        if (rows.dilation() > 1 || columns.dilation() > 1) {
            attributes.add(listAttribute("dilations", rows.dilation(), columns.dilation()));
        }
        return graph.node(
                "Conv",
                maps.type(),
                List.of(maps, kernels, biases(graph, layer.weights(), shape.outputs())),
                attributes.toArray(AttributeProto[]::new));
    }

    /** The weights in ONNX's order: by output map, input map, row and column. */
    private static float[] kernels(Filters layer) {
        Filters.Shape shape = layer.shape();
        int area = shape.rows().size() * shape.columns().size();
        float[] weights = layer.weights();
        float[] kernels = new float[shape.fanIn() * shape.outputs()];
        for (int i = 0; i < kernels.length; i++) {
            int input = i / area % shape.inputs();
            kernels[i] = weights[(i % area * shape.inputs() + input) * shape.outputs() + i / shape.fanIn()];
        }
        return kernels;
    }

    private static Tensor biases(Graph graph, float[] weights, int outputs) {
        return graph.floats(Arrays.copyOfRange(weights, weights.length - outputs, weights.length), outputs);
    }
}
