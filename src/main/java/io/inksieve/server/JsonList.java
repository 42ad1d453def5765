package io.inksieve.server;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.io.function.IOConsumer;

/** Writes a JSON list an item at a time. */
final class JsonList {
    private final Writer out;
    private boolean empty = true;

    private JsonList(Writer out) {
        this.out = out;
    }

    static void write(Writer out, IOConsumer<JsonList> items) throws IOException {
        out.write('[');
        items.accept(new JsonList(out));
        out.write(']');
    }

    void add(String json) throws IOException {
        out.write(empty ? "" : ",\n");
        out.write(json);
        empty = false;
    }
}
