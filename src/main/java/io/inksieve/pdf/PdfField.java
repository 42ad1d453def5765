package io.inksieve.pdf;

/**
 * A form field of a PDF. Its box is in shares, from 0 to 1, of the upright page's width and height.
 *
 * @param name its full name, which no other field of the page has
 * @param tick whether it is a check box or a radio button, rather than text
 * @param cells how many cells its comb has, or 0 without one
 */
public record PdfField(String name, boolean tick, int cells, double left, double top, double width, double height) {}
