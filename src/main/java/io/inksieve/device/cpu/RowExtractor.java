package io.inksieve.device.cpu;

import io.inksieve.device.AugmentationPlan;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.math.PixelKernels;
import java.util.List;

/** Makes any row of a plan, without allocating. One instance serves one thread. CUDA counterpart: {@code kernels/extract.cu}. */
final class RowExtractor {
    private final Images images;
    private final List<Part> parts;
    private final Glyph glyph = new Glyph();
    private final FeatureExtractor extractor = new FeatureExtractor(PixelKernels.best());
    private final float[] features;

    /** The feature sets of one glyph, and where each goes. */
    private record Part(AugmentationPlan plan, GlyphNormaliser normaliser, FeatureSet[] sets, int[] offsets) {
        static Part of(AugmentationPlan plan, List<FeatureBlock> blocks, FeatureLayout layout) {
            return new Part(
                    plan,
                    new GlyphNormaliser(plan.normalisation(), PixelKernels.best()),
                    blocks.stream().map(FeatureBlock::set).toArray(FeatureSet[]::new),
                    blocks.stream().mapToInt(layout::offset).toArray());
        }
    }

    RowExtractor(Images images, AugmentationPlan plan, FeatureLayout layout) {
        this.images = images;
        parts = layout.glyphs().stream()
                .map(variant -> Part.of(plan.of(variant), layout.blocks(variant), layout))
                .toList();
        features = new float[layout.width()];
    }

    /** The row's raw features, valid until the next call. */
    float[] make(int row) {
        for (Part part : parts) {
            part.plan().make(images, row, part.normaliser(), glyph);
            for (int i = 0; i < part.sets().length; i++) {
                extractor.extract(part.sets()[i], glyph, features, part.offsets()[i]);
            }
        }
        return features;
    }
}
