package io.inksieve.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was made of one page.
 *
 * @param fields in the template's order; empty after an error
 * @param error why the page was not read as this form, or null
 */
public record PageAnswer(
        List<FieldReading> fields, @Nullable String error) {}
