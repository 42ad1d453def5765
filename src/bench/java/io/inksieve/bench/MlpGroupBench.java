package io.inksieve.bench;

import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.cpu.CpuDevice;
import io.inksieve.system.Workers;
import io.inksieve.train.cascade.BenchmarkSetup;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.yaml.ConfigReader;
import java.util.List;

/**
 * One epoch of the cascade's first group of MLPs on every MNIST training image, by inksieve and by its peers, on two
 * cores.
 */
final class MlpGroupBench {
    private MlpGroupBench() {}

    static void run(DataSet mnist, Results results) {
        Config config = ConfigReader.read(
                Config.class,
                "cascade",
                List.of(
                        "copies=0",
                        "data.validation=0",
                        "max-reject=null",
                        "experts.net.epochs=1",
                        "experts.net.min-steps=0"));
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
                    .enter("OpenBLAS, 2 threads", () -> blas.run(single, 2))
                    .enter("PyTorch in turn, 2 threads", () -> torch.trainInTurn(2))
                    .enter("PyTorch batched, 2 threads", () -> torch.trainBatched(2))
                    .enter("PyTorch in turn, 1 thread", () -> torch.trainInTurn(1))
                    .enter("PyTorch batched, 1 thread", () -> torch.trainBatched(1))
                    .run();
            report(race, first.flops(), results);
        }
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
        double inTurn = race.best(List.of("PyTorch in turn, 1 thread", "PyTorch in turn, 2 threads"));
        double batched = race.best(List.of("PyTorch batched, 1 thread", "PyTorch batched, 2 threads"));
        double blas = race.best(List.of("OpenBLAS, 2 callers", "OpenBLAS, 2 threads"));
        results.times(race.medians());
        results.atLeast("vsTorchSequential", "our speed to PyTorch's, 9 networks in turn", 3, inTurn / ours);
        results.atLeast("vsTorchBatched", "our speed to PyTorch's, one batched product", 1.3, batched / ours);
        results.atLeast("ofOpenBlas", "our whole steps' FLOP rate to sgemm's", 0.5, blas / ours);
        results.atLeast("twoThreads", "our speed on two threads to one", 1.7, race.median("inksieve, 1 thread") / ours);
        results.atMost(
                "featureEpochs", "feature time to an epoch's", 3, race.median("glyphs and 7 feature sets") / ours);
        results.add("gigaflops", "our GFLOP to seconds", "", flops / ours / 1e9);
    }
}
