package io.inksieve.device.cuda;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Standardiser;
import io.inksieve.image.GlyphVariant;
import io.inksieve.system.Progress;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;

/** Raw features on the device, resident or streamed. They are standardised as they are gathered. */
final class CudaTable implements FeatureTable {
    /** Rows a launch: few launches for any data set, each far shorter than a display driver's two-second watchdog. */
    private static final int SLICE = 1 << 17;

    private final Gpu gpu;
    private final MemoryPlan memoryPlan;
    private final ResourceScope scope;
    private final int[] labels;
    private final int classes;
    private final Plans plans;
    private final List<Buffer> extractions;
    private final Buffer plan;
    private final int width;
    private final Buffer features;
    private Buffer standardiser = Buffer.NULL;

    /** Makes the struct of {@code kernels/plan.cuh} for a variant of the glyph. */
    interface Plans {
        Buffer of(GlyphVariant glyph, ResourceScope owner);
    }

    /**
     * @param glyphs those that the features are made from
     * @param labels of each row
     */
    CudaTable(
            Gpu gpu,
            MemoryPlan memoryPlan,
            ResourceScope scope,
            Plans plans,
            List<GlyphVariant> glyphs,
            int width,
            int[] labels,
            int classes) {
        this.gpu = gpu;
        this.memoryPlan = memoryPlan;
        this.scope = scope;
        this.plans = plans;
        extractions = glyphs.stream().map(glyph -> plans.of(glyph, scope)).toList();
        // For labels and the width, any plan will do.
        plan = extractions.isEmpty() ? plans.of(GlyphVariant.DEFAULT, scope) : extractions.get(0);
        this.width = width;
        this.labels = labels;
        this.classes = classes;
        features = memoryPlan.resident() ? gpu.memory().allocate(scope, (long) labels.length * width) : Buffer.NULL;
    }

    /** A table of the host's rows, which is always resident. Its plan has no images, and each row is its own source. */
    static CudaTable supplied(Gpu gpu, MemoryPlan memoryPlan, FeatureMatrix rows) {
        ResourceScope scope = gpu.scope().child();
        Plans plans = (glyph, owner) -> PlanStruct.ofRows(rows, gpu.memory(), owner);
        MemoryPlan resident = new MemoryPlan(true, memoryPlan.scratchBytes());
        CudaTable table =
                new CudaTable(gpu, resident, scope, plans, List.of(), rows.width(), rows.labels(), rows.classes());
        gpu.memory().write(table.features, rows.values());
        return table;
    }

    void fill(Progress.Task progress) {
        for (int row = 0; row < labels.length; row += SLICE) {
            int count = Math.min(SLICE, labels.length - row);
            if (memoryPlan.resident()) {
                extract(RowList.from(0), row, count, 0, 0, features.plus((long) row * width));
                gpu.context().synchronise();
            }
            progress.advance(count);
        }
    }

    /** Queues {@code extract_features}, which explains the arguments, for each variant of the glyph. */
    void extract(RowList rows, int position, int count, int shuffled, int orderKey, Buffer into) {
        for (Buffer extraction : extractions) {
            gpu.launch(Kernel.EXTRACT_FEATURES)
                    .with(extraction, rows.rows())
                    .with(rows.first(), position, shuffled, orderKey)
                    .with(into)
                    .blocks(count, 1);
        }
    }

    /** A way to read {@code rows}, {@code size} at a time. */
    FeatureBuffer buffer(RowList rows, int size, ResourceScope owner) {
        return memoryPlan.resident()
                ? new FeatureBuffer(this, rows, features, 0)
                : new FeatureBuffer(this, rows, gpu.memory().allocate(owner, (long) size * width), size);
    }

    /** The scratch words that a buffer takes for each of its rows. */
    int bufferWords() {
        return memoryPlan.resident() ? 0 : width;
    }

    Buffer plan() {
        return plan;
    }

    CnnScorer scorer(Cnn cnn, GlyphVariant glyph, int[] rows, ResourceScope owner) {
        return new CnnScorer(gpu, owner, cnn, plans.of(glyph, owner), rows);
    }

    Buffer standardiser() {
        return standardiser;
    }

    int label(int row) {
        return labels[row];
    }

    int classes() {
        return classes;
    }

    @Override
    public ClassMoments moments(int first, int count) {
        int cells = classes() * width;
        int[] counts = new int[classes()];
        for (int row = first; row < first + count; row++) {
            counts[label(row)]++;
        }
        try (ResourceScope work = scope.child()) {
            // Two doubles a cell.
            Buffer totals = gpu.memory().zeros(work, 4L * cells);
            forEachChunk(
                    first,
                    count,
                    work,
                    (rows, done, size) -> gpu.launch(Kernel.CLASS_MOMENTS)
                            .with(plan, rows)
                            .with(first + done, size)
                            .with(totals)
                            .blocks((width + 31) / 32, classes()));
            DoubleBuffer values = gpu.memory().download(totals, 4L * cells).asDoubleBuffer();
            ClassMoments moments = new ClassMoments(counts, new double[cells], new double[cells]);
            values.get(moments.sums()).get(moments.squares());
            return moments;
        }
    }

    @Override
    public float[] read(int first, int count) {
        float[] values = new float[count * width];
        try (ResourceScope work = scope.child()) {
            forEachChunk(
                    first,
                    count,
                    work,
                    (rows, done, size) -> System.arraycopy(
                            gpu.memory().floats(rows, size * width), 0, values, done * width, size * width));
        }
        return values;
    }

    private interface ChunkReader {
        void read(Buffer rows, int done, int size);
    }

    private void forEachChunk(int first, int count, ResourceScope work, ChunkReader reader) {
        int chunk = MemoryPlan.slice(count);
        FeatureBuffer buffer = buffer(RowList.from(first), chunk, work);
        for (int done = 0; done < count; done += chunk) {
            int size = Math.min(chunk, count - done);
            buffer.load(done, size);
            reader.read(
                    buffer.isStreamed() ? buffer.features() : features.plus((long) (first + done) * width), done, size);
        }
    }

    @Override
    public void standardise(Standardiser wanted) {
        standardiser = gpu.memory().upload(scope, wanted.mean(), wanted.factor());
    }

    @Override
    public boolean scores(EnsembleMember member) {
        return TableScoring.handles(member) || member.expert() instanceof Cnn;
    }

    @Override
    public DeviceScores score(List<EnsembleMember> members, int[] rows) {
        CudaScores scores = new CudaScores(gpu, memoryPlan, scope.child(), members.size(), classes(), rows.length);
        scores.fill(this, members, rows);
        return scores;
    }

    @Override
    public Optional<float[]> innerFeatures(EnsembleMember source, int[] rows) {
        if (!(source.expert() instanceof Cnn cnn)) {
            return Optional.empty();
        }
        try (ResourceScope work = scope.child()) {
            return Optional.of(scorer(cnn, source.glyph(), rows, work).inner());
        }
    }

    @Override
    public void close() {
        scope.close();
    }
}
