package io.inksieve.model;

import io.inksieve.feature.Scaling;

/** A view that is the inner features of another member's expert: a CNN's last hidden layer, or HMMs' forward variables. */
public record Tap(Member source, Scaling scaling) {
    public Tap {
        if (!(source.expert() instanceof GlyphExpert expert) || !scaling.fits(expert.innerWidth())) {
            throw new IllegalArgumentException("an inner view does not fit its source");
        }
    }

    public GlyphExpert expert() {
        return (GlyphExpert) source.expert();
    }

    /** The view of each glyph, a row each. */
    public float[] read(float[] glyphs, int count) {
        return scaling.appliedTo(expert().inner(glyphs, count));
    }
}
