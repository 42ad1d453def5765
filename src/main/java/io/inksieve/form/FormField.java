package io.inksieve.form;

import io.inksieve.form.align.Rect;
import io.inksieve.number.Constraints;
import io.inksieve.number.Symbols;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, or one cell of a table.
 *
 * @param box in the template's units
 * @param model its own model file, as the template names it
 */
public record FormField(
        String name,
        FieldType type,
        Rect box,
        Constraints constraints,
        boolean required,
        @Nullable String model) {
    /** The only labels allowed; empty if any is. */
    public List<String> oneOf() {
        return List.copyOf(constraints.allowed());
    }

    /** Why this field should not have {@code label}, in words for the person who typed it. */
    public Optional<String> objection(String label) {
        if (type == FieldType.TICK && !label.equals(TickReader.TICKED) && !label.equals(TickReader.EMPTY)) {
            return Optional.of("a tick box is 1 or 0");
        } else if (isEmpty(label)) {
            return required ? Optional.of("this field must be filled in") : Optional.empty();
        } else if (type == FieldType.DIGIT && label.codePointCount(0, label.length()) > 1 && !oneOf().contains(label)) {
            return Optional.of("this field has one character");
        } else if (type == FieldType.NUMBER && model == null && !label.matches("[-.,/\\p{Nd}]*\\p{Nd}")) {
            return Optional.of("a number has only digits, with - . , or / before or between them");
        } else if (constraints.cells() > 0 && Symbols.digits(label).length() > constraints.cells()) {
            return Optional.of("this field has " + constraints.cells() + " cells");
        }
        return constraints.brokenBy(label).map(broken -> switch (broken) {
            case PATTERN_MISMATCH -> "it does not match " + constraints.pattern();
            case NOT_LISTED -> "it is not one of the allowed values";
            default -> "its check digit is wrong";
        });
    }

    boolean isEmpty(String label) {
        return label.equals(type == FieldType.TICK ? TickReader.EMPTY : "");
    }
}
