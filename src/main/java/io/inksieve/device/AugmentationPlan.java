package io.inksieve.device;

import io.inksieve.data.DataSet;
import io.inksieve.image.Distortion;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.util.stream.IntStream;

/**
 * The glyphs of a table, a row each: first every one of {@code sources} as it is, then {@code copies} rounds of
 * distortions of all but the first {@code validationCount} of them. A row's number is its draw from {@code random}.
 *
 * @param sources indices of images
 */
public record AugmentationPlan(
        int[] sources,
        int validationCount,
        int copies,
        Normalisation normalisation,
        Distortion distortion,
        RandomStream random) {

    /** The same rows and the same random draws, for another variant of the glyph. */
    public AugmentationPlan of(GlyphVariant glyph) {
        return new AugmentationPlan(
                sources,
                validationCount,
                copies,
                glyph.normalisationOr(normalisation),
                glyph.distortionOr(distortion),
                random);
    }

    public int rows() {
        return Math.toIntExact(sources.length + (long) copies * (sources.length - validationCount));
    }

    public boolean isDistorted(int row) {
        return row >= sources.length;
    }

    /** Makes a row's glyph on the host, with a maker for this plan's normalisation. */
    public void make(Images images, int row, GlyphNormaliser normaliser, Glyph glyph) {
        normaliser.make(images, source(row), isDistorted(row) ? distortion : Distortion.NONE, random, row, glyph);
    }

    /** The image that a row is made from. */
    public int source(int row) {
        return sources[original(row)];
    }

    /** The undistorted row of which a row is a copy; itself, if it is none. */
    public int original(int row) {
        return isDistorted(row) ? validationCount + (row - sources.length) % (sources.length - validationCount) : row;
    }

    /** Each row's label. */
    public int[] labels(DataSet data) {
        return IntStream.range(0, rows()).map(row -> data.labels()[source(row)]).toArray();
    }
}
