package io.inksieve.cli;

import io.inksieve.data.format.PathText;
import io.inksieve.image.Images;
import io.inksieve.system.BadInputException;
import io.inksieve.system.SetupException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints the lines of {@code read}, and counts them. */
final class ReadOutput {
    private final PrintWriter out;
    private final ReadFormat format;
    private final @Nullable GlyphFolder glyphs;
    private long lines;
    private long failures;

    ReadOutput(PrintWriter out, ReadFormat format, @Nullable GlyphFolder glyphs) {
        this.out = out;
        this.format = format;
        this.glyphs = glyphs;
        out.print(format.header());
    }

    void answer(ImageOrigin origin, Images glyph, Map<String, @Nullable Object> answer) {
        Map<String, @Nullable Object> fields = fields(origin);
        fields.putAll(answer);
        if (glyphs != null) {
            fields.put("glyph", PathText.of(glyphs.save(lines + 1, origin.file(), glyph)));
        }
        print(fields);
    }

    /** The line names the file already, so the message need not. */
    void failure(ImageOrigin origin, BadInputException fault) {
        String message = String.valueOf(fault.getMessage());
        String prefix = origin.file() + ":";
        String cause = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
        Map<String, @Nullable Object> fields = fields(origin);
        fields.put("error", cause.matches("(?s)[0-9]+: .*") ? "line " + cause : cause.strip());
        print(fields);
        failures++;
    }

    /** Also ends the work when nobody takes the results any more. */
    void flush() {
        if (out.checkError()) {
            throw new SetupException(Main.UNWRITTEN);
        }
    }

    long lines() {
        return lines;
    }

    long failures() {
        return failures;
    }

    private static Map<String, @Nullable Object> fields(ImageOrigin origin) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("file", PathText.of(origin.file()));
        if (!origin.unit().isEmpty()) {
            fields.put(origin.unit(), origin.number());
        }
        return fields;
    }

    private void print(Map<String, @Nullable Object> fields) {
        out.print(format.line(fields) + "\n");
        lines++;
    }
}
