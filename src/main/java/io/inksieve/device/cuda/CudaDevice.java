package io.inksieve.device.cuda;

import io.inksieve.data.DataSet;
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
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Trains on an NVIDIA GPU through JCuda. No operation has a fallback on the host. */
public final class CudaDevice implements Device {
    /** Ampere, the first architecture with TF32. */
    private static final int TF32_ARCHITECTURE = 80;

    private final Gpu gpu;
    private final boolean tf32;
    private final Progress notices;
    private MemoryPlan plan = MemoryPlan.AMPLE;

    /** The last that went up. */
    private @Nullable CudaImages images;

    /** With the best product available, unless {@code INKSIEVE_PRODUCT} names one. */
    public CudaDevice(boolean tf32, Progress notices) {
        this(tf32, ProductChoice.fromEnvironment(), notices);
    }

    /** Opens the first usable card, or throws a {@link io.inksieve.system.SetupException} that names what is missing. */
    public CudaDevice(boolean tf32, ProductChoice product, Progress notices) {
        gpu = Gpu.open(tf32, product, notices);
        this.tf32 = tf32 && !gpu.hasOwnProduct() && gpu.card().architecture() >= TF32_ARCHITECTURE;
        this.notices = notices;
    }

    @Override
    public String kind() {
        return CudaProvider.NAME;
    }

    @Override
    public boolean isGpu() {
        return true;
    }

    @Override
    public String description() {
        return gpu.card() + ", " + gpu.productName() + (tf32 ? ", TF32" : "");
    }

    @Override
    public String identity() {
        return "cuda, " + gpu.card().name();
    }

    @Override
    public boolean isEmulated() {
        return gpu.card().isEmulated();
    }

    @Override
    public boolean usesTf32() {
        return tf32;
    }

    boolean hasOwnProduct() {
        return gpu.hasOwnProduct();
    }

    @Override
    public void reserve(MemoryEstimate estimate) {
        plan = MemoryPlan.of(estimate, gpu.memory().free());
        if (!plan.resident()) {
            notices.notice(
                    "the features (" + MemoryEstimate.mebibytes(estimate.tableBytes() + estimate.projectedBytes())
                            + ") do not fit the GPU; they are streamed in chunks, which is slower and gives the same result");
        }
    }

    @Override
    public DeviceImages upload(DataSet data) {
        images = new CudaImages(gpu, plan, data);
        return images;
    }

    @Override
    public FeatureTable supply(FeatureMatrix rows) {
        return CudaTable.supplied(gpu, plan, rows);
    }

    @Override
    public List<TrainedMlp> train(MlpGroup group, Progress.Task progress) {
        try (ResourceScope scope = gpu.scope().child()) {
            return new CudaMlpGroup(gpu, plan, scope, group).train(progress);
        }
    }

    @Override
    public Optional<String> prepareCnns() {
        return Optional.empty();
    }

    @Override
    public List<CnnState> trainCnns(List<CnnJob> jobs, ObjIntConsumer<CnnState> afterEpoch, Progress.Task progress) {
        return CudaCnns.train(gpu, jobs, images, afterEpoch, progress);
    }

    @Override
    public List<EvolvedGates> evolve(List<GateJob> jobs, GeneticAlgorithmConfig evolution) {
        try (ResourceScope scope = gpu.scope().child()) {
            return new CudaEvolution(gpu, scope, jobs, evolution).evolve();
        }
    }

    @Override
    public double time(Runnable work) {
        return gpu.context().time(work);
    }

    @Override
    public void close() {
        gpu.scope().close();
    }
}
