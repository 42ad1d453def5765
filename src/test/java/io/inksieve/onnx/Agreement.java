package io.inksieve.onnx;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.Prediction;
import io.inksieve.image.Images;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a cascade's export, run by ONNX Runtime, compares with {@link CascadePredictor}.
 *
 * @param predictions the images with the same label and acceptance
 * @param confidences those of them whose confidence is also within {@link #TOLERANCE}
 */
public record Agreement(int predictions, int confidences) {
    private static final double TOLERANCE = 1e-3;

    /** Each stage as a cascade of its own, by name. A late stage otherwise sees too few images to be judged. */
    public static Map<String, Cascade> stagesAlone(Cascade cascade) {
        Map<String, Cascade> alone = new LinkedHashMap<>();
        cascade.stages().forEach(stage -> alone.put(stage.name(), cascade.withStages(List.of(stage), null)));
        return alone;
    }

    public static Agreement of(Cascade cascade, Images images, int batch) {
        SuppliedFeatures supplied = SuppliedFeatures.of(cascade);
        int predictions = 0;
        int confidences = 0;
        try (Session session = new Session(OnnxExport.of(cascade, ""), 1)) {
            for (int first = 0; first < images.count(); first += batch) {
                Images some = images.select(IntStream.range(first, Math.min(images.count(), first + batch))
                        .toArray());
                Map<String, Buffer> inputs = new HashMap<>(Map.of("images", ByteBuffer.wrap(some.pixels())));
                if (!supplied.isEmpty()) {
                    inputs.put("features", FloatBuffer.wrap(supplied.extract(some)));
                }
                Map<String, Object> outputs = session.run(some.count(), inputs);
                long[] labels = (long[]) outputs.get("label");
                boolean[] accepted = (boolean[]) outputs.get("accepted");
                float[] confidence = (float[]) outputs.get("confidence");
                List<Prediction> expected = new CascadePredictor(cascade).read(some);
                for (int i = 0; i < some.count(); i++) {
                    Prediction java = expected.get(i);
                    if (labels[i] == java.label() && accepted[i] == java.accepted()) {
                        predictions++;
                        confidences += Math.abs(confidence[i] - java.confidence()) <= TOLERANCE ? 1 : 0;
                    }
                }
            }
        }
        return new Agreement(predictions, confidences);
    }
}
