package io.inksieve.server.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The documents of a store, and the queue of those that are still to be read. */
public final class Documents {
    private static final String SELECT = "SELECT *, (SELECT count(*) FROM fields WHERE document = documents.id AND "
            + Fields.WAITING + " AND doubt IS NOT NULL) AS to_review FROM documents ";

    private final Database database;
    private final DocumentFiles files;

    /** A file that is to become a document. */
    public record Upload(Draft file, String name, String sha256, int pages) {}

    /** What became of an upload. If it is a duplicate, the id is the earlier document's. */
    public record Added(long id, boolean duplicate) {}

    Documents(Database database, DocumentFiles files) {
        this.database = database;
        this.files = files;
    }

    /** Empty if {@code mostQueued} documents are waiting already. */
    public Optional<Added> add(Upload upload, String template, int mostQueued) {
        upload.file().sync();
        return database.transaction(() -> {
            Optional<Long> earlier = database.find(
                    Long.class,
                    "SELECT id FROM documents WHERE sha256 = ? AND template = ? AND error IS NULL",
                    upload.sha256(),
                    template);
            if (earlier.isPresent() || queued() >= mostQueued) {
                return earlier.map(id -> new Added(id, true));
            }
            long id = database.number(
                    "INSERT INTO documents (name, sha256, template, pages) VALUES (?, ?, ?, ?) RETURNING id",
                    upload.name(),
                    upload.sha256(),
                    template,
                    upload.pages());
            // If the commit fails, the next document gets this id and replaces the file.
            files.keep(id, upload.file());
            return Optional.of(new Added(id, false));
        });
    }

    public Optional<Document> find(long id) {
        return database.find(Document.class, SELECT + "WHERE id = ?", id);
    }

    /** The newest first. */
    public List<Document> before(long id, int limit) {
        return database.list(Document.class, SELECT + "WHERE id < ? ORDER BY id DESC LIMIT ?", id, limit);
    }

    /** The document that was uploaded next after {@code id}. */
    public Optional<Document> after(long id) {
        return database.find(Document.class, SELECT + "WHERE id > ? ORDER BY id LIMIT 1", id);
    }

    public Path original(long id) {
        return files.original(id);
    }

    public int queued() {
        return (int) database.number("SELECT count(*) FROM documents WHERE pages_read < pages");
    }

    /** The head of the queue. Documents whose reading was cut off come last, so that one that crashes holds up no other. */
    public List<Document> queue(int limit) {
        return database.list(Document.class, SELECT + "WHERE pages_read < pages ORDER BY attempts, id LIMIT ?", limit);
    }

    public void setAttempts(long id, int attempts) {
        database.update("UPDATE documents SET attempts = ? WHERE id = ?", attempts, id);
    }

    /** Deletes the document and every trace of it. Returns false if there is none. */
    public boolean delete(long id) {
        if (find(id).isEmpty()) {
            return false;
        }
        try {
            deleteRows(id);
        } catch (DiskFullException full) {
            // Deleting rows writes to the log, and the files make room for that.
            files.delete(id);
            deleteRows(id);
        }
        files.delete(id);
        purge();
        return true;
    }

    /** Finishes deletions, and undoes uploads, that a crash cut off. */
    void deleteOrphans() throws IOException {
        List<Long> orphans =
                files.owners().stream().filter(id -> find(id).isEmpty()).toList();
        if (!orphans.isEmpty()) {
            orphans.forEach(files::delete);
            purge();
        }
    }

    private void deleteRows(long id) {
        database.update("DELETE FROM documents WHERE id = ?", id);
    }

    /** SQLite zeroes deleted rows, but older copies stay in its log and in the unused parts of pages that it has split. */
    private void purge() {
        try {
            database.execute("VACUUM");
        } catch (DiskFullException noRoomForACopy) {
            // The rows themselves are zeroed, and the next deletion tries again.
        }
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)");
    }
}
