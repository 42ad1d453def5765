package io.inksieve.train;

import io.inksieve.device.GlyphPlan;
import io.inksieve.device.Rows;
import io.inksieve.feature.Extraction;
import io.inksieve.feature.Extractor;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphMaker;
import io.inksieve.model.Expert;
import io.inksieve.model.GlyphExpert;
import io.inksieve.model.Member;
import io.inksieve.model.Tap;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.util.List;

/**
 * Makes a table's rows again on the host, for the work that is always done there: all that concerns experts other than
 * plain MLPs, and fitting projections. Both devices make the same glyphs and features, so nothing needs to come down. One thread's.
 */
final class HostViews {
    private static final int CHUNK = 64;

    private final Features features;
    private final GlyphMaker maker;
    private final Glyph glyph = new Glyph();
    private final Extraction extraction = new Extraction();

    HostViews(Features features) {
        this.features = features;
        maker = new GlyphMaker(features.plan().normalisation());
    }

    /** A row of the member's confidences for each of the table's {@code rows}. */
    static float[] score(Member member, Features features, int[] rows, Workers workers) {
        Expert expert = member.expert();
        Tap tap = member.tap();
        Step score = (views, count) -> expert.score(tap == null ? views : tap.read(views, count), count);
        return map(features, member.columns(), rows, score, expert.classes(), workers)
                .values();
    }

    /** Some columns of the rows, scaled; for no columns, the glyphs. */
    static Rows of(Features features, int[] columns, int[] rows, Workers workers) {
        return map(
                features,
                columns,
                rows,
                (views, count) -> views,
                columns.length == 0 ? Glyph.AREA : columns.length,
                workers);
    }

    /** An expert's inner features of the rows, unscaled. */
    static Rows inner(GlyphExpert expert, Features features, int[] rows, Workers workers) {
        return map(features, new int[0], rows, expert::inner, expert.innerWidth(), workers);
    }

    private interface Step {
        float[] apply(float[] views, int count);
    }

    private static Rows map(Features features, int[] columns, int[] rows, Step step, int width, Workers workers) {
        if ((long) rows.length * width > Integer.MAX_VALUE - 8) {
            throw new BadInputException(rows.length + " samples of " + width
                    + " features are too many to hold on the host: lower 'copies' or 'samples'");
        }
        float[] results = new float[rows.length * width];
        workers.forEach((rows.length + CHUNK - 1) / CHUNK, () -> new HostViews(features), (views, chunk) -> {
            int count = Math.min(CHUNK, rows.length - chunk * CHUNK);
            float[] inputs = views.read(columns, rows, chunk * CHUNK, count);
            System.arraycopy(step.apply(inputs, count), 0, results, chunk * CHUNK * width, count * width);
        });
        return new Rows(results, width, features.labels(rows), features.classes());
    }

    /** The scaled columns of {@code count} of the rows, from {@code first}; for no columns, the glyphs. */
    float[] read(int[] columns, int[] rows, int first, int count) {
        GlyphPlan plan = features.plan();
        List<Extractor> needed = features.layout().owners(columns);
        float[] row = new float[features.layout().width()];
        float[] views = new float[count * (columns.length == 0 ? Glyph.AREA : columns.length)];
        for (int i = 0; i < count; i++) {
            plan.make(features.data().images(), rows[first + i], maker, glyph);
            if (columns.length == 0) {
                glyph.copyShades(views, i * Glyph.AREA);
            }
            for (Extractor extractor : needed) {
                int offset = features.layout().offset(extractor);
                extraction.extract(extractor, glyph, row, offset);
                features.scaling().apply(row, 0, offset, extractor.width());
            }
            for (int c = 0; c < columns.length; c++) {
                views[i * columns.length + c] = row[columns[c]];
            }
        }
        return views;
    }
}
