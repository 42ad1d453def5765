package io.inksieve.image;

import org.jspecify.annotations.Nullable;

/** How one expert's glyph differs from the run's own. What is null is as the run has it. */
public record GlyphVariant(
        @Nullable Normalisation normalisation, @Nullable Distortion distortion) {
    public static final GlyphVariant DEFAULT = new GlyphVariant(null, null);

    /** This variant, with {@code outer}'s settings where it has none. */
    public GlyphVariant within(GlyphVariant outer) {
        return new GlyphVariant(
                normalisation != null ? normalisation : outer.normalisation,
                distortion != null ? distortion : outer.distortion);
    }

    public Normalisation normalisationOr(Normalisation usual) {
        return normalisation != null ? normalisation : usual;
    }

    public Distortion distortionOr(Distortion usual) {
        return distortion != null ? distortion : usual;
    }

    /** All that matters of it once training is over, in a model whose own normalisation is {@code usual}. */
    public GlyphVariant forRecognition(Normalisation usual) {
        return normalisation == null || normalisation == usual ? DEFAULT : new GlyphVariant(normalisation, null);
    }
}
