package io.inksieve.data;

import org.jspecify.annotations.Nullable;

/**
 * What is known of an image beside its pixels and its label.
 *
 * @param writer the same text for all images by one person, or null if the data does not say
 * @param severalCharacters whether the picture that it was cut from shows more than one, which {@code read} rejects
 * @param biased whether its table says that it was not drawn at random, so that it may only be learnt from
 */
public record SampleMetadata(@Nullable String writer, boolean severalCharacters, boolean biased) {
    public static final SampleMetadata NONE = new SampleMetadata(null, false);

    public SampleMetadata(@Nullable String writer, boolean severalCharacters) {
        this(writer, severalCharacters, false);
    }
}
