package io.inksieve.device.cuda;

import io.inksieve.device.CnnArchitecture;
import io.inksieve.device.CnnInput;
import io.inksieve.device.CnnJob;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a group of CNNs. Its launches depend on the architecture, and not on the number of networks. The step count
 * and the learning rates are on the device, so every step is the very same launches, and can be replayed from a graph.
 */
final class CnnTrainingStep {
    /** A block of {@code kernels/cnn_normalise.cu} sums this many maps, over this many positions at a time. */
    private static final int TILE = 32;

    /** Positions that a thread should sum before blocks are added, and the most blocks that share a tile. */
    private static final int POSITIONS_A_THREAD = 4;

    private static final int MOST_PARTS = 128;

    final BatchedCnn networks;

    /** The running loss of each place in each network's batch. */
    final Buffer losses;

    final Buffer means;
    final Buffer squares;
    final Buffer sums;
    final BatchedCnn.StepState state;
    private final Gpu gpu;
    private final CnnJob job;
    private final int batch;
    private final Buffer plans;
    private final Buffer labels;
    private final Buffer learningRates;

    /** The gradient of the products of whichever layer the way back has reached. */
    private final Buffer deltas;

    private final Buffer partials;
    private final Buffer tickets;
    private final @Nullable CudaCtcLoss ctc;

    /** The jobs differ only in their images, distortions, random streams and states. */
    CnnTrainingStep(Gpu gpu, ResourceScope scope, List<CnnJob> jobs, CudaImages images) {
        this.gpu = gpu;
        job = jobs.get(0);
        batch = job.stepSchedule().batch();
        int count = jobs.size();
        Memory memory = gpu.memory();
        networks = new BatchedCnn(gpu, scope, job.architecture(), count, batch, true);
        ByteBuffer addresses = Memory.bytes((long) Long.BYTES * count);
        jobs.forEach(each -> addresses.putLong(images.plan(each, scope).address()));
        plans = memory.upload(scope, addresses);
        state = new BatchedCnn.StepState(
                memory.upload(
                        scope,
                        jobs.stream().mapToInt(each -> each.random().key()).toArray()),
                memory.zeros(scope, 1),
                job.stepSchedule().stepsPerEpoch());
        labels = memory.allocate(scope, (long) count * batch);
        losses = memory.zeros(scope, (long) count * batch);
        learningRates = memory.upload(scope, job.stepSchedule().learningRates());
        means = memory.allocate(scope, (long) count * networks.weightCount);
        squares = memory.allocate(scope, (long) count * networks.weightCount);
        sums = memory.allocate(scope, (long) count * networks.weightCount);
        deltas = memory.zeros(scope, count * deltaWords(networks.plans, batch));
        partials = memory.allocate(scope, count * partialWords(networks.plans));
        tickets = memory.zeros(scope, (long) count * mostTiles(networks.plans));
        int[][] transcripts = job.transcripts();
        ctc = transcripts == null ? null : new CudaCtcLoss(gpu, scope, networks, batch, transcripts);
    }

    /** What each network of a group takes. */
    static long words(CnnArchitecture architecture, int batch) {
        List<CnnLayerPlan> plans = CnnLayerPlan.of(architecture);
        return batch * BatchedCnn.sampleWords(architecture)
                + 4L * CnnLayerPlan.weightCount(plans)
                + plans.stream()
                        .mapToLong(plan -> BatchedCnn.gradientWords(plan, batch))
                        .sum()
                + deltaWords(plans, batch)
                + (architecture.frames() > 1 ? batch * CudaCtcLoss.latticeWords(architecture.frames()) : 0)
                + partialWords(plans);
    }

    private static long deltaWords(List<CnnLayerPlan> plans, int batch) {
        return batch
                * plans.stream().mapToLong(CnnLayerPlan::productWords).max().orElseThrow();
    }

    private static long partialWords(List<CnnLayerPlan> plans) {
        return 2L * TILE * MOST_PARTS * mostTiles(plans);
    }

    private static int mostTiles(List<CnnLayerPlan> plans) {
        return plans.stream().mapToInt(plan -> tiles(plan.maps())).max().orElseThrow();
    }

    private static int tiles(int maps) {
        return (maps + TILE - 1) / TILE;
    }

    private static int parts(long positions) {
        return (int) Math.max(1, Math.min(MOST_PARTS, positions / (TILE * POSITIONS_A_THREAD)));
    }

    /** Runs each product once on zeros: cuBLAS loads a kernel when it first meets a shape, which a capture forbids. */
    void prepare() {
        for (int layer = 0; layer <= networks.last(); layer++) {
            networks.multiply(layer, batch);
            multiplyBack(layer);
        }
    }

    void queue() {
        gpu.launch(Kernel.CNN_BATCH)
                .with(plans, state.step())
                .with(state.stepsPerEpoch(), job.input() instanceof CnnInput.Glyphs ? 1 : 0, ctc == null ? 0 : 1)
                .with(networks.pixels, labels)
                .blocks(batch, networks.count);
        int last = networks.last();
        for (int layer = 0; layer <= last; layer++) {
            networks.gather(layer, batch, state);
            networks.multiply(layer, batch);
            if (layer < last) {
                normalise(layer);
            }
        }
        if (ctc == null) {
            crossEntropy();
        } else {
            ctc.queue(labels, deltas, losses, state.step());
        }
        for (int layer = last; layer >= 0; layer--) {
            multiplyBack(layer);
            if (layer > 0) {
                backToSource(layer);
            }
        }
        gpu.launch(Kernel.CNN_UPDATE)
                .with(networks.struct(0))
                .with(networks.weightCount)
                .with(networks.weights, means, squares, sums, learningRates, state.step())
                .with(job.stepSchedule().steps(), job.firstAveragedStep(), CnnJob.AVERAGING_INTERVAL)
                .threads(networks.weightCount / 4, networks.count);
    }

    private void crossEntropy() {
        gpu.launch(Kernel.CNN_LOSS)
                .with(networks.struct(networks.last()))
                .with(batch, job.architecture().classes())
                .with(networks.weights)
                .with(networks.weightCount)
                .with(labels)
                .withFloat(job.smoothing())
                .with(deltas, losses, state.step())
                .blocks(1, networks.count);
    }

    private void normalise(int layer) {
        CnnLayerPlan plan = networks.plans.get(layer);
        int parts = parts((long) batch * plan.positions());
        gpu.launch(Kernel.CNN_STATISTICS)
                .with(networks.struct(layer))
                .with(batch, parts)
                .with(networks.weights)
                .with(networks.weightCount)
                .with(partials, tickets)
                .blocks(parts * tiles(plan.maps()), networks.count);
    }

    /** From the deltas, the kernels' gradient and then, in place of the patches, theirs. The pixels need none. */
    private void multiplyBack(int layer) {
        CnnLayerPlan plan = networks.plans.get(layer);
        CnnLayerPlan.Buffers buffers = networks.buffers.get(layer);
        int rows = batch * plan.positions();
        int splits = plan.splits(batch);
        int each = rows / splits;
        gpu.product()
                .multiply(
                        plan.maps(),
                        plan.depth(),
                        each,
                        BatchedCnn.matrices(deltas, each, plan.maps()).transpose(),
                        BatchedCnn.matrices(buffers.patches(), each, plan.depth()),
                        BatchedCnn.matrices(buffers.kernelGradients(), plan.maps(), plan.depth()),
                        networks.count * splits);
        if (layer > 0) {
            gpu.product()
                    .multiply(
                            rows,
                            plan.depth(),
                            plan.maps(),
                            BatchedCnn.matrices(deltas, rows, plan.maps()),
                            networks.kernels(layer),
                            BatchedCnn.matrices(buffers.patches(), rows, plan.depth()),
                            networks.count);
        }
    }

    /** From the gradient of a layer's patches to the deltas of the layer before. */
    private void backToSource(int layer) {
        CnnLayerPlan plan = networks.plans.get(layer);
        int parts = parts((long) batch * plan.source().area());
        gpu.launch(Kernel.CNN_SOURCE_GRADIENT)
                .with(networks.struct(layer))
                .with(batch, parts)
                .with(state.keys(), state.step())
                .with(state.stepsPerEpoch())
                .with(deltas, partials, tickets)
                .blocks(parts * tiles(plan.sourceMaps()), networks.count);
        gpu.launch(Kernel.CNN_PRODUCT_GRADIENT)
                .with(networks.struct(layer - 1))
                .with(batch)
                .with(deltas)
                .threads(batch * networks.plans.get(layer - 1).productWords() / 4, networks.count);
    }
}
