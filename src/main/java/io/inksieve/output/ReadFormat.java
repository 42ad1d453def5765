package io.inksieve.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.inksieve.report.markup.Formats;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The ways to print the fields of one image as one line. In each, a user's names stay mere text. */
public enum ReadFormat {
    TEXT,
    JSON,
    CSV;

    private static final List<String> COLUMNS =
            List.of("file", "page", "row", "label", "accepted", "confidence", "stage", "reason", "error", "glyph");

    public String header() {
        return this == CSV ? String.join(",", COLUMNS) + "\n" : "";
    }

    public String line(Map<String, @Nullable Object> fields) {
        return switch (this) {
            case TEXT -> Formats.printable(text(fields));
            case JSON -> json(fields);
            case CSV ->
                CSVFormat.RFC4180.format(
                        COLUMNS.stream().map(column -> cell(fields, column)).toArray());
        };
    }

    private static String text(Map<String, @Nullable Object> fields) {
        String place = fields.get("file") + part(fields, "page") + part(fields, "row")
                + (fields.containsKey("field") ? ", " + fields.get("field") : "") + ": ";
        if (fields.containsKey("error")) {
            return place + "error: " + fields.get("error");
        }
        Object label = "".equals(fields.get("label")) ? "empty" : fields.get("label");
        double confidence = fields.get("confidence") instanceof Number number ? number.doubleValue() : 0;
        String percent =
                confidence > 0 && label != null ? " (" + Formats.percent(Math.floor(confidence * 1e4) / 1e4) + ")" : "";
        if (!fields.containsKey("reason")) {
            return place + label + percent;
        }
        return place + "rejected, " + fields.get("reason") + (label == null ? "" : "; best guess " + label + percent);
    }

    private static String part(Map<String, @Nullable Object> fields, String unit) {
        return fields.containsKey(unit) ? ", " + unit + " " + fields.get(unit) : "";
    }

    /** Jackson's object mapper would double the time that it takes to read one file. */
    private static String json(@Nullable Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> json(field.getKey()) + ":" + json(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (value instanceof List<?> items) {
            return items.stream().map(ReadFormat::json).collect(Collectors.joining(",", "[", "]"));
        }
        return value instanceof String text ? quoted(text) : String.valueOf(value);
    }

    private static String quoted(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static @Nullable Object cell(Map<String, @Nullable Object> fields, String column) {
        Object value = fields.get(column);
        if (!(value instanceof String text)) {
            return value;
        }
        return column.equals("label") && fields.containsKey(Lines.CHARACTERS)
                ? SpreadsheetText.number(text)
                : SpreadsheetText.of(text);
    }
}
