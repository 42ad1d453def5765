package io.inksieve.data;

import org.jspecify.annotations.Nullable;

/**
 * What is known of an image beside its pixels and its label.
 *
 * @param writer the same text for all images by one person, or null if the data does not say
 * @param severalCharacters whether the picture that it was cut from shows more than one, which {@code read} rejects
 */
public record SampleMetadata(@Nullable String writer, boolean severalCharacters) {
    public static final SampleMetadata NONE = new SampleMetadata(null, false);
}
