package io.inksieve.device.cuda;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.cnn.Cnn;
import io.inksieve.expert.mlp.Mlp;
import io.inksieve.feature.Standardiser;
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
            List.of("sum", "and", "vote", "maximum", "median", "fuzzy", "mlp", "product", "gates");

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

    private CudaScores(CudaScores whole, int experts) {
        gpu = whole.gpu;
        plan = whole.plan;
        scope = whole.scope;
        this.experts = experts;
        classes = whole.classes;
        count = whole.count;
        values = whole.values;
        labels = whole.labels;
    }

    @Override
    public DeviceScores first(int wanted) {
        return new CudaScores(this, wanted);
    }

    void fill(CudaTable table, List<EnsembleMember> all, int[] rows) {
        int[] slots = IntStream.range(0, experts)
                .filter(e -> TableScoring.handles(all.get(e)))
                .toArray();
        List<EnsembleMember> members = IntStream.of(slots).mapToObj(all::get).toList();
        // Gathering a member's columns is what otherwise finds the labels.
        if (members.isEmpty()) {
            gpu.memory().write(labels, IntStream.of(rows).map(table::label).toArray());
        } else {
            try (ResourceScope work = scope.child()) {
                new TableScoring(gpu, work, table, members, rows, labels)
                        .run(IntStream.of(slots).mapToObj(this::of).toList(), count);
            }
        }
        // One after another, so that the activations of only one are held.
        for (int e = 0; e < experts; e++) {
            if (all.get(e).expert() instanceof Cnn cnn) {
                try (ResourceScope work = scope.child()) {
                    table.scorer(cnn, all.get(e).glyph(), rows, work).score(of(e));
                    gpu.context().synchronise();
                }
            }
        }
    }

    @Override
    public void score(int expert, int first, FeatureMatrix rows, Standardiser standardiser, Mlp network) {
        EnsembleMember member =
                new EnsembleMember("", IntStream.range(0, rows.width()).toArray(), network);
        int[] all = IntStream.range(0, rows.count()).toArray();
        try (CudaTable table = CudaTable.supplied(gpu, plan, rows);
                ResourceScope work = scope.child()) {
            table.standardise(standardiser);
            new TableScoring(gpu, work, table, List.of(member), all, Buffer.NULL)
                    .run(List.of(of(expert).plus(first)), count);
        }
    }

    /** The combiner's confidences in every sample, laid out like one expert's scores. */
    private Buffer outputs(MlpCombiner combiner, ResourceScope owner) {
        Memory memory = gpu.memory();
        Buffer outputs = memory.allocate(owner, (long) classes * count);
        int slice = MemoryPlan.slice(count);
        try (ResourceScope work = owner.child()) {
            Buffer activations = memory.allocate(work, NetworkScorer.activationWords(combiner.network()) * slice);
            NetworkScorer network = new NetworkScorer(gpu, work, combiner.network(), slice, activations);
            Buffer standardiser = memory.upload(
                    work,
                    combiner.standardiser().mean(),
                    combiner.standardiser().factor());
            int inputRows = network.inputs().width();
            for (int done = 0; done < count; done += slice) {
                int size = Math.min(slice, count - done);
                gpu.launch(Kernel.GATHER_SCORES)
                        .with(values.plus(done))
                        .with(count, experts * classes)
                        .with(standardiser)
                        .with(size, inputRows)
                        .with(network.inputs().first())
                        .blocks((size + 31) / 32, (inputRows + 31) / 32);
                network.score(/* count= */ size, outputs.plus(done), /* stride= */ count);
            }
        }
        return outputs;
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
            Buffer parameters =
                    combiner instanceof MlpCombiner network ? outputs(network, work) : memory.upload(work, weights);
            Buffer chosen = memory.allocate(work, count);
            Buffer margins = memory.allocate(work, count);
            Buffer scratch = memory.allocate(work, (long) blocks * Kernel.DECIDE.blockX * classes);
            gpu.launch(Kernel.DECIDE)
                    .with(values)
                    .with(count, experts, classes, kind)
                    .with(parameters)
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
