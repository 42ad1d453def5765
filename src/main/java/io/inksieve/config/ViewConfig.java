package io.inksieve.config;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.image.Distortion;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import io.inksieve.setting.Setting;
import io.inksieve.setting.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A feature vector made from others. */
public sealed interface ViewConfig
        permits ViewConfig.Join,
                ViewConfig.Slice,
                ViewConfig.Ranked,
                ViewConfig.Random,
                ViewConfig.Preprocessed,
                ViewConfig.Inner,
                ProjectionConfig {
    /** The feature sets and views that are put side by side to make this one's input. */
    List<String> of();

    @Tag(name = "join", doc = "The features of several views, one after another.")
    record Join(@Setting(doc = "Feature sets or views.") List<String> of) implements ViewConfig {}

    @Tag(name = "slice", doc = "A range of consecutive features.")
    record Slice(
            @Setting(doc = "Feature sets or views.") List<String> of,

            @Setting(doc = "The first feature, counted from 0.", or = "0", min = 0)
            int from,

            @Setting(doc = "How many features.", min = 1) int size)
            implements ViewConfig {}

    @Tag(
            name = "ranked",
            doc = "The features that best tell the classes apart, by the divergence of thesis equation 4.14.")
    record Ranked(
            @Setting(doc = "Feature sets or views.") List<String> of,
            @Setting(doc = "How many features.", min = 1) int size,

            @Setting(
                    doc =
                            "The name of an `mlp` recipe. It is trained on all the features, and a pair of classes counts less the more it confuses them on validation data. Without it all pairs count alike.")
            @Nullable
            String probe)
            implements ViewConfig {}

    @Tag(name = "random", doc = "Features drawn without replacement, by the seed and the view's name.")
    record Random(
            @Setting(doc = "Feature sets or views.") List<String> of,
            @Setting(doc = "How many features.", min = 1) int size)
            implements ViewConfig {}

    @Tag(
            name = "preprocessed",
            doc =
                    "Views, or `glyph`, made from the image with a normalisation or a distortion of their own. Experts that see different glyphs make different mistakes.")
    record Preprocessed(
            @Setting(doc = "Feature sets or views; or, for a `cnn` or an `hmm`, only `glyph`.")
            List<String> of,

            @Setting(doc = "Overrides the config's.") @Nullable
            Normalisation normalisation,

            @Setting(doc = "Overrides the config's.") @Nullable
            Distortion distortion)
            implements ViewConfig {
        public GlyphVariant variant() {
            return new GlyphVariant(normalisation, distortion);
        }

        boolean isGlyph() {
            return of.equals(List.of(EnsembleMember.GLYPH));
        }
    }

    @Tag(
            name = "inner",
            doc =
                    "The values inside an earlier layer's expert, as features: a `cnn`'s last hidden layer, or the forward variables of an `hmm`. An `mlp`, `svm` or `som` can read it; no other view can be made from it.")
    record Inner(
            @Setting(doc = "The layer. Its first `cnn` or `hmm` is taken, at level 1.")
            String layer) implements ViewConfig {
        @Override
        public List<String> of() {
            return List.of();
        }
    }
}
