package io.inksieve.train.data;

import static java.util.stream.Collectors.groupingBy;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.Expert;
import io.inksieve.expert.GlyphExpert;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a table's rows again on the host, for the work that is always done there: all that concerns experts that the
 * device does not run, and fitting projections. Both devices make the same glyphs and features, so nothing needs to come down. One thread's.
 */
public final class HostFeatures {
    private static final int CHUNK = 64;

    private final StandardisedFeatures features;
    private final Map<Normalisation, GlyphNormaliser> normalisers = new EnumMap<>(Normalisation.class);
    private final Glyph glyph = new Glyph();
    private final FeatureExtractor extractor = new FeatureExtractor();

    HostFeatures(StandardisedFeatures features) {
        this.features = features;
    }

    /** For a member that reads columns or the glyph, a row of its confidences for each of the table's {@code rows}. */
    static float[] score(EnsembleMember member, StandardisedFeatures features, int[] rows, Workers workers) {
        Expert expert = member.expert();
        return map(features, member.columns(), member.glyph(), rows, expert::score, expert.classes(), workers)
                .values();
    }

    /** Some columns of the rows, scaled; for no columns, the glyphs. */
    public static FeatureMatrix of(
            StandardisedFeatures features, int[] columns, GlyphVariant glyph, int[] rows, Workers workers) {
        return map(
                features,
                columns,
                glyph,
                rows,
                (views, count) -> views,
                columns.length == 0 ? Glyph.AREA : columns.length,
                workers);
    }

    /** An expert's inner features of the rows, unscaled. */
    static FeatureMatrix inner(
            GlyphExpert expert, GlyphVariant glyph, StandardisedFeatures features, int[] rows, Workers workers) {
        return map(features, new int[0], glyph, rows, expert::inner, expert.innerWidth(), workers);
    }

    static void requireIndexable(int rows, int width) {
        if ((long) rows * width > Integer.MAX_VALUE - 8) {
            throw new BadInputException(rows + " samples of " + width
                    + " features are too many to hold on the host: lower 'copies' or 'samples'");
        }
    }

    private interface Step {
        float[] apply(float[] views, int count);
    }

    private static FeatureMatrix map(
            StandardisedFeatures features,
            int[] columns,
            GlyphVariant glyph,
            int[] rows,
            Step step,
            int width,
            Workers workers) {
        requireIndexable(rows.length, width);
        float[] results = new float[rows.length * width];
        workers.forEach((rows.length + CHUNK - 1) / CHUNK, () -> new HostFeatures(features), (views, chunk) -> {
            int count = Math.min(CHUNK, rows.length - chunk * CHUNK);
            float[] inputs = columns.length == 0
                    ? views.shades(glyph, rows, chunk * CHUNK, count)
                    : views.read(columns, rows, chunk * CHUNK, count);
            System.arraycopy(step.apply(inputs, count), 0, results, chunk * CHUNK * width, count * width);
        });
        return new FeatureMatrix(results, width, features.labels(rows), features.classes());
    }

    /** The scaled columns of {@code count} of the rows, from {@code first}. */
    float[] read(int[] columns, int[] rows, int first, int count) {
        FeatureLayout layout = features.layout();
        Map<GlyphVariant, List<FeatureBlock>> needed =
                layout.owners(columns).stream().collect(groupingBy(FeatureBlock::glyph));
        float[] row = new float[layout.width()];
        float[] views = new float[count * columns.length];
        for (int i = 0; i < count; i++) {
            for (Map.Entry<GlyphVariant, List<FeatureBlock>> blocks : needed.entrySet()) {
                make(blocks.getKey(), rows[first + i]);
                for (FeatureBlock block : blocks.getValue()) {
                    int offset = layout.offset(block);
                    extractor.extract(block.set(), glyph, row, offset);
                    features.standardiser().apply(row, 0, offset, block.width());
                }
            }
            for (int c = 0; c < columns.length; c++) {
                views[i * columns.length + c] = row[columns[c]];
            }
        }
        return views;
    }

    private float[] shades(GlyphVariant variant, int[] rows, int first, int count) {
        float[] shades = new float[count * Glyph.AREA];
        for (int i = 0; i < count; i++) {
            make(variant, rows[first + i]);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        return shades;
    }

    private void make(GlyphVariant variant, int row) {
        AugmentationPlan plan = features.plan().of(variant);
        plan.make(
                features.data().images(),
                row,
                normalisers.computeIfAbsent(plan.normalisation(), GlyphNormaliser::new),
                glyph);
    }
}
