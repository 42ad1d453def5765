package io.inksieve.server;

import io.inksieve.form.Form;
import io.inksieve.server.store.DiskFullException;
import io.inksieve.server.store.Draft;
import io.inksieve.server.store.Store;
import io.inksieve.server.store.StoredTemplate.Mode;
import io.inksieve.server.store.StoredTemplates;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** The pages on which templates are being drawn. They are drafts: the store keeps one only with a template. Thread-safe. */
final class Samples {
    private static final int MOST = 16;

    private final Store store;
    private final Map<String, Draft> files = new LinkedHashMap<>();

    Samples(Store store) {
        this.store = store;
    }

    /** Returns the new sample's id. The oldest makes room. */
    synchronized String add(byte[] png) {
        if (files.size() == MOST) {
            Objects.requireNonNull(files.remove(files.keySet().iterator().next()))
                    .close();
        }
        Draft draft = store.draft();
        try {
            draft.append(png, png.length);
        } catch (DiskFullException full) {
            draft.close();
            throw full;
        }
        String id = UUID.randomUUID().toString();
        files.put(id, draft);
        return id;
    }

    /** The picture of a sample. A stored template's id stands for its page. */
    synchronized Path file(String id) {
        Draft draft = files.get(id);
        return draft != null
                ? draft.path()
                : form(id).flatMap(Samples::page)
                        .orElseThrow(() -> new HttpError(
                                HttpStatus.NOT_FOUND, "the server no longer has this sample page; choose it again"));
    }

    /** The stored form with this id. */
    Optional<Form> form(String id) {
        StoredTemplates templates = store.templates();
        return templates
                .find(id)
                .filter(template -> template.mode() == Mode.FORM)
                .map(template -> FormFiles.load(template, templates));
    }

    static Optional<Path> page(Form form) {
        return Optional.ofNullable(form.template().page()).map(form::file);
    }
}
