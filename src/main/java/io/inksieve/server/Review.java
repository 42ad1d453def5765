package io.inksieve.server;

import io.inksieve.server.store.Fields;
import io.inksieve.server.store.History;
import io.inksieve.server.store.History.Author;
import io.inksieve.server.store.Store;
import io.inksieve.server.store.StoredField;
import io.javalin.http.HttpStatus;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands fields to reviewers and takes their answers, one call at a time. */
final class Review {
    private final Store store;
    private final Readers readers;
    private final Leases leases;

    /** The fields of one session, and how many wait in all. */
    record Claim(List<ReviewItem> items, int left) {}

    /** A field's version after an answer. */
    record Saved(String id, int version) {}

    Review(Store store, Readers readers, InstantSource clock) {
        this.store = store;
        this.readers = readers;
        leases = new Leases(clock);
    }

    /** Leases up to {@code count} fields to the session, those that it holds already first. */
    synchronized Claim claim(String session, int count) {
        Fields fields = store.fields();
        Set<Long> ids = new LinkedHashSet<>(leases.renew(
                session, id -> fields.find(id).filter(StoredField::waits).isPresent()));
        ids.addAll(fields.waiting(leases.count() + count));
        List<ReviewItem> items = new ArrayList<>();
        for (long id : ids) {
            if (items.size() < count && !leases.isHeldByAnother(id, session)) {
                fields.find(id).flatMap(this::item).ifPresent(item -> {
                    leases.grant(id, session, false);
                    items.add(item);
                });
            }
        }
        return new Claim(items, fields.countWaiting());
    }

    synchronized void release(String session) {
        leases.endAll(session);
    }

    /** Stores an answer; a null label says that the field is unreadable. With {@code force} it may break the field's rules. */
    synchronized Saved answer(Author author, long id, int version, @Nullable String label, boolean force) {
        StoredField field = available(store.fields().find(id), author);
        if (field.version() != version) {
            throw changed();
        }
        PageReader rules = rules(field);
        if (label != null && !force) {
            rules.objection(field.name(), label).ifPresent(objection -> {
                throw new HttpError(HttpStatus.UNPROCESSABLE_CONTENT, objection);
            });
        }
        change(field, label, true, rules, () -> store.history().addAnswer(author, field, label));
        leases.end(id);
        return new Saved(String.valueOf(id), version + 1);
    }

    /** Takes back the session's last answer that still stands. */
    synchronized ReviewItem undo(Author author) {
        History history = store.history();
        History.Change last = history.lastOfSession(author.session())
                .orElseThrow(() -> new HttpError(HttpStatus.NOT_FOUND, "there is nothing to undo"));
        StoredField field = available(store.fields().find(last.field()), author);
        if (!history.lastOfField(field.id()).equals(Optional.of(last))) {
            throw changed();
        }
        change(field, last.before(), last.wasReviewed(), rules(field), () -> history.addUndo(author, field, last));
        return leased(store.fields().find(field.id()), author);
    }

    /** Leases any field, so that it can be corrected. */
    synchronized ReviewItem reopen(Author author, long document, int page, String name) {
        return leased(
                store.fields().ofPage(document, page).stream()
                        .filter(field -> field.name().equals(name))
                        .findFirst(),
                author);
    }

    /** The value, its record and its effect on the page's checks are stored together. */
    private void change(
            StoredField field, @Nullable String label, boolean reviewed, PageReader rules, Runnable record) {
        Fields fields = store.fields();
        store.transaction(() -> {
            // Its document may have been deleted since it was looked up.
            if (fields.find(field.id()).isEmpty()) {
                throw HttpError.notFound("field");
            }
            record.run();
            fields.setLabel(field.id(), label, reviewed);
            List<StoredField> all = fields.ofPage(field.document(), field.page());
            PageValues page = new PageValues(all, rules);
            for (StoredField each : all) {
                String doubt = page.doubt(each);
                if (!Objects.equals(doubt, each.doubt())) {
                    fields.setDoubt(each.id(), doubt);
                }
            }
            return page;
        });
    }

    private ReviewItem leased(Optional<StoredField> found, Author author) {
        StoredField field = available(found, author);
        leases.grant(field.id(), author.session(), true);
        return item(field).orElseThrow(() -> HttpError.notFound("field"));
    }

    private StoredField available(Optional<StoredField> found, Author author) {
        StoredField field = found.orElseThrow(() -> HttpError.notFound("field"));
        if (leases.isHeldByAnother(field.id(), author.session())) {
            throw new HttpError(HttpStatus.CONFLICT, "someone else is reviewing this field");
        }
        return field;
    }

    private Optional<ReviewItem> item(StoredField field) {
        return store.documents().find(field.document()).map(document -> {
            PageReader rules = readers.of(document).reader();
            PageValues page = new PageValues(store.fields().ofPage(field.document(), field.page()), rules);
            return ReviewItem.of(field, document, page, rules);
        });
    }

    private PageReader rules(StoredField field) {
        return readers.of(store.documents().find(field.document()).orElseThrow(() -> HttpError.notFound("field")))
                .reader();
    }

    private static HttpError changed() {
        return new HttpError(HttpStatus.CONFLICT, "this field has been changed meanwhile");
    }
}
