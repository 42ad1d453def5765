package io.inksieve.bench;

import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.diagnostics.BenchmarkConfig;
import io.inksieve.system.Workers;
import io.inksieve.train.cascade.BenchmarkSetup;
import io.inksieve.train.data.StandardisedFeatures;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * One epoch of the nine MLPs of {@link BenchmarkConfig} on every MNIST training image, by inksieve and by its peers, on two
 * cores.
 */
final class MlpGroupBench {
    private static final String IN_TURN = "PyTorch in turn";
    private static final String BATCHED = "PyTorch batched";

    /**
     * Ways to batch the networks, whose inputs number 240, 218, 200, 180, four times 148, and 100. Fewer stacks make fewer
     * calls, and more make less padding: these have 41%, 11%, 11% and 6%. Two or four can keep two callers equally busy.
     */
    private static final List<List<Integer>> STACKINGS =
            List.of(List.of(9), List.of(4, 5), List.of(3, 3, 3), List.of(2, 2, 3, 2));

    private static final int TRIAL_STEPS = 30;

    /** Set-ups of one form that go on from the trial to the race. */
    private static final int FINALISTS = 2;

    private MlpGroupBench() {}

    static void run(DataSet mnist, Results results) {
        Config config = BenchmarkConfig.with("copies=0", "data.validation=0");
        try (Device two = new CpuDevice(2);
                Device one = new CpuDevice(1);
                Workers pair = new Workers(2);
                Workers single = new Workers(1);
                BenchmarkSetup first = BenchmarkSetup.of(config, mnist, two);
                TorchMlpGroup torch = new TorchMlpGroup(first.group(), first.features(), scaledRows(first), 0)) {
            MlpGroup group = first.group();
            OpenBlasMlpGroup blas = new OpenBlasMlpGroup(group);
            InterleavedTimer race = new InterleavedTimer()
                    .enter("inksieve, 2 threads", () -> two.train(group, epochs -> {}))
                    .enter("inksieve, 1 thread", () -> one.train(group, epochs -> {}))
                    .enter("glyphs and 7 feature sets", first::extractAgain)
                    .enter("OpenBLAS, 2 callers", () -> blas.run(pair, 1))
                    .enter("OpenBLAS, 2 threads", () -> blas.run(single, 2));
            enterFastest(IN_TURN, List.of(Collections.nCopies(group.networks().size(), 1)), torch, single, pair, race);
            enterFastest(BATCHED, STACKINGS, torch, single, pair, race);
            race.run();
            report(race, first.flops(), results);
        }
    }

    /** Tries each stacking with each way to use two cores, since racing them all would take too long. */
    private static void enterFastest(
            String form,
            List<List<Integer>> stackings,
            TorchMlpGroup torch,
            Workers single,
            Workers pair,
            InterleavedTimer race) {
        Map<String, IntConsumer> setUps = new LinkedHashMap<>();
        for (List<Integer> sizes : stackings) {
            List<TorchMlpGroup.Stack> stacks = torch.stacks(sizes);
            String name = form.equals(BATCHED) ? form + " as " + sizes : form;
            setUps.put(name + ", 2 threads", steps -> torch.train(stacks, single, 2, steps));
            setUps.put(name + ", 1 thread", steps -> torch.train(stacks, single, 1, steps));
            if (stacks.size() > 1) {
                setUps.put(name + ", 2 callers", steps -> torch.train(stacks, pair, 1, steps));
            }
        }
        InterleavedTimer trial = new InterleavedTimer();
        setUps.forEach((name, train) -> trial.enter(name, () -> train.accept(TRIAL_STEPS)));
        trial.run().medians().forEach((name, time) -> System.err.println(name + ": " + time + " s in the trial"));
        setUps.entrySet().stream()
                .sorted(Comparator.comparingDouble(setUp -> trial.median(setUp.getKey())))
                .limit(FINALISTS)
                .forEach(setUp ->
                        race.enter(setUp.getKey(), () -> setUp.getValue().accept(torch.steps())));
    }

    private static float[] scaledRows(BenchmarkSetup first) {
        StandardisedFeatures features = first.features();
        int width = features.layout().width();
        try (FeatureTable raw = first.samples().extract(features.plan(), features.layout(), rows -> {})) {
            float[] rows = raw.read(0, features.plan().rows());
            for (int start = 0; start < rows.length; start += width) {
                features.standardiser().apply(rows, start, 0, width);
            }
            return rows;
        }
    }

    private static void report(InterleavedTimer race, double flops, Results results) {
        double ours = race.median("inksieve, 2 threads");
        double inTurn = race.best(IN_TURN);
        double batched = race.best(BATCHED);
        double blas = race.best(List.of("OpenBLAS, 2 callers", "OpenBLAS, 2 threads"));
        results.times(race.medians());
        results.atLeast("vsTorchSequential", "our speed to PyTorch's, 9 networks in turn", 3, inTurn / ours);
        results.atLeast("vsTorchBatched", "our speed to PyTorch's, in batched products", 4, batched / ours);
        results.atLeast("ofOpenBlas", "our whole steps' FLOP rate to sgemm's", 0.5, blas / ours);
        results.atLeast("twoThreads", "our speed on two threads to one", 1.7, race.median("inksieve, 1 thread") / ours);
        results.atMost(
                "featureEpochs", "feature time to an epoch's", 3, race.median("glyphs and 7 feature sets") / ours);
        results.add("gigaflops", "our GFLOP to seconds", "", flops / ours / 1e9);
    }
}
