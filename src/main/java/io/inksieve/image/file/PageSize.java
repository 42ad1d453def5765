package io.inksieve.image.file;

/** The size of an upright page as stored: in pixels for an image, and in points for a page of a PDF. */
public record PageSize(double width, double height) {}
