package io.inksieve.server;

import io.inksieve.form.check.Check;
import io.inksieve.server.store.StoredField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The present values of one page's fields, and the checks that fail on them. */
final class PageValues {
    private final List<StoredField> fields;
    private final Map<String, String> labels;
    private final List<Check> failed;

    /** A check that fails, with the values that it fails on. */
    record FailedCheck(String text, Map<String, @Nullable String> values) {}

    PageValues(List<StoredField> fields, PageReader rules) {
        this.fields = fields;
        labels = labels(fields);
        failed = rules.failedChecks(labels);
    }

    /** Of the fields that have one. */
    static Map<String, String> labels(List<StoredField> fields) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (StoredField field : fields) {
            if (field.label() != null) {
                labels.put(field.name(), field.label());
            }
        }
        return labels;
    }

    /** Why the field's present value cannot be relied on, or null. */
    @Nullable
    String doubt(StoredField field) {
        if (field.unreadable()) {
            return "unreadable";
        } else if (!field.reviewed() && field.rejection() != null) {
            return field.rejection();
        }
        // The reader has already judged the checks in which no person had a hand, and one that lacks a value says
        // nothing.
        return failing(field)
                .filter(check -> hasReviewedField(check) && labels.keySet().containsAll(check.fields()))
                .findFirst()
                .map(check -> "check failed: " + check.text())
                .orElse(null);
    }

    List<FailedCheck> failedChecks(StoredField field) {
        return failing(field)
                .map(check -> {
                    Map<String, @Nullable String> values = new LinkedHashMap<>();
                    check.fields().forEach(name -> values.put(name, labels.get(name)));
                    return new FailedCheck(check.text(), values);
                })
                .toList();
    }

    private Stream<Check> failing(StoredField field) {
        return failed.stream().filter(check -> check.fields().contains(field.name()));
    }

    private boolean hasReviewedField(Check check) {
        return fields.stream()
                .anyMatch(field -> field.reviewed() && check.fields().contains(field.name()));
    }
}
