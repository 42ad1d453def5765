package io.inksieve.device.cuda;

import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FeatureSet;
import io.inksieve.image.Distortion;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import io.inksieve.math.RandomStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Writes the struct of {@code kernels/plan.cuh}. */
final class PlanStruct {
    /** Ample. */
    private static final int BYTES = 256;

    /** What all tables of the same images share. */
    record Source(Buffer pixels, Buffer labels, Buffer filters, int width, int height) {}

    private PlanStruct() {}

    /** For one variant of the glyph, which fills its own blocks of a row. */
    static Buffer ofGlyphs(
            Source source,
            AugmentationPlan plan,
            GlyphVariant glyph,
            FeatureLayout layout,
            Memory memory,
            ResourceScope scope) {
        ByteBuffer struct = head(source, plan.of(glyph), layout.width(), memory, scope);
        for (FeatureSet featureSet : FeatureSet.values()) {
            struct.putInt(layout.offset(new FeatureBlock(glyph, featureSet)));
        }
        return memory.upload(scope, struct);
    }

    /** Enough of a plan to find a row's label and its width. */
    static Buffer ofRows(FeatureMatrix rows, Memory memory, ResourceScope scope) {
        Source source = new Source(Buffer.NULL, memory.upload(scope, rows.labels()), Buffer.NULL, 0, 0);
        AugmentationPlan plan = new AugmentationPlan(
                IntStream.range(0, rows.count()).toArray(),
                0,
                0,
                Normalisation.NONE,
                Distortion.NONE,
                new RandomStream(0));
        return memory.upload(scope, head(source, plan, rows.width(), memory, scope));
    }

    private static ByteBuffer head(
            Source source, AugmentationPlan plan, int rowWidth, Memory memory, ResourceScope scope) {
        Distortion distortion = plan.distortion();
        return Memory.bytes(BYTES)
                .putLong(source.pixels().address())
                .putLong(source.labels().address())
                .putLong(memory.upload(scope, plan.sources()).address())
                .putLong(source.filters().address())
                .putInt(source.width())
                .putInt(source.height())
                .putInt(plan.sources().length)
                .putInt(plan.validationCount())
                .putInt(
                        switch (plan.normalisation()) {
                            case MOMENT -> 0;
                            case BOX -> 1;
                            case NONE -> 2;
                        })
                .putInt(plan.random().key())
                .putFloat(distortion.rotate())
                .putFloat(distortion.scale())
                .putFloat(distortion.shear())
                .putFloat(distortion.shift())
                .putFloat(distortion.elastic())
                .putFloat(distortion.ink())
                .putInt(rowWidth);
    }
}
