package io.inksieve.cli;

import io.inksieve.form.FormField;
import io.inksieve.form.Form;
import java.util.HashMap;
import io.inksieve.system.BadInputException;
import java.util.Map;
import io.inksieve.output.FormCsv;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import io.inksieve.output.ReadFormat;
import java.util.LinkedHashMap;
import io.inksieve.system.SetupException;
import io.inksieve.data.format.PathText;
import java.util.List;
import java.util.ArrayList;
import java.io.PrintWriter;
/** Prints the lines of {@code read}, and counts the images. */
final class ReadOutput {
    private final PrintWriter out;
    private final ReadFormat format;
    private final @Nullable GlyphFolder glyphs;
    private final boolean ofForms;
    private final @Nullable FormCsv table;
    private long lines;
    private long images;
    private long failures;

    /** {@code form} is null unless the images are its pages. */
    ReadOutput(PrintWriter out, ReadFormat format, @Nullable GlyphFolder glyphs, @Nullable Form form) {
        this.out = out;
        this.format = format;
        this.glyphs = glyphs;
        ofForms = form != null;
        table = form != null && format == ReadFormat.CSV ? new FormCsv(form.fields().stream().map(FormField::name).toList()) : null;
        out.print(table == null ? format.header() : table.header());
    }

    void answer(ImageOrigin origin, List<ReadSubject.Line> answers) {
        Map<String, String> labels = new HashMap<>();
        List<String> toCheck = new ArrayList<>();
        for (ReadSubject.Line line : answers) {
            Map<String, @Nullable Object> keys = place(origin);
            keys.putAll(line.keys());
            lines++;
            if (glyphs != null && line.glyph() != null) {
                keys.put("glyph", PathText.of(glyphs.save(lines, origin.file(), line.glyph())));
            }
            if (table == null) {
                out.print(format.line(keys) + "\n");
            } else {
                String field = String.valueOf(keys.get("field"));
                labels.put(field, Objects.toString(keys.get("label"), ""));
                if (keys.containsKey("reason")) {
                    toCheck.add(field);
                }
            }
        }
        if (table != null) {
            out.print(table.row(PathText.of(origin.file()), origin.number(), labels, toCheck));
        }
        images++;
    }

    /** The line names the file already, so the message need not. */
    void failure(ImageOrigin origin, BadInputException fault) {
        String message = String.valueOf(fault.getMessage());
        String prefix = origin.file() + ":";
        String cause = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
        String error = cause.matches("(?s)[0-9]+: .*") ? "line " + cause : cause.strip();
        Map<String, @Nullable Object> keys = place(origin);
        keys.put("error", error);
        out.print(table == null ? format.line(keys) + "\n" : table.failure(PathText.of(origin.file()), origin.number(), error));
        lines++;
        images++;
        failures++;
    }

    /** Also ends the work when nobody takes the results any more. */
    void flush() {
        if (out.checkError()) {
            throw new SetupException(Main.UNWRITTEN);
        }
    }

    /** Those that failed among them. */
    long images() { return images; }

    long failures() { return failures; }

    /** A form's lines always have a page, so that programs need not tell a file of one from a file of several. */
    private Map<String, @Nullable Object> place(ImageOrigin origin) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("file", PathText.of(origin.file()));
        if ((ofForms && origin.number() > 0) || !origin.unit().isEmpty()) {
            keys.put(ofForms ? "page" : origin.unit(), origin.number());
        }
        return keys;
    }
}
