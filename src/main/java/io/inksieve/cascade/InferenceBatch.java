package io.inksieve.cascade;

import io.inksieve.decision.RuleEvaluator;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Images;
import io.inksieve.image.Normalisation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some images on their way through a cascade. Glyphs, features and scores are computed when first needed, and kept. */
final class InferenceBatch {
    private static final ThreadLocal<FeatureExtractor> EXTRACTOR = ThreadLocal.withInitial(FeatureExtractor::new);

    private final Cascade cascade;
    private final List<List<FeatureBlock>> needs;
    private final Images source;
    private final int first;
    private final int count;

    /** By normalisation and image; null until needed. */
    private final Map<Normalisation, @Nullable Glyph[]> glyphs = new EnumMap<>(Normalisation.class);

    private final Map<Normalisation, GlyphNormaliser> normalisers = new EnumMap<>(Normalisation.class);
    private final float[][] features;

    /** By image and feature set, whether it has been extracted. */
    private final boolean[][] extracted;

    private final boolean[] outliers;
    private final float[] guessShares;

    /** By member and image; null until scored. */
    private final float[][][] scores;
    /** By member and image, for the members that are the source of an inner view; null until computed. */
    private final IdentityHashMap<EnsembleMember, float[][]> inner = new IdentityHashMap<>();

    /** Takes {@code count} images from {@code first}; {@code needs} lists each member's feature sets. */
    InferenceBatch(Cascade cascade, List<List<FeatureBlock>> needs, Images images, int first, int count) {
        this.cascade = cascade;
        this.needs = needs;
        source = images;
        this.first = first;
        this.count = count;
        features = new float[count][cascade.features().width()];
        extracted = new boolean[count][cascade.features().blocks().size()];
        outliers = new boolean[count];
        guessShares = new float[count];
        scores = new float[cascade.members().size()][count][];
        for (EnsembleMember member : cascade.members()) {
            InnerView innerView = member.innerView();
            if (innerView != null) {
                inner.put(innerView.source(), new float[count][]);
            }
        }
    }

    private Glyph glyph(GlyphVariant variant, int image) {
        Normalisation method = variant.normalisationOr(cascade.normalisation());
        @Nullable Glyph[] made = glyphs.computeIfAbsent(method, key -> new Glyph[count]);
        Glyph glyph = made[image];
        if (glyph == null) {
            glyph = new Glyph();
            normalisers.computeIfAbsent(method, GlyphNormaliser::new).make(source, first + image, glyph);
            made[image] = glyph;
        }
        return glyph;
    }

    /** The images that are not blank. */
    int[] inked() {
        return IntStream.range(0, count)
                .filter(i -> !glyph(GlyphVariant.DEFAULT, i).isBlank())
                .toArray();
    }

    /** Whether the last stage to see the image chose the outlier class. */
    boolean isOutlier(int image) {
        return outliers[image];
    }

    /** For an outlier, the probability that the last stage gave to the best of the named classes. */
    float guessShare(int image) {
        return guessShares[image];
    }

    /** The stage's predictions on the given images, in their order. */
    StagePredictions decide(Stage stage, int[] images) {
        for (int member : stage.members()) {
            keepScores(
                    member,
                    Arrays.stream(images).filter(i -> scores[member][i] == null).toArray());
        }
        RuleEvaluator evaluator = stage.evaluator(cascade.outputs());
        StagePredictions predictions = StagePredictions.blank(images.length);
        for (int i = 0; i < images.length; i++) {
            for (int e = 0; e < stage.members().size(); e++) {
                evaluator.setScores(e, scores[stage.members().get(e)][images[i]], 0);
            }
            predictions.margins()[i] = evaluator.decide();
            predictions.labels()[i] = evaluator.label();
            outliers[images[i]] = evaluator.label() == cascade.classes().size();
            if (outliers[images[i]]) {
                predictions.margins()[i] = RuleEvaluator.NEVER;
                predictions.labels()[i] = evaluator.bestAmong(cascade.classes().size());
                guessShares[images[i]] = evaluator.share(predictions.labels()[i]);
            }
        }
        return predictions;
    }

    /** What a member reads of the given images, a row each. */
    float[] views(int member, int[] images) {
        EnsembleMember reader = cascade.members().get(member);
        InnerView innerView = reader.innerView();
        if (innerView != null) {
            return innerView.standardiser().appliedTo(inner(innerView.source(), images));
        }
        int[] columns = reader.columns();
        int width = reader.expert().inputs();
        float[] views = new float[images.length * width];
        for (int i = 0; i < images.length; i++) {
            if (reader.readsGlyph()) {
                glyph(reader.glyph(), images[i]).copyShades(views, i * width);
            }
            float[] row = features(images[i], needs.get(member));
            for (int c = 0; c < columns.length; c++) {
                views[i * width + c] = row[columns[c]];
            }
        }
        return views;
    }

    private float[] inner(EnsembleMember source, int[] images) {
        GlyphExpert expert = (GlyphExpert) source.expert();
        float[][] known = Objects.requireNonNull(inner.get(source));
        int width = expert.innerWidth();
        int[] missing = Arrays.stream(images).filter(i -> known[i] == null).toArray();
        float[] fresh = expert.inner(views(cascade.members().indexOf(source), missing), missing.length);
        for (int i = 0; i < missing.length; i++) {
            known[missing[i]] = Arrays.copyOfRange(fresh, i * width, (i + 1) * width);
        }
        float[] rows = new float[images.length * width];
        for (int i = 0; i < images.length; i++) {
            System.arraycopy(known[images[i]], 0, rows, i * width, width);
        }
        return rows;
    }

    /** A member's confidences in the given images, a row each. */
    float[] score(int member, int[] images) {
        EnsembleMember reader = cascade.members().get(member);
        return inner.containsKey(reader)
                ? ((GlyphExpert) reader.expert()).scoreInner(inner(reader, images), images.length)
                : reader.expert().score(views(member, images), images.length);
    }

    private void keepScores(int member, int[] images) {
        float[] result = score(member, images);
        int classes = cascade.outputs();
        for (int i = 0; i < images.length; i++) {
            scores[member][images[i]] = Arrays.copyOfRange(result, i * classes, (i + 1) * classes);
        }
    }

    private float[] features(int image, List<FeatureBlock> wanted) {
        for (FeatureBlock block : wanted) {
            int index = cascade.features().blocks().indexOf(block);
            if (!extracted[image][index]) {
                int offset = cascade.features().offset(block);
                EXTRACTOR.get().extract(block.set(), glyph(block.glyph(), image), features[image], offset);
                cascade.standardiser().apply(features[image], 0, offset, block.width());
                extracted[image][index] = true;
            }
        }
        return features[image];
    }
}
