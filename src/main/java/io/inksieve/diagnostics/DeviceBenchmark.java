package io.inksieve.diagnostics;

import io.inksieve.cascade.EnsembleMember;
import io.inksieve.config.Config;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceScores;
import io.inksieve.device.GateJob;
import io.inksieve.device.MlpGroup;
import io.inksieve.device.TrainedMlp;
import io.inksieve.hyperparameter.GeneticAlgorithmConfig;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import io.inksieve.train.cascade.BenchmarkSetup;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Times each phase of {@link BenchmarkConfig} on one device, with drawn digits so that it needs no data. */
public final class DeviceBenchmark {
    public static final int REPEATS = 3;

    private static final int GENERATIONS = 25;
    private static final int GATES = 3;

    /** {@code work} is counted in {@code unit}; {@code flops} is 0 where it is not counted. */
    public record Phase(String name, long work, String unit, double flops, double seconds) {}

    private final Device device;
    private final Progress.Task progress;

    private DeviceBenchmark(Device device, Progress.Task progress) {
        this.device = device;
        this.progress = progress;
    }

    public static List<Phase> measure(Device device, int images, Progress progress) {
        Config config = BenchmarkConfig.with("copies=4");
        try (Progress.Task task = progress.start("benchmark", 4 * (REPEATS + 1));
                BenchmarkSetup first = BenchmarkSetup.of(config, DrawnDigits.draw(images, 1), device)) {
            return new DeviceBenchmark(device, task).phases(first);
        }
    }

    private List<Phase> phases(BenchmarkSetup first) {
        MlpGroup group = first.group();
        List<TrainedMlp> trained = device.train(group, epochs -> {});
        List<EnsembleMember> members = IntStream.range(0, trained.size())
                .mapToObj(i -> new EnsembleMember(
                        "", group.networks().get(i).columns(), trained.get(i).mlp()))
                .toList();
        int[] rows = first.features().trainingRows();
        GeneticAlgorithmConfig evolution =
                new GeneticAlgorithmConfig(48, 24, 0.01f, 5, true, GENERATIONS, GENERATIONS, 0, 4096);
        try (DeviceScores scores = first.features().table().score(members.subList(0, 3), rows)) {
            List<GateJob> jobs = IntStream.range(0, GATES)
                    .mapToObj(i -> new GateJob(scores, 0, rows.length, false, new RandomStream(i)))
                    .toList();
            return List.of(
                    new Phase(
                            "glyphs and 7 feature sets",
                            first.features().plan().rows(),
                            "images",
                            0,
                            median(first::extractAgain)),
                    new Phase(
                            "training 9 networks",
                            rows.length,
                            "samples",
                            first.flops(),
                            median(() -> device.train(group, epochs -> {}))),
                    new Phase(
                            "scoring 9 networks",
                            rows.length,
                            "samples",
                            0,
                            median(() -> first.features()
                                    .table()
                                    .score(members, rows)
                                    .close())),
                    new Phase(
                            "evolving 3 stages' gates",
                            GENERATIONS,
                            "generations",
                            0,
                            median(() -> device.evolve(jobs, evolution))));
        }
    }

    /** After one run that is not counted. */
    private double median(Runnable work) {
        double[] times = DoubleStream.generate(() -> {
                    progress.advance(1);
                    return device.time(work);
                })
                .limit(REPEATS + 1)
                .skip(1)
                .sorted()
                .toArray();
        return times[REPEATS / 2];
    }
}
