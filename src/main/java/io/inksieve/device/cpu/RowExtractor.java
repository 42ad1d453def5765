package io.inksieve.device.cpu;

import io.inksieve.device.AugmentationPlan;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.math.PixelKernels;

/** Makes any row of a plan, without allocating. One instance serves one thread. CUDA counterpart: {@code kernels/extract.cu}. */
final class RowExtractor {
    private final Images images;
    private final AugmentationPlan plan;
    private final FeatureSet[] featureSets;
    private final GlyphNormaliser normaliser;
    private final Glyph glyph = new Glyph();
    private final FeatureExtractor extractor = new FeatureExtractor(PixelKernels.best());
    private final float[] features;

    RowExtractor(Images images, AugmentationPlan plan, FeatureLayout layout) {
        this.images = images;
        this.plan = plan;
        featureSets = layout.featureSets().toArray(FeatureSet[]::new);
        normaliser = new GlyphNormaliser(plan.normalisation(), PixelKernels.best());
        features = new float[layout.width()];
    }

    /** The row's raw features, valid until the next call. */
    float[] make(int row) {
        plan.make(images, row, normaliser, glyph);
        int at = 0;
        for (FeatureSet featureSet : featureSets) {
            extractor.extract(featureSet, glyph, features, at);
            at += featureSet.width();
        }
        return features;
    }
}
