package io.inksieve.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.inksieve.report.markup.Formats;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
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

    String header() {
        return this == CSV ? String.join(",", COLUMNS) + "\n" : "";
    }

    String line(Map<String, @Nullable Object> fields) {
        return switch (this) {
            case TEXT -> Formats.printable(text(fields));
            case JSON -> json(fields);
            case CSV ->
                CSVFormat.RFC4180.format(
                        COLUMNS.stream().map(column -> cell(fields.get(column))).toArray());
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
                confidence > 0 ? " (" + Formats.percent(Math.floor(confidence * 1e4) / 1e4) + ")" : "";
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
    private static String json(Map<String, @Nullable Object> fields) {
        StringJoiner object = new StringJoiner(",", "{", "}");
        fields.forEach((key, value) ->
                object.add(quoted(key) + ":" + (value instanceof String text ? quoted(text) : String.valueOf(value))));
        return object.toString();
    }

    private static String quoted(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static @Nullable Object cell(@Nullable Object value) {
        return value instanceof String text
                ? (FORMULA.matcher(text).lookingAt() ? "'" : "") + Formats.printable(text)
                : value;
    }
}
