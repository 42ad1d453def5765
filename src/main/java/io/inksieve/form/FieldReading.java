package io.inksieve.form;

import java.awt.image.BufferedImage;
import java.util.List;

/**
 * One field on one page.
 *
 * @param outline x and y of its four corners in the page's pixels, clockwise from its own top left
 * @param picture the upright cut-out that was read
 */
public record FieldReading(FormField field, FieldAnswer answer, List<Double> outline, BufferedImage picture) {}
