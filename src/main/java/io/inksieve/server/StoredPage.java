package io.inksieve.server;

import com.fasterxml.jackson.core.type.TypeReference;
import io.inksieve.output.FormCsv;
import io.inksieve.output.ReadFormat;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.Store;
import io.inksieve.server.store.StoredField;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One page that has been read, with people's corrections.
 *
 * @param number from 1
 * @param error why it has no fields, or null
 */
record StoredPage(
        Document document,
        int number,
        List<StoredField> fields,
        @Nullable String error) {
    /** Visits the pages of one document, of which only one is in memory at a time. */
    static void forEach(Store store, Document document, IOConsumer<StoredPage> visit) throws IOException {
        for (int number = 1; number <= document.pagesRead(); number++) {
            List<StoredField> fields = store.fields().ofPage(document.id(), number);
            String error = fields.isEmpty()
                    ? store.pages().error(document.id(), number).orElse(null)
                    : null;
            // With neither, the document has been deleted meanwhile.
            if (!fields.isEmpty() || error != null) {
                visit.accept(new StoredPage(document, number, fields, error));
            }
        }
    }

    /** Visits the pages of all documents, in the order of upload. */
    static void forEach(Store store, IOConsumer<StoredPage> visit) throws IOException {
        Optional<Document> next = store.documents().after(0);
        while (next.isPresent()) {
            forEach(store, next.get(), visit);
            next = store.documents().after(next.get().id());
        }
    }

    /** Writes what {@code read} prints for this page, each line after the keys of {@code first}. */
    void writeLines(JsonList out, Map<String, String> first) throws IOException {
        Map<String, @Nullable Object> place = new LinkedHashMap<>(first);
        place.put("file", document.name());
        place.put("page", number);
        if (error != null) {
            place.put("error", error);
            out.add(ReadFormat.JSON.line(place));
        }
        for (StoredField field : fields) {
            out.add(ReadFormat.JSON.line(line(place, field)));
        }
    }

    String csvRow(FormCsv csv) {
        if (error != null) {
            return csv.failure(document.name(), number, error);
        }
        List<String> toCheck = fields.stream()
                .filter(field -> field.doubt() != null)
                .map(StoredField::name)
                .toList();
        return csv.row(document.name(), number, PageValues.labels(fields), toCheck);
    }

    private static Map<String, @Nullable Object> line(Map<String, @Nullable Object> place, StoredField field) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>(place);
        line.put("field", field.name());
        line.putAll(Http.parse(field.line(), new TypeReference<Map<String, @Nullable Object>>() {}));
        line.put("label", field.label());
        line.put("accepted", field.doubt() == null);
        if (field.doubt() == null) {
            line.remove("reason");
        } else {
            line.put("stage", null);
            line.put("reason", field.doubt());
        }
        if (field.reviewed()) {
            line.put("reviewed", true);
            line.put("read", field.guess());
        }
        if (field.unreadable()) {
            line.put("unreadable", true);
        }
        return line;
    }
}
