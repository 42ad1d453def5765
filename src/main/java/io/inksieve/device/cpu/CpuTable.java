package io.inksieve.device.cpu;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureTable;
import io.inksieve.feature.ClassMoments;
import io.inksieve.feature.Standardiser;
import io.inksieve.math.PixelKernels;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Scaled features in the heap, a byte each. Raw features are never kept: they are made when the moments or the table
 * need them. Rows are held in blocks, since one array could not hold a large table and a block is a unit of work.
 */
final class CpuTable implements FeatureTable {
    private static final int BLOCK = 1024;

    /** Moments are summed in this many parts whatever the number of threads, so their rounding is fixed. */
    private static final int PARTS = 16;

    private final Workers workers;
    /** Each serves one thread, and gives a row's raw features. */
    private final Supplier<IntFunction<float[]>> extractors;

    private final Progress.Task progress;
    private final int width;
    private final int classes;
    private final int[] labels;
    private final byte[][] blocks;

    CpuTable(
            Workers workers,
            Supplier<IntFunction<float[]>> extractors,
            int width,
            int[] labels,
            int classes,
            Progress.Task progress) {
        this.workers = workers;
        this.extractors = extractors;
        this.width = width;
        this.labels = labels;
        this.classes = classes;
        this.progress = progress;
        blocks = new byte[(labels.length + BLOCK - 1) / BLOCK][];
    }

    byte[] block(int row) {
        return blocks[row / BLOCK];
    }

    /** Where the row starts in its {@link #block}. */
    int start(int row) {
        return row % BLOCK * width;
    }

    int label(int row) {
        return labels[row];
    }

    @Override
    public ClassMoments moments(int first, int count) {
        ClassMoments[] parts = new ClassMoments[PARTS];
        workers.forEach(PARTS, extractors, (extractor, part) -> {
            int from = first + (int) ((long) count * part / PARTS);
            parts[part] = sum(extractor, from, first + (int) ((long) count * (part + 1) / PARTS));
        });
        ClassMoments total = parts[0];
        for (int part = 1; part < PARTS; part++) {
            ClassMoments next = parts[part];
            Arrays.setAll(total.counts(), i -> total.counts()[i] + next.counts()[i]);
            Arrays.setAll(total.sums(), i -> total.sums()[i] + next.sums()[i]);
            Arrays.setAll(total.squares(), i -> total.squares()[i] + next.squares()[i]);
        }
        return total;
    }

    private ClassMoments sum(IntFunction<float[]> extractor, int from, int to) {
        ClassMoments moments =
                new ClassMoments(new int[classes], new double[classes * width], new double[classes * width]);
        for (int row = from; row < to; row++) {
            moments.add(extractor.apply(row), 0, labels[row]);
        }
        return moments;
    }

    @Override
    public void standardise(Standardiser standardiser) {
        workers.forEach(blocks.length, extractors, (extractor, block) -> {
            int count = Math.min(BLOCK, labels.length - block * BLOCK);
            blocks[block] = new byte[count * width];
            PixelKernels kernels = PixelKernels.best();
            for (int i = 0; i < count; i++) {
                float[] features = extractor.apply(block * BLOCK + i);
                kernels.quantiseRoots(
                        features,
                        standardiser.mean(),
                        standardiser.factor(),
                        Standardiser.STEP,
                        blocks[block],
                        i * width);
            }
            progress.advance(count);
        });
    }

    @Override
    public boolean scores(EnsembleMember member) {
        return FeatureTable.isMlpsOnColumns(member);
    }

    @Override
    public DeviceScores score(List<EnsembleMember> members, int[] rows) {
        return new CpuScores(workers, this, members, rows, classes);
    }

    @Override
    public Optional<float[]> innerFeatures(EnsembleMember source, int[] rows) {
        return Optional.empty();
    }

    @Override
    public float[] read(int first, int count) {
        float[] values = new float[count * width];
        workers.forEach(
                count,
                extractors,
                (extractor, i) -> System.arraycopy(extractor.apply(first + i), 0, values, i * width, width));
        return values;
    }

    @Override
    public void close() {
        Arrays.fill(blocks, new byte[0]);
    }
}
