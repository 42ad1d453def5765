package io.inksieve.device.cpu;

import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.Evolution;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.GateJob;
import io.inksieve.device.GlyphPlan;
import io.inksieve.device.Rows;
import io.inksieve.device.Samples;
import io.inksieve.device.Table;
import io.inksieve.device.TrainedMlp;
import io.inksieve.device.Wave;
import io.inksieve.device.Workload;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.math.Arithmetic;
import io.inksieve.math.WarmUp;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Trains on the processor's cores. The number of threads changes the speed and nothing else. */
public final class CpuDevice implements Device {
    private final Workers workers;

    public CpuDevice(int threads) {
        workers = new Workers(threads);
        WarmUp.start();
    }

    @Override
    public String kind() {
        return "cpu";
    }

    @Override
    public String description() {
        return workers.threads() + (workers.threads() == 1 ? " thread, " : " threads, ") + Arithmetic.describeBest();
    }

    @Override
    public String identity() {
        return Arithmetic.best().fuses() ? "cpu" : "cpu, plain loops";
    }

    @Override
    public void reserve(Workload workload) {
        // Here a feature is a byte, not a float.
        long needed = workload.imageBytes()
                + workload.tableBytes() / Float.BYTES
                + workload.scoreBytes()
                + workload.waveBytes();
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new SetupException("training needs " + Workload.mebibytes(needed) + " and the Java heap has "
                    + Workload.mebibytes(heap)
                    + ": lower 'copies', or raise the heap with INKSIEVE_JAVA_OPTS=-Xmx<size>");
        }
    }

    @Override
    public Samples upload(DataSet data) {
        return new Samples() {
            @Override
            public Table extract(GlyphPlan plan, FeatureLayout layout, Progress.Task progress) {

                Supplier<IntFunction<float[]>> makers = () -> new RowMaker(data.images(), plan, layout)::make;
                return new CpuTable(
                        workers,
                        makers,
                        layout.width(),
                        plan.labels(data),
                        data.classes().size(),
                        progress);
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Table supply(Rows rows) {
        IntFunction<float[]> maker =
                row -> Arrays.copyOfRange(rows.values(), row * rows.width(), (row + 1) * rows.width());
        return new CpuTable(workers, () -> maker, rows.width(), rows.labels(), rows.classes(), done -> {});
    }

    @Override
    public List<TrainedMlp> train(Wave wave, Progress.Task progress) {
        return new CpuWave(wave, workers, progress).train();
    }

    @Override
    public List<EvolvedGates> evolve(List<GateJob> jobs, Evolution evolution) {
        return Population.evolve(jobs, evolution, workers);
    }

    @Override
    public double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public boolean isEmulated() {
        return false;
    }

    @Override
    public void close() {
        workers.close();
    }
}
