package io.inksieve.diagnostics;

import static io.inksieve.diagnostics.ParityChecks.ROUNDING;

import io.inksieve.data.DataSet;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.FeatureTable;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Distortion;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The part of {@link DeviceParityCheck} for glyphs and their features. */
final class FeatureParity {
    static final FeatureLayout LAYOUT = FeatureLayout.of(List.of(FeatureSet.values()));

    private static final Distortion DISTORTION = new Distortion(12, 0.15f, 0.2f, 1.5f, 2, 0.3f);
    private static final RandomStream RANDOM = RandomStream.of(1, "twins");

    /** The rest come from whole numbers by at most one division, and must agree to the bit. */
    private static final Set<FeatureSet> FILTERED =
            Set.of(FeatureSet.KIRSCH_WAVELET, FeatureSet.COMPLEX_WAVELET, FeatureSet.GREY_GRADIENT);

    private final ParityChecks checks;
    private final DataSet data;

    FeatureParity(ParityChecks checks, DataSet data) {
        this.checks = checks;
        this.data = data;
    }

    /** Each image twice, as it is and distorted. */
    AugmentationPlan plan(Normalisation method) {
        return new AugmentationPlan(IntStream.range(0, data.size()).toArray(), 0, 1, method, DISTORTION, RANDOM);
    }

    void compareSets(Normalisation method, FeatureTable left, FeatureTable right, int rows) {
        float[] expected = left.read(0, rows);
        float[] actual = right.read(0, rows);
        for (FeatureSet featureSet : FeatureSet.values()) {
            int[] columns = LAYOUT.columns(featureSet);
            int[] cells = IntStream.range(0, rows * columns.length)
                    .map(i -> i / columns.length * LAYOUT.width() + columns[i % columns.length])
                    .toArray();
            checks.add(
                    featureSet.key() + ", " + method.name().toLowerCase(Locale.ROOT),
                    "extract_features",
                    IntStream.of(cells).mapToDouble(i -> expected[i]).toArray(),
                    IntStream.of(cells).mapToDouble(i -> actual[i]).toArray(),
                    FILTERED.contains(featureSet) ? ROUNDING : 0);
        }
    }

    /** Rows whose blocks come from glyphs with normalisations and distortions of their own. */
    void compareGlyphs(DeviceImages expected, DeviceImages actual) {
        FeatureLayout layout = FeatureLayout.ofBlocks(List.of(
                FeatureBlock.of(FeatureSet.GEOMETRY),
                new FeatureBlock(new GlyphVariant(Normalisation.NONE, null), FeatureSet.BINARY_GRADIENT),
                new FeatureBlock(
                        new GlyphVariant(null, new Distortion(25, 0, 0, 3, 0, 0)), FeatureSet.BINARY_GRADIENT)));
        AugmentationPlan plan = plan(Normalisation.MOMENT);
        try (FeatureTable left = expected.extract(plan, layout, rows -> {});
                FeatureTable right = actual.extract(plan, layout, rows -> {})) {
            checks.add(
                    "three glyphs in a row",
                    "extract_features",
                    List.of(left.read(0, plan.rows())),
                    List.of(right.read(0, plan.rows())),
                    0);
        }
    }

    /** Both tables are then standardised alike, ready to train on. */
    void compareMoments(FeatureTable left, FeatureTable right, int count) {
        ClassMoments moments = left.moments(0, count);
        ClassMoments others = right.moments(0, count);
        checks.add("feature sums", "class_moments", moments.sums(), others.sums(), ROUNDING);
        checks.add("feature squares", "class_moments", moments.squares(), others.squares(), ROUNDING);
        left.standardise(moments.standardiser(LAYOUT));
        right.standardise(moments.standardiser(LAYOUT));
    }
}
