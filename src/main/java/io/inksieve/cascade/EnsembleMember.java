package io.inksieve.cascade;

import io.inksieve.expert.Expert;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.image.GlyphVariant;
import org.jspecify.annotations.Nullable;

/**
 * An expert in its place in a cascade.
 *
 * @param view the name that the config gave to its input
 * @param columns that input, as columns of the cascade's scaled features; none if it is the glyph or an inner view
 * @param glyph the one that a {@link GlyphExpert} reads. Any other expert has the default: its columns say what it reads
 */
public record EnsembleMember(
        String view, int[] columns, Expert expert, @Nullable InnerView innerView, GlyphVariant glyph) {
    /** The view that is the grey glyph itself, unscaled. */
    public static final String GLYPH = "glyph";

    public EnsembleMember {
        boolean readsGlyph = expert instanceof GlyphExpert;
        boolean fits = innerView == null
                ? columns.length == (readsGlyph ? 0 : expert.inputs())
                : columns.length == 0 && !readsGlyph && innerView.standardiser().fits(expert.inputs());
        if (!fits || !(readsGlyph || glyph.equals(GlyphVariant.DEFAULT))) {
            throw new IllegalArgumentException("view " + view + " does not fit its expert");
        }
    }

    public EnsembleMember(String view, int[] columns, Expert expert) {
        this(view, columns, expert, null);
    }

    public EnsembleMember(String view, int[] columns, Expert expert, @Nullable InnerView innerView) {
        this(view, columns, expert, innerView, GlyphVariant.DEFAULT);
    }

    public boolean readsGlyph() {
        return expert instanceof GlyphExpert;
    }
}
