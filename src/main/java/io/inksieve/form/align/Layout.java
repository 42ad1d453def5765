package io.inksieve.form.align;

import java.util.List;
import org.jspecify.annotations.Nullable;
/**
 * Where things are on a template's page, in the template's own units.
 *
 * @param page the page's whole area
 * @param fields the places where people write
 * @param frame the outer frame, if the template gives it
 * @param identifiers print that tells this form from its like
 */
public record Layout(Rect page, List<Rect> fields, @Nullable Rect frame, List<Rect> identifiers) {}
