package io.inksieve.onnx;

import static io.inksieve.onnx.Graph.listAttribute;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.inksieve.expert.ctc.CtcLayer;
import io.inksieve.expert.ctc.CtcNetwork;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.NumberModel;
import io.inksieve.number.Symbols;
import java.util.HashMap;
import java.util.Map;

/** The networks of a number model as one ONNX graph, from strips to frames, as {@code docs/reference/onnx.md} describes it. */
public final class NumberExport {
    public static final String STRIPS = "strips";

    private NumberExport() {}

    /**
     * The content of an {@code .onnx} file, the same bytes every time.
     *
     * @param targetDescription what the threshold promises, in words, for the metadata
     */
    public static byte[] of(NumberModel model, String targetDescription) {
        Graph graph = new Graph();
        Tensor shades = graph.input(STRIPS, DataType.UINT8, Strip.HEIGHT, Graph.ANY)
                .as(DataType.FLOAT)
                .over(255)
                .apply("Unsqueeze", graph.indices(1));
        Map<String, String> metadata = metadata(model, targetDescription);
        for (int i = 0; i < model.networks().size(); i++) {
            CtcNetwork network = model.networks().get(i);
            graph.output(output(i), logProbabilities(network, shades), Graph.ANY, network.classes());
            metadata.put(
                    output(i),
                    "natural logarithms by frame and class, a frame every " + network.frameWidth()
                            + " pixels; the last class is CTC's blank");
        }
        return graph.toBytes(metadata);
    }

    /** The name of a network's output, counting from 0. */
    public static String output(int network) {
        return "log_probabilities" + (network == 0 ? "" : "_" + (network + 1));
    }

    private static Tensor logProbabilities(CtcNetwork network, Tensor shades) {
        Tensor maps = shades;
        for (CtcLayer layer : network.layers()) {
            if (layer instanceof CtcLayer.Convolution convolution) {
                maps = ExpertGraph.convolve(maps, convolution.filters());
                maps = convolution.filters().shape().relu() ? maps.apply("Relu") : maps;
            } else {
                long[] window = {layer.rows().size(), layer.columns().size()};
                maps = maps.apply("MaxPool", listAttribute("kernel_shape", window), listAttribute("strides", window));
            }
        }
        return maps.apply("Squeeze", maps.graph().indices(2))
                .apply("Transpose", listAttribute("perm", 0, 2, 1))
                .apply("LogSoftmax");
    }

    private static Map<String, String> metadata(NumberModel model, String targetDescription) {
        ArrayNode symbols = JsonNodeFactory.instance.arrayNode();
        model.symbols().stream().map(NumberExport::printable).forEach(symbols::add);
        int leastWidth =
                model.networks().stream().mapToInt(CtcNetwork::leastWidth).max().orElseThrow();
        Map<String, String> metadata = new HashMap<>();
        metadata.put("symbols", symbols.toString());
        metadata.put("promise", targetDescription);
        metadata.put("threshold", Float.toString(model.threshold().logOdds()));
        metadata.put("calibration_slope", Float.toString(model.calibration().slope()));
        metadata.put("calibration_intercept", Float.toString(model.calibration().intercept()));
        metadata.put("least_width", Integer.toString(leastWidth));
        metadata.put(STRIPS, "one line of writing each, row by row from the top; 0 is paper and 255 is ink");
        return metadata;
    }

    private static String printable(String symbol) {
        return switch (symbol) {
            case Symbols.CROSSED -> "<crossed>";
            case Symbols.OUTLIER -> "<outlier>";
            default -> symbol;
        };
    }
}
