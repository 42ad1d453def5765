package io.inksieve.server.store;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of a store, and the queue of those that wait for a person. */
public final class Fields {
    /** Worded as in the schema's index, or SQLite would not use that. */
    static final String WAITING = "NOT reviewed AND (doubt IS NOT NULL OR drawn)";

    private final Database database;
    private final DocumentFiles files;

    /**
     * Counts over the fields that a model accepted.
     *
     * @param expected the mean of one minus the confidence
     */
    public record AuditCounts(int accepted, int audited, int errors, double expected) {}

    Fields(Database database, DocumentFiles files) {
        this.database = database;
        this.files = files;
    }

    public Optional<StoredField> find(long id) {
        return database.find(StoredField.class, "SELECT * FROM fields WHERE id = ?", id);
    }

    /** In the template's order. */
    public List<StoredField> ofPage(long document, int page) {
        return database.list(
                StoredField.class, "SELECT * FROM fields WHERE document = ? AND page = ? ORDER BY id", document, page);
    }

    /** The head of the review queue, in the order of documents, pages and fields. */
    public List<Long> waiting(int limit) {
        return database.list(
                Long.class, "SELECT id FROM fields WHERE " + WAITING + " ORDER BY document, page, id LIMIT ?", limit);
    }

    public int countWaiting() {
        return (int) database.number("SELECT count(*) FROM fields WHERE " + WAITING);
    }

    /** Empty if its document has been deleted meanwhile. */
    public Optional<byte[]> png(StoredField field) {
        return files.picture(field.document(), field.pictureStart(), field.pictureBytes());
    }

    /** Sets the present value, and starts a new version. */
    public void setLabel(long id, @Nullable String label, boolean reviewed) {
        database.update(
                "UPDATE fields SET label = ?, reviewed = ?, version = version + 1 WHERE id = ?", label, reviewed, id);
    }

    public void setDoubt(long id, @Nullable String doubt) {
        database.update("UPDATE fields SET doubt = ? WHERE id = ?", doubt, id);
    }

    /** Counts among the pages that these models read under this template. */
    public AuditCounts auditCounts(String template, String models) {
        return database.find(AuditCounts.class, """
                        SELECT count(*) AS accepted,
                          count(*) FILTER (WHERE drawn AND reviewed) AS audited,
                          count(*) FILTER (WHERE drawn AND reviewed AND (label IS NULL OR label IS NOT guess)) AS errors,
                          coalesce(avg(1 - confidence), 0) AS expected
                        FROM fields
                          JOIN pages ON pages.document = fields.document AND number = page
                          JOIN documents ON documents.id = fields.document
                        WHERE rejection IS NULL AND template = ? AND models = ?""", template, models).orElseThrow();
    }
}
