package io.inksieve.device.cuda;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.expert.mlp.MlpLayout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores on the device, by expert, class and then sample, so that neighbouring threads read neighbouring words. */
final class CudaScores implements DeviceScores {
    private static final int DECIDE_THREADS = 65_536;

    /** In the order of {@code RuleKind} in {@code kernels/rules.cuh}. */
    private static final List<Class<? extends Rule>> RULES = List.of(
            Rule.Confidence.class,
            Rule.TopTwo.class,
            Rule.Scheme1.class,
            Rule.Scheme2.class,
            Rule.Scheme3.class,
            Rule.Unanimous.class);

    /** In the order of {@code CombinerKind} in {@code kernels/combine.cuh}, where a gate for each expert is last. */
    private static final List<String> COMBINERS =
            List.of("sum", "and", "vote", "maximum", "median", "fuzzy", "product", "gates");

    final int experts;
    final int classes;
    final int count;
    final Buffer values;
    final Buffer labels;
    private final Gpu gpu;
    private final MemoryPlan plan;
    private final ResourceScope scope;

    CudaScores(Gpu gpu, MemoryPlan plan, ResourceScope scope, int experts, int classes, int count) {
        this.gpu = gpu;
        this.plan = plan;
        this.scope = scope;
        this.experts = experts;
        this.classes = classes;
        this.count = count;
        values = gpu.memory().allocate(scope, (long) experts * classes * count);
        labels = gpu.memory().allocate(scope, count);
    }

    void fill(CudaTable table, List<EnsembleMember> all, int[] rows) {
        int[] slots =
                IntStream.range(0, experts).filter(e -> all.get(e).isPlainMlp()).toArray();
        if (slots.length == 0) {
            // Gathering a network's inputs is what otherwise finds the labels.
            gpu.memory().write(labels, IntStream.of(rows).map(table::label).toArray());
            return;
        }
        List<EnsembleMember> members = IntStream.of(slots).mapToObj(all::get).toList();
        List<Mlp> mlps = members.stream().map(member -> (Mlp) member.expert()).toList();
        long wordsEach = mlps.stream()
                .mapToLong(mlp -> BatchedMlp.activationWords(layout(mlp)))
                .max()
                .orElse(0);
        int chunk = MemoryPlan.slice(count);
        try (ResourceScope work = scope.child()) {
            FeatureBuffer buffer = table.buffer(RowList.of(rows, gpu.memory(), work), chunk, work);
            Buffer descriptors = InputDescriptor.upload(
                    members.stream()
                            .map(member -> InputDescriptor.plain(buffer, member.columns()))
                            .toList(),
                    gpu.memory(),
                    work);
            // The experts run one after another, so they can share it.
            Buffer activations = gpu.memory().allocate(work, wordsEach * chunk);
            List<BatchedMlp> networks = mlps.stream()
                    .map(mlp -> upload(mlp, chunk, activations, work))
                    .toList();
            for (int done = 0; done < count; done += chunk) {
                int size = Math.min(chunk, count - done);
                buffer.load(done, size);
                for (int e = 0; e < slots.length; e++) {
                    score(
                            slots[e],
                            networks.get(e),
                            descriptors.plusBytes((long) e * InputDescriptor.BYTES),
                            done,
                            size);
                }
            }
            gpu.context().synchronise();
        }
    }

    private static MlpLayout layout(Mlp mlp) {
        return BatchedMlp.layout(mlp.inputs(), mlp.inputs(), mlp.hidden(), mlp.classes());
    }

    private BatchedMlp upload(Mlp mlp, int capacity, Buffer activations, ResourceScope work) {
        BatchedMlp network = new BatchedMlp(
                gpu, work, mlp.activation(), layout(mlp), new int[] {mlp.hidden()}, capacity, activations);
        float[] padded = new float[network.layout.paddedSize()];
        network.layout.pad(mlp.weights(), padded, 0);
        gpu.memory().write(network.weights, padded);
        return network;
    }

    private void score(int expert, BatchedMlp network, Buffer descriptor, int done, int size) {
        gpu.launch(Kernel.GATHER_ROWS)
                .with(descriptor)
                .with(done, size, network.layout.inputRows())
                .with(network.inputs.first(), labels)
                .threads(32L * size, 1);
        network.forward(size);
        gpu.launch(Kernel.OUTPUT_SCORES)
                .with(network.logits.first())
                .with(size, classes, network.layout.outputWidth(), network.sigmoid)
                .with(of(expert).plus(done))
                .with(count)
                .threads((long) BatchedMlp.OUTPUT_TEAM * size, 1);
    }

    private Buffer of(int expert) {
        return values.plus((long) expert * classes * count);
    }

    @Override
    public StagePredictions decide(Combiner combiner, Rule rule) {
        int kind = COMBINERS.indexOf(combiner.kind());
        if (kind < 0) {
            throw new IllegalArgumentException("no kernel combines by " + combiner.kind());
        }
        float[] weights = {};
        if (combiner instanceof Combiner.Product product) {
            weights = product.weights();
        } else if (combiner instanceof Combiner.Gates gates) {
            kind += gates.joint() ? 0 : 1;
            weights = gates.weights();
        } else if (combiner instanceof FuzzyIntegral fuzzy) {
            weights = Arrays.copyOf(fuzzy.densities(), experts + 1);
            weights[experts] = fuzzy.lambda();
        }
        int blocks = Kernel.DECIDE.blocksFor(plan.chunk(classes, Math.min(DECIDE_THREADS, count)));
        Memory memory = gpu.memory();
        try (ResourceScope work = scope.child()) {
            Buffer chosen = memory.allocate(work, count);
            Buffer margins = memory.allocate(work, count);
            Buffer scratch = memory.allocate(work, (long) blocks * Kernel.DECIDE.blockX * classes);
            gpu.launch(Kernel.DECIDE)
                    .with(values)
                    .with(count, experts, classes, kind)
                    .with(memory.upload(work, weights))
                    .with(RULES.indexOf(rule.getClass()))
                    .with(memory.upload(work, rule.thresholds()), scratch, chosen, margins)
                    .blocks(blocks, 1);
            return new StagePredictions(memory.ints(chosen, count), memory.floats(margins, count));
        }
    }

    @Override
    public void write(int expert, float[] bySample) {
        float[] byClass = new float[bySample.length];
        for (int i = 0; i < byClass.length; i++) {
            byClass[i] = bySample[i % count * classes + i / count];
        }
        gpu.memory().write(of(expert), byClass);
    }

    @Override
    public float[] read(int expert) {
        float[] byClass = gpu.memory().floats(of(expert), classes * count);
        float[] bySample = new float[byClass.length];
        for (int i = 0; i < byClass.length; i++) {
            bySample[i % count * classes + i / count] = byClass[i];
        }
        return bySample;
    }

    @Override
    public void close() {
        scope.close();
    }
}
