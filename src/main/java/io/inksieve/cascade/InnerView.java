package io.inksieve.cascade;

import io.inksieve.expert.GlyphExpert;
import io.inksieve.feature.Standardiser;

/**
 * A view that is the inner features of another member's expert: a CNN's last hidden layer, or HMMs' forward variables.
 */
public record InnerView(EnsembleMember source, Standardiser standardiser) {
    public InnerView {
        if (!(source.expert() instanceof GlyphExpert expert) || !standardiser.fits(expert.innerWidth())) {
            throw new IllegalArgumentException("an inner view does not fit its source");
        }
    }

    public GlyphExpert expert() {
        return (GlyphExpert) source.expert();
    }

    /** The view of each glyph, a row each. */
    public float[] read(float[] glyphs, int count) {
        return standardiser.appliedTo(expert().inner(glyphs, count));
    }
}
