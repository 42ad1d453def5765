package io.inksieve.device.cpu;

import io.inksieve.data.DataSet;
import io.inksieve.device.AugmentationPlan;
import io.inksieve.device.CnnJob;
import io.inksieve.device.CnnState;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.EvolvedGates;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.GateJob;
import io.inksieve.device.MemoryEstimate;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.device.torch.Torch;
import io.inksieve.device.torch.TorchCnns;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.MathKernels;
import io.inksieve.math.PixelWarmUp;
import io.inksieve.math.WarmUp;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Trains on the processor's cores. The number of threads changes the speed and nothing else. */
public final class CpuDevice implements Device {
    private final Workers workers;

    public CpuDevice(int threads) {
        workers = new Workers(threads);
        PixelWarmUp.start();
        WarmUp.start();
    }

    @Override
    public String kind() {
        return CpuProvider.NAME;
    }

    @Override
    public boolean isGpu() {
        return false;
    }

    @Override
    public String description() {
        return workers.threads() + (workers.threads() == 1 ? " thread, " : " threads, ") + MathKernels.describeBest();
    }

    @Override
    public String identity() {
        return MathKernels.best().fuses() ? "cpu" : "cpu, plain loops";
    }

    @Override
    public boolean usesTf32() {
        return false;
    }

    @Override
    public void reserve(MemoryEstimate estimate) {
        // Here a feature is a byte, not a float.
        long needed = estimate.imageBytes()
                + estimate.tableBytes() / Float.BYTES
                + estimate.scoreBytes()
                + estimate.groupBytes();
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new SetupException("training needs " + MemoryEstimate.mebibytes(needed) + " and the Java heap has "
                    + MemoryEstimate.mebibytes(heap)
                    + ": lower 'copies', or raise the heap with INKSIEVE_JAVA_OPTS=-Xmx<size>");
        }
    }

    @Override
    public DeviceImages upload(DataSet data) {
        return new DeviceImages() {
            @Override
            public FeatureTable extract(AugmentationPlan plan, FeatureLayout layout, Progress.Task progress) {

                Supplier<IntFunction<float[]>> extractors = () -> new RowExtractor(data.images(), plan, layout)::make;
                return new CpuTable(
                        workers,
                        extractors,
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
    public FeatureTable supply(FeatureMatrix rows) {
        IntFunction<float[]> extractor =
                row -> Arrays.copyOfRange(rows.values(), row * rows.width(), (row + 1) * rows.width());
        return new CpuTable(workers, () -> extractor, rows.width(), rows.labels(), rows.classes(), done -> {});
    }

    @Override
    public List<TrainedMlp> train(MlpGroup group, Progress.Task progress) {
        return new CpuMlpGroup(group, workers, progress).train();
    }

    @Override
    public Optional<String> prepareCnns() {
        Torch.load();
        return Optional.of("CNNs train on the CPU, a core each");
    }

    @Override
    public List<CnnState> trainCnns(List<CnnJob> jobs, ObjIntConsumer<CnnState> afterEpoch, Progress.Task progress) {
        return TorchCnns.train(jobs, workers, afterEpoch, progress);
    }

    @Override
    public List<EvolvedGates> evolve(List<GateJob> jobs, GeneticAlgorithmConfig evolution) {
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
