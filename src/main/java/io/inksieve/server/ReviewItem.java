package io.inksieve.server;

import com.fasterxml.jackson.core.type.TypeReference;
import io.inksieve.codec.EnumNames;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.StoredField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field as a reviewer sees it. An audit shows nothing that would give the guess away.
 *
 * @param name of the document's file
 * @param guess the present value
 * @param outline x and y of its four corners, as shares of the page's picture
 */
record ReviewItem(
        String id,
        int version,
        String document,
        String name,
        int page,
        String field,
        String type,
        boolean audit,
        @Nullable String guess,
        @Nullable Double confidence,
        @Nullable String reason,
        List<String> runnersUp,
        List<String> oneOf,
        List<PageValues.FailedCheck> checks,
        List<Double> outline,
        String picture,
        String pagePicture) {

    private record Rivals(@Nullable List<Rival> runnersUp) {}

    private record Rival(@Nullable String label) {}

    static ReviewItem of(StoredField field, Document document, PageValues page, PageReader rules) {
        boolean audit = field.awaitsAudit();
        return new ReviewItem(
                String.valueOf(field.id()),
                field.version(),
                String.valueOf(document.id()),
                document.name(),
                field.page(),
                field.name(),
                EnumNames.of(field.type()),
                audit,
                audit ? null : field.label(),
                (audit || field.reviewed()) ? null : field.confidence(),
                audit ? null : field.doubt(),
                audit ? List.of() : runnersUp(field),
                rules.oneOf(field.name()),
                audit ? List.of() : page.failedChecks(field),
                Http.parse(field.outline(), new TypeReference<List<Double>>() {}),
                "/ui/fields/" + field.id() + ".png",
                "/ui/documents/" + document.id() + "/pages/" + field.page() + ".jpg");
    }

    private static List<String> runnersUp(StoredField field) {
        List<Rival> rivals =
                Http.parse(field.line(), new TypeReference<Rivals>() {}).runnersUp();
        return rivals == null
                ? List.of()
                : rivals.stream()
                        .map(rival -> Objects.requireNonNullElse(rival.label(), ""))
                        .toList();
    }
}
