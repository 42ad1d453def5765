package io.inksieve.train;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.data.DataSet;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.feature.Projection;
import io.inksieve.image.GlyphVariant;
import java.util.Optional;

/** What one level learns from. A <em>row</em> is a training image or a distorted copy of one, by its place in the table. */
public interface TrainingData {
    /** The labelled images that rows are made from. */
    DataSet images();

    /** The level's images, as indices into those, for a trainer that distorts them afresh in every epoch. */
    int[] imageIndices();

    /** The level's rows, with any duplicates. */
    int[] rows();

    /** At most so many distinct rows of each class, undistorted ones first. */
    int[] rows(int maxPerClass);

    /** The share that so many rows are of all the run's training rows. */
    double share(int rows);

    int label(int row);

    /** The standardised features of all rows, on the device. */
    FeatureTable table();

    /** A view as columns of that table; none for the glyph or an inner view. */
    int[] columns(String view);

    /** The glyph that a view is; the default, if it is features. */
    GlyphVariant glyph(String view);

    /** The projection that a view is read through, if any, fitted to these rows and to each class's target. */
    Optional<Projection> projection(String view, int[] rows, int[] targets);

    /** A view of some rows, on the host: standardised features, or glyphs. */
    FeatureMatrix onHost(String view, int[] rows);

    /** The member whose inner features the view is, if it is such a view. */
    Optional<EnsembleMember> innerSource(String view);

    /** That member's inner features of some rows, not yet standardised. */
    FeatureMatrix innerFeatures(EnsembleMember source, int[] rows);

    int[] validationRows();

    long validationErrors(EnsembleMember member);

    default int classes() {
        return images().classes().size();
    }
}
