package io.inksieve.form;

import java.util.Objects;

/**
 * A model's answer for one field, before the form's checks.
 *
 * @param enough the confidence from which the field may be accepted; infinite if it has a fault that no check can mend
 */
record Guess(FieldAnswer answer, double enough) {
    static final String UNSURE = "unsure";
    static final String BLANK = "blank";

    /** One that stays as it is unless a check fails. */
    static Guess settled(FieldAnswer answer) {
        return new Guess(answer, answer.accepted() ? 0 : Double.POSITIVE_INFINITY);
    }

    String label() {
        return Objects.requireNonNullElse(answer.label(), "");
    }
}
