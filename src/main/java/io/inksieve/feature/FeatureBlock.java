package io.inksieve.feature;

import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import java.util.Locale;

/** One feature set of one variant of the glyph: a run of columns in a row of features. */
public record FeatureBlock(GlyphVariant glyph, FeatureSet set) {
    public static FeatureBlock of(FeatureSet set) {
        return new FeatureBlock(GlyphVariant.DEFAULT, set);
    }

    public int width() {
        return set.width();
    }

    /** Its name in model files and exports: the set's, and after a slash any normalisation of its own. */
    public String key() {
        Normalisation own = glyph.normalisation();
        return own == null ? set.key() : set.key() + "/" + own.name().toLowerCase(Locale.ROOT);
    }
}
