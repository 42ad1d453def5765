package io.inksieve.device.cuda;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.cuda.MatrixProduct.Matrices;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The weights and activations of CNNs of one architecture, and the forward pass of a layer of all of them. */
final class BatchedCnn {
    final List<CnnLayerPlan> plans;
    final List<CnnLayerPlan.Buffers> buffers = new ArrayList<>();
    final int count;

    /** Of each network. */
    final int weightCount;

    final Buffer weights;
    final Buffer pixels;
    private final Gpu gpu;
    private final Buffer structs;

    /** What dropout draws from: each network's random stream, and the count of steps. */
    record StepState(Buffer keys, Buffer step, int stepsPerEpoch) {
        static final StepState NONE = new StepState(Buffer.NULL, Buffer.NULL, 1);
    }

    /** Room for {@code count} networks that each read up to {@code batch} samples at once. */
    BatchedCnn(Gpu gpu, ResourceScope scope, CnnArchitecture architecture, int count, int batch, boolean training) {
        this.gpu = gpu;
        this.count = count;
        plans = CnnLayerPlan.of(architecture);
        weightCount = CnnLayerPlan.weightCount(plans);
        Memory memory = gpu.memory();
        long samples = (long) count * batch;
        weights = memory.zeros(scope, (long) count * weightCount);
        pixels = memory.zeros(scope, samples * architecture.input().area());
        ByteBuffer struct = Memory.bytes((long) CnnLayerPlan.BYTES * plans.size());
        Buffer source = pixels;
        Buffer sourceStatistics = Buffer.NULL;
        for (CnnLayerPlan plan : plans) {
            Buffer activations =
                    plan.storesActivations() ? memory.zeros(scope, samples * plan.activationWords()) : Buffer.NULL;
            CnnLayerPlan.Buffers own = new CnnLayerPlan.Buffers(
                    source,
                    sourceStatistics,
                    activations,
                    plan.isDirect() ? activations : memory.zeros(scope, samples * plan.patchWords()),
                    memory.allocate(scope, samples * plan.productWords()),
                    memory.zeros(scope, (long) count * CnnLayerPlan.STATISTICS * plan.maps()),
                    training ? memory.allocate(scope, count * gradientWords(plan, batch)) : Buffer.NULL);
            plan.write(struct, own, batch, memory, scope);
            buffers.add(own);
            source = own.products();
            sourceStatistics = own.statistics();
        }
        structs = memory.upload(scope, struct);
    }

    /** The activations that one network keeps of one sample. */
    static long sampleWords(CnnArchitecture architecture) {
        return architecture.input().area()
                + CnnLayerPlan.of(architecture).stream()
                        .mapToLong(plan -> plan.activationWords() + plan.patchWords() + plan.productWords())
                        .sum();
    }

    static long gradientWords(CnnLayerPlan plan, int batch) {
        return (long) plan.splits(batch) * plan.maps() * plan.depth();
    }

    /** The struct of a layer. Those of the later ones follow it. */
    Buffer struct(int layer) {
        return structs.plusBytes((long) layer * CnnLayerPlan.BYTES);
    }

    int last() {
        return plans.size() - 1;
    }

    /** Queues what makes a layer's patches. Several networks must be run at their full batch. */
    void gather(int layer, int batch, StepState state) {
        CnnLayerPlan plan = plans.get(layer);
        int quads = (plan.sourceMaps() + 3) / 4;
        if (plan.storesActivations()) {
            gpu.launch(Kernel.CNN_ACTIVATE)
                    .with(struct(layer))
                    .with(batch)
                    .with(state.keys(), state.step())
                    .with(state.stepsPerEpoch())
                    .threads((long) batch * plan.layer().input().area() * quads, count);
        }
        if (!plan.isDirect()) {
            gpu.launch(Kernel.CNN_PATCHES)
                    .with(struct(layer))
                    .with(batch)
                    .threads((long) batch * plan.positions() * (plan.readsPixels() ? plan.depth() / 4 : quads), count);
        }
    }

    /** Queues the product of a layer's patches and kernels. */
    void multiply(int layer, int batch) {
        CnnLayerPlan plan = plans.get(layer);
        int rows = batch * plan.positions();
        gpu.product()
                .multiply(
                        rows,
                        plan.maps(),
                        plan.depth(),
                        matrices(buffers.get(layer).patches(), rows, plan.depth()),
                        kernels(layer).transpose(),
                        matrices(buffers.get(layer).products(), rows, plan.maps()),
                        count);
    }

    /** A row for each output map. */
    Matrices kernels(int layer) {
        CnnLayerPlan plan = plans.get(layer);
        return new Matrices(weights.plus(plan.firstWeight()), plan.depth(), weightCount, false);
    }

    /** Matrices that follow each other without a gap. */
    static Matrices matrices(Buffer buffer, int rows, int width) {
        return new Matrices(buffer, width, (long) rows * width, false);
    }
}
