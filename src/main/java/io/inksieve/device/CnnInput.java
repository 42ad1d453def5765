package io.inksieve.device;

import io.inksieve.image.Distortion;
import io.inksieve.image.Normalisation;

/** What a CNN is shown of an image: grey levels from 0 to 1. */
public sealed interface CnnInput {
    /** The 32x32 glyph, distorted afresh in every epoch. */
    record Glyphs(Normalisation normalisation, Distortion distortion) implements CnnInput {}

    /** The image as it is, which must have the size of the network's input. */
    record Pixels() implements CnnInput {}
}
