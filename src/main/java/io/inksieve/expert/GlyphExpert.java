package io.inksieve.expert;

import io.inksieve.image.Glyph;

/**
 * An expert that reads the grey glyph, with levels from 0 to 1, and makes features of its own from it. Another expert
 * may learn from those, through an inner view.
 */
public interface GlyphExpert extends Expert {
    int innerWidth();

    /** A row of {@link #innerWidth} features for each glyph. */
    float[] inner(float[] glyphs, int count);

    /** The confidences that follow from rows of inner features. */
    float[] scoreInner(float[] inner, int count);

    @Override
    default int inputs() {
        return Glyph.AREA;
    }

    @Override
    default float[] score(float[] glyphs, int count) {
        return scoreInner(inner(glyphs, count), count);
    }
}
