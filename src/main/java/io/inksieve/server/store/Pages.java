package io.inksieve.server.store;

import io.inksieve.form.FieldType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pages that have been read. Each is stored in one transaction, and in order. */
public final class Pages {
    private final Database database;
    private final DocumentFiles files;

    /**
     * What a model made of one field.
     *
     * @param rejection the reason, or null if it was accepted
     * @param line the keys of {@code read --format json}, as JSON
     * @param outline its corners as shares of the page, as JSON
     * @param drawn whether it is in the random sample
     */
    public record NewField(
            String name,
            FieldType type,
            int cells,
            @Nullable String guess,
            double confidence,
            @Nullable String rejection,
            String line,
            String outline,
            boolean drawn,
            ByteBuffer png) {}

    /**
     * A page with its fields, or with the reason why it has none.
     *
     * @param number from 1
     * @param models names the models that read it
     */
    public record NewPage(
            int number,
            String models,
            List<NewField> fields,
            @Nullable String error) {}

    Pages(Database database, DocumentFiles files) {
        this.database = database;
        this.files = files;
    }

    /** Returns false, and stores nothing, if the document is gone. One without a readable page fails with its last. */
    public boolean add(long document, NewPage page) {
        return database.transaction(() -> {
            if (database.update(
                            "UPDATE documents SET pages_read = ?1, attempts = 1 WHERE id = ?2 AND pages_read = ?1 - 1",
                            page.number(),
                            document)
                    == 0) {
                return false;
            }
            database.update(
                    "INSERT INTO pages VALUES (?, ?, ?, ?)", document, page.number(), page.models(), page.error());
            addFields(document, page);
            database.update("""
                    UPDATE documents SET error = (SELECT error FROM pages WHERE document = ?1 AND number = 1)
                    WHERE id = ?1 AND pages_read = pages
                      AND NOT EXISTS (SELECT 1 FROM pages WHERE document = ?1 AND error IS NULL)""", document);
            return true;
        });
    }

    /** Fails a document, and gives each page that is still unread that error. */
    public void failRest(Document document, String error) {
        database.transaction(() -> {
            for (int page = document.pagesRead() + 1; page <= document.pages(); page++) {
                add(document.id(), new NewPage(page, "", List.of(), error));
            }
            return database.update("UPDATE documents SET error = ? WHERE id = ?", error, document.id());
        });
    }

    /** Why a page has no fields. */
    public Optional<String> error(long document, int page) {
        return database.find(
                String.class,
                "SELECT error FROM pages WHERE document = ? AND number = ? AND error IS NOT NULL",
                document,
                page);
    }

    private void addFields(long document, NewPage page) {
        long start = database.find(
                        Long.class,
                        "SELECT picture_start + picture_bytes FROM fields WHERE document = ? ORDER BY page DESC, id DESC LIMIT 1",
                        document)
                .orElse(0L);
        ByteBuffer pictures = ByteBuffer.allocate(page.fields().stream()
                .mapToInt(field -> field.png().remaining())
                .sum());
        for (NewField field : page.fields()) {
            database.update(
                    """
                    INSERT INTO fields (document, page, name, type, cells, guess, confidence, rejection, line, outline,
                      drawn, picture_start, picture_bytes, label, doubt)
                    VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?6, ?8)""",
                    document,
                    page.number(),
                    field.name(),
                    field.type(),
                    field.cells(),
                    field.guess(),
                    field.confidence(),
                    field.rejection(),
                    field.line(),
                    field.outline(),
                    field.drawn(),
                    start + pictures.position(),
                    field.png().remaining());
            pictures.put(field.png().duplicate());
        }
        if (!page.fields().isEmpty()) {
            files.writePictures(document, start, pictures.array());
        }
    }
}
