package io.inksieve.device.cuda;

import io.inksieve.data.DataSet;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.FeatureTable;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.feature.FilterBank;
import io.inksieve.image.Distortion;
import io.inksieve.image.GlyphVariant;
import io.inksieve.image.Normalisation;
import io.inksieve.system.Progress;
import java.nio.ByteBuffer;
import java.util.List;

/** Images and labels in device memory. They go up once, however many tables are made from them. */
final class CudaImages implements DeviceImages {

    private final Gpu gpu;
    private final MemoryPlan memoryPlan;
    private final ResourceScope scope;
    private final DataSet data;
    private final PlanStruct.Source source;
    private boolean open = true;

    CudaImages(Gpu gpu, MemoryPlan memoryPlan, DataSet data) {
        this.gpu = gpu;
        this.memoryPlan = memoryPlan;
        this.data = data;
        scope = gpu.scope().child();
        source = new PlanStruct.Source(
                gpu.memory().upload(scope, ByteBuffer.wrap(data.images().pixels())),
                gpu.memory().upload(scope, data.labels()),
                gpu.memory().upload(scope, FilterBank.daubechies(), FilterBank.dualTree(), FilterBank.gaussians()),
                data.images().width(),
                data.images().height());
    }

    @Override
    public FeatureTable extract(AugmentationPlan plan, FeatureLayout layout, Progress.Task progress) {
        ResourceScope owner = scope.child();
        CudaTable.Plans plans =
                (glyph, holder) -> PlanStruct.ofGlyphs(source, plan, glyph, layout, gpu.memory(), holder);
        CudaTable table = new CudaTable(
                gpu,
                memoryPlan,
                owner,
                plans,
                layout.glyphs(),
                layout.width(),
                plan.labels(data),
                data.classes().size());
        table.fill(progress);
        return table;
    }

    @Override
    public void close() {
        open = false;
        scope.close();
    }

    boolean holds(DataSet other) {
        return open && data.equals(other);
    }

    /** The struct from which {@code cnn_batch} draws a job's batches. */
    Buffer plan(CnnJob job, ResourceScope owner) {
        CnnInput.Glyphs glyphs = job.input() instanceof CnnInput.Glyphs wanted
                ? wanted
                : new CnnInput.Glyphs(Normalisation.NONE, Distortion.NONE);
        AugmentationPlan plan =
                new AugmentationPlan(job.images(), 0, 0, glyphs.normalisation(), glyphs.distortion(), job.random());
        return PlanStruct.ofGlyphs(
                source, plan, GlyphVariant.DEFAULT, FeatureLayout.of(List.of()), gpu.memory(), owner);
    }
}
