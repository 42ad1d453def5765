package io.inksieve.server;

import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.form.FieldAnswer;
import io.inksieve.form.FieldType;
import io.inksieve.form.check.Check;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads pages under one template, and knows its rules. Thread-safe. */
interface PageReader {
    /**
     * One field as it was read.
     *
     * @param cells of its comb, or 0
     * @param line the keys that {@code read} prints after the file and the page
     * @param outline x and y of its four corners, in the page's pixels
     */
    record Field(
            String name,
            FieldType type,
            int cells,
            FieldAnswer answer,
            Map<String, @Nullable Object> line,
            List<Double> outline,
            BufferedImage picture) {}

    /** The fields of a page, or why it has none. */
    record Result(List<Field> fields, @Nullable String error) {}

    Result read(BufferedImage page);

    List<String> fieldNames();

    /** Those of the models in use. */
    List<ThresholdPolicy> thresholds();

    /** The rule of the field that a typed label breaks. */
    Optional<String> objection(String field, String typed);

    /** The values that a field may have, if there is a list. */
    default List<String> oneOf(String field) {
        return List.of();
    }

    default List<Check> failedChecks(Map<String, String> labels) {
        return List.of();
    }
}
