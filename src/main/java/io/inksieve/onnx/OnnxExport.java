package io.inksieve.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.inksieve.cascade.Cascade;
import io.inksieve.system.BadInputException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A whole cascade as one ONNX graph, from pixels to a decision, as {@code docs/reference/onnx.md} describes it. */
public final class OnnxExport {
    public static final int IMAGE_SIDE = 28;

    public static final String IMAGES = "images";
    public static final String FEATURES = "features";
    public static final String LABEL = "label";
    public static final String CONFIDENCE = "confidence";
    public static final String ACCEPTED = "accepted";

    private OnnxExport() {}

    /**
     * The content of an {@code .onnx} file, the same bytes every time.
     *
     * @param targetDescription what the thresholds promise, in words, for the metadata
     */
    public static byte[] of(Cascade cascade, String targetDescription) {
        Graph graph = new Graph();
        SuppliedFeatures supplied = SuppliedFeatures.of(cascade);
        Tensor images = graph.input(IMAGES, DataType.UINT8, IMAGE_SIDE, IMAGE_SIDE);
        CascadeGraph.decide(cascade, images, supplied.declareIn(graph));
        return graph.toBytes(metadata(cascade, targetDescription, supplied));
    }

    static BadInputException cannotExpress(Object part) {
        return cannotExpress(part.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    }

    static BadInputException cannotExpress(String name) {
        return new BadInputException("the model has a part that ONNX export does not cover: " + name);
    }

    private static Map<String, String> metadata(Cascade cascade, String targetDescription, SuppliedFeatures supplied) {
        ArrayNode classes = JsonNodeFactory.instance.arrayNode();
        cascade.classes().forEach(classes::add);
        Map<String, String> metadata = new HashMap<>();
        metadata.put("classes", classes.toString());
        metadata.put("promise", targetDescription);
        metadata.put(IMAGES, "one character each, row by row from the top; 0 is paper and 255 is ink, as in MNIST");
        metadata.put(LABEL, "the best guess, as an index into classes; -1 for a blank");
        metadata.put(CONFIDENCE, "the calibrated probability that the label is right");
        metadata.put(ACCEPTED, "false where the image is rejected");
        if (!supplied.isEmpty()) {
            metadata.put(FEATURES, supplied.description() + ", as 'inksieve features' writes them");
        }
        return metadata;
    }
}
