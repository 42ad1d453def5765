package io.inksieve.server.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The record of every change that a person made. Nothing in it is ever altered. */
public final class History {
    private static final String SELECT =
            "SELECT history.*, page, name FROM history JOIN fields ON fields.id = history.field WHERE ";
    private static final String LAST_STANDING = " AND undoes IS NULL AND NOT EXISTS"
            + " (SELECT 1 FROM history AS later WHERE later.undoes = history.id) ORDER BY history.id DESC LIMIT 1";

    private final Database database;

    public enum Action {
        CONFIRM,
        CORRECT,
        UNREADABLE,
        UNDO
    }

    /** Who makes a change: the name that they gave, and their browser tab. */
    public record Author(String reviewer, String session) {}

    /** One change to the field that has the id {@code field} and is called {@code name}. */
    public record Change(
            long id,
            long field,
            int page,
            String name,
            String time,
            String reviewer,
            Action action,
            boolean wasReviewed,
            @Nullable String before,
            @Nullable String after) {}

    History(Database database) {
        this.database = database;
    }

    /** Records a person's answer; a null label says that the field is unreadable. */
    public void addAnswer(Author author, StoredField field, @Nullable String label) {
        Action answer = Objects.equals(label, field.label()) ? Action.CONFIRM : Action.CORRECT;
        add(author, field, label == null ? Action.UNREADABLE : answer, label, null);
    }

    public void addUndo(Author author, StoredField field, Change undone) {
        add(author, field, Action.UNDO, undone.before(), undone.id());
    }

    /** The last answer of a session that has not been undone. */
    public Optional<Change> lastOfSession(String session) {
        return database.find(Change.class, SELECT + "session = ?" + LAST_STANDING, session);
    }

    /** The last answer to a field that has not been undone. */
    public Optional<Change> lastOfField(long field) {
        return database.find(Change.class, SELECT + "field = ?" + LAST_STANDING, field);
    }

    /** The oldest first. */
    public List<Change> ofDocument(long document, long afterChange, int limit) {
        return database.list(
                Change.class,
                SELECT + "document = ? AND history.id > ? ORDER BY history.id LIMIT ?",
                document,
                afterChange,
                limit);
    }

    private void add(Author author, StoredField field, Action action, @Nullable String after, @Nullable Long undoes) {
        database.update(
                "INSERT INTO history VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                field.id(),
                Instant.now().truncatedTo(ChronoUnit.MILLIS).toString(),
                author.reviewer(),
                author.session(),
                action,
                field.reviewed(),
                field.label(),
                after,
                undoes);
    }
}
