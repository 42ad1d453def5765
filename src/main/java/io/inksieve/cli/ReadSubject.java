package io.inksieve.cli;

import io.inksieve.codec.EnumNames;
import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code read} takes each image for: a character or a whole number.
 *
 * @param <T> an image as the model takes it, which is small enough for a batch to be kept
 */
interface ReadSubject<T> {
    /** Thread-safe. */
    T of(BufferedImage picture);

    /** Of one image of a data file. */
    T ofRow(Images row);

    /** What {@code --glyphs} saves. */
    Images image(T prepared);

    /** For each, the fields of its line. */
    List<Map<String, @Nullable Object>> read(List<T> batch, Workers workers);

    /** The fields that every answer has. */
    static Map<String, @Nullable Object> fields(
            @Nullable String label, double confidence, @Nullable String stage, @Nullable Enum<?> rejection) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("label", label);
        fields.put("accepted", rejection == null);
        fields.put("confidence", rounded(confidence));
        fields.put("stage", rejection == null ? stage : null);
        if (rejection != null) {
            fields.put("reason", EnumNames.of(rejection).replace('-', ' '));
        }
        return fields;
    }

    /** Down, so that nothing is shown as certain. */
    static BigDecimal rounded(double confidence) {
        return BigDecimal.valueOf(confidence).setScale(6, RoundingMode.DOWN);
    }
}
