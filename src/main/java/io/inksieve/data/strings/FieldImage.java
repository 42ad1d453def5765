package io.inksieve.data.strings;

import io.inksieve.image.Images;
import java.util.List;

/**
 * One field as a strip, and the symbols that are in it.
 *
 * @param ink one image of {@link Strip#HEIGHT} rows
 */
public record FieldImage(Images ink, List<String> transcript) {}
