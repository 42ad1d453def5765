package io.inksieve.server.store;

import org.jspecify.annotations.Nullable;

/**
 * How the pages of a document are read.
 *
 * @param id a hash of the mode and of a form's files
 * @param name a form's name; otherwise null
 */
public record StoredTemplate(String id, Mode mode, @Nullable String name) {
    /** What a page is taken for. */
    public enum Mode {
        FORM,
        NUMBER,
        CHARACTER
    }
}
