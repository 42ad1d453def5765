package io.inksieve.train.tune;

import io.inksieve.cascade.Cascade;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.ConcatDataSource;
import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.SyntheticSamples;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the networks learn from while they are tuned: the user's images and the rehearsed ones.
 *
 * @param data has a class for each of the cascade's outputs
 * @param samples one epoch, as indices into the data. The user's images are repeated until they have their share
 */
record TuningSet(DataSet data, int[] samples, int epochs) {
    static final int BATCH = 64;

    /** More take longer to draw than they are worth. */
    private static final int MOST_GENERATED = 6000;

    static TuningSet of(
            Cascade start, Cascade widened, DataSet own, DataSet unfamiliar, TuneConfig config, Workers workers) {
        long ownSamples = Math.max(
                (long) config.epochs() * own.size(), Math.round(config.minSteps() * BATCH * (1 - config.rehearsal())));
        double ratio = config.rehearsal() / (1 - config.rehearsal());
        int wanted = (int) Math.min(MOST_GENERATED, ratio * ownSamples);
        List<DataSet> parts = new ArrayList<>(List.of(own));
        if (wanted > 0) {
            parts.add(Rehearsal.of(start, unfamiliar, wanted, config.seed(), workers));
        }
        DataSet joined = ConcatDataSource.join(parts);
        int generated = joined.size() - own.size();
        int repeats = generated == 0
                ? Math.max(1, BATCH / own.size())
                : (int) Math.max(1, Math.round(generated / ratio / own.size()));
        int rehearsed = generated == 0 ? 0 : (int) Math.ceil(ratio * repeats * own.size());
        int[] samples = IntStream.concat(
                        IntStream.range(0, repeats * own.size()).map(i -> i % own.size()),
                        IntStream.range(0, rehearsed).map(i -> own.size() + i % generated))
                .toArray();
        List<String> outputs = new ArrayList<>(widened.classes());
        if (widened.outlierClass()) {
            outputs.add(SyntheticSamples.OUTLIER);
        }
        return new TuningSet(new DataSet(joined.images(), joined.labelsAmong(outputs, ""), outputs), samples, (int)
                Math.max(1, Math.round((double) ownSamples / repeats / own.size())));
    }

    int classes() {
        return data.classes().size();
    }

    /** A distorted copy of each sample for each epoch. */
    AugmentationPlan plan(Normalisation normalisation, TuneConfig config) {
        return new AugmentationPlan(
                samples, 0, epochs, normalisation, config.distortion(), RandomStream.of(config.seed(), "distortion"));
    }

    /** The plan's rows but the undistorted ones, most of which are repeats. */
    int[] rows() {
        return IntStream.range(samples.length, samples.length * (epochs + 1)).toArray();
    }

    /** The glyphs of some of a plan's rows, end to end. */
    float[] glyphs(AugmentationPlan plan, int[] rows) {
        GlyphNormaliser normaliser = new GlyphNormaliser(plan.normalisation());
        Glyph glyph = new Glyph();
        float[] shades = new float[rows.length * Glyph.AREA];
        for (int i = 0; i < rows.length; i++) {
            plan.make(data.images(), rows[i], normaliser, glyph);
            glyph.copyShades(shades, i * Glyph.AREA);
        }
        return shades;
    }
}
