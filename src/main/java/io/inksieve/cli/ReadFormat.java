package io.inksieve.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.inksieve.report.markup.Formats;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The ways to print the fields of one image as one line. In each, a user's names stay mere text. */
enum ReadFormat {
    TEXT,
    JSON,
    CSV;

    private static final List<String> COLUMNS =
            List.of("file", "page", "row", "label", "accepted", "confidence", "stage", "reason", "error", "glyph");
    /** A spreadsheet runs a cell that starts so. */
    private static final Pattern FORMULA = Pattern.compile("\\h*[-=+@]");

    /** It has a formula's first character, but nothing to compute. */
    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.,]+");

    String header() {
        return this == CSV ? String.join(",", COLUMNS) + "\n" : "";
    }

    String line(Map<String, @Nullable Object> fields) {
        return switch (this) {
            case TEXT -> Formats.printable(text(fields));
            case JSON -> json(fields);
            case CSV ->
                CSVFormat.RFC4180.format(
                        COLUMNS.stream().map(column -> cell(fields, column)).toArray());
        };
    }

    private static String text(Map<String, @Nullable Object> fields) {
        String place = fields.get("file") + part(fields, "page") + part(fields, "row") + ": ";
        if (fields.containsKey("error")) {
            return place + "error: " + fields.get("error");
        }
        Object label = fields.get("label");
        double confidence = fields.get("confidence") instanceof Number number ? number.doubleValue() : 0;
        String calibratedLogOdds =
                confidence > 0 && label != null ? " (" + Formats.percent(Math.floor(confidence * 1e4) / 1e4) + ")" : "";
        if (!fields.containsKey("reason")) {
            return place + label + calibratedLogOdds;
        }
        return place + "rejected, " + fields.get("reason")
                + (label == null ? "" : "; best guess " + label + calibratedLogOdds);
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
        boolean isNegative = column.equals("label")
                && fields.containsKey(NumberSubject.CHARACTERS)
                && NEGATIVE.matcher(text).matches();
        return (FORMULA.matcher(text).lookingAt() && !isNegative ? "'" : "") + Formats.printable(text);
    }
}
