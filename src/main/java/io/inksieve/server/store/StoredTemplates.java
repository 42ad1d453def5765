package io.inksieve.server.store;

import io.inksieve.system.Sha256;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every template that the store has had, each with its own copy of its files. */
public final class StoredTemplates {
    private final Database database;
    private final Path folder;
    private final Supplier<Draft> drafts;

    StoredTemplates(Database database, Path folder, Supplier<Draft> drafts) {
        this.database = database;
        this.folder = folder;
        this.drafts = drafts;
    }

    /** Keeps a template with its fields' names and its files, unless it is there already. */
    public StoredTemplate add(
            StoredTemplate.Mode mode, @Nullable String name, List<String> columns, SortedMap<String, byte[]> files) {
        StringBuilder content = new StringBuilder(mode.name());
        files.forEach(
                (file, bytes) -> content.append('\n').append(file).append(' ').append(Sha256.hex(bytes)));
        StoredTemplate template = new StoredTemplate(
                Sha256.hex(content.toString().getBytes(StandardCharsets.UTF_8)).substring(0, 32), mode, name);
        return database.transaction(() -> {
            if (!files.isEmpty() && !Files.exists(folder(template))) {
                write(template, files);
            }
            if (database.update("INSERT OR IGNORE INTO templates VALUES (?, ?, ?)", template.id(), mode, name) > 0) {
                columns.forEach(
                        column -> database.update("INSERT INTO columns VALUES (NULL, ?, ?)", template.id(), column));
            }
            database.update("UPDATE templates SET name = ?1 WHERE id = ?2 AND name IS NOT ?1", name, template.id());
            return template;
        });
    }

    /** Makes {@code template} the one that new documents get. */
    public void choose(StoredTemplate template) {
        // A server whose disk is full can still start, since nothing is written unless it changes.
        if (!present().equals(Optional.of(template))) {
            database.update("INSERT OR REPLACE INTO settings VALUES ('template', ?)", template.id());
        }
    }

    public Optional<StoredTemplate> present() {
        return database.find(String.class, "SELECT value FROM settings WHERE key = 'template'")
                .flatMap(this::find);
    }

    public Optional<StoredTemplate> find(String id) {
        return database.find(StoredTemplate.class, "SELECT * FROM templates WHERE id = ?", id);
    }

    public Path folder(StoredTemplate template) {
        return folder.resolve(template.id());
    }

    /** The names of the fields of all templates that documents have, or without documents those of the present one. */
    public List<String> columns() {
        return database.list(String.class, """
                SELECT name FROM columns
                WHERE template IN (SELECT template FROM documents)
                  OR (template = (SELECT value FROM settings WHERE key = 'template') AND NOT EXISTS (SELECT 1 FROM documents))
                GROUP BY name ORDER BY min(id)""");
    }

    private void write(StoredTemplate template, Map<String, byte[]> files) {
        try (Draft draft = drafts.get()) {
            PrivateFiles.folder(draft.path());
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                PrivateFiles.write(draft.path().resolve(file.getKey()), 0, file.getValue());
            }
            PrivateFiles.move(draft.path(), folder(template));
        } catch (IOException fault) {
            throw new DiskFullException(fault);
        }
    }
}
