package io.inksieve.experiment;

import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.TrainingResult;
import io.inksieve.train.cascade.CascadeTrainer;
import io.inksieve.yaml.ConfigWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The protocol of a run: train, write the model, and only then read the test set, with the model as it was saved. */
public final class Experiment {
    public static final String MODEL = RunFolder.MODEL;

    public static final String CHECKPOINT = "checkpoint";

    private final Device device;
    private final Workers workers;
    private final Progress progress;
    private final PhaseTimer timer = new PhaseTimer();

    /** Trains on {@code device}, and tests on {@code workers} as a deployed model would run. */
    public Experiment(Device device, Workers workers, Progress progress) {
        this.device = device;
        this.workers = workers;
        this.progress = progress;
    }

    /** Writes one seed's files into {@code out}, or several seeds' into a folder each below it. */
    public List<RunMetrics> run(Config config, List<Long> seeds, DataSource given, Path out, boolean resume) {
        AtomicFile.requireWritable(out);
        DataSource source = resume && Checkpoint.lacksSplits(out.resolve(CHECKPOINT)) ? given.ungrouped() : given;
        DataSet data = timer.time("load", source::training);
        SmallData.warn(data, progress);
        RandomRows rows = new RandomRows(data.metadata());
        Double maxError = config.maxError();
        if (maxError != null) {
            ThresholdFitter.requirePossible(
                    Split.of(data, config), rows, maxError, config.maxErrorConfidence(), source.location());
        }
        rows.announce(progress);
        Checkpoint.Run run = new Checkpoint.Run(
                ConfigWriter.yaml(config),
                seeds.stream().map(String::valueOf).toList(),
                Provenance.hash(data),
                device.identity());
        Checkpoint checkpoint = ResumePolicy.open(out.resolve(CHECKPOINT), run, Config.class, resume, progress);
        ReadingWarmUp warmUp = ReadingWarmUp.start(device, config, data);
        TrainingContext context = new TrainingContext(device, workers, progress, timer, checkpoint);
        List<TrainingResult> seedRuns;
        try (warmUp) {
            seedRuns = new CascadeTrainer(context).train(config, seeds, data, source.location());
        }
        String devices =
                checkpoint.otherDevice().map(first -> first + ", then ").orElse("") + device.identity();
        List<SetupException> faults = new ArrayList<>();
        for (TrainingResult trained : seedRuns) {
            try {
                new RunFolder(folder(out, trained, seeds), context)
                        .save(
                                Provenance.model(trained, data, run.data(), devices),
                                RunFolder.Bound.of(maxError, config.maxErrorConfidence()),
                                data.select(trained.split().calibration()),
                                source.location());
            } catch (SetupException fault) {
                // One seed's failure must not cost the others their models.
                faults.add(fault);
            }
        }
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        checkpoint.discard();
        Optional<DataSet> test = RandomRows.ofImages(timer.time("test", source::test));
        return seedRuns.stream()
                .map(trained -> new RunFolder(folder(out, trained, seeds), context)
                        .measure(
                                new RunFolder.Training(
                                        trained.config().seed(),
                                        data,
                                        trained.split(),
                                        trained.losses(),
                                        trained.fitness()),
                                test,
                                source,
                                null))
                .toList();
    }

    /** The files that a run may replace. */
    public static List<Path> outputs(Path out, List<Long> seeds) {
        return seeds.stream()
                .flatMap(seed -> RunFolder.outputs(folder(out, seed, seeds)).stream())
                .toList();
    }

    /** Likewise, for a run with one seed. */
    public static List<Path> outputs(Path out) {
        return RunFolder.outputs(out);
    }

    /** Where one seed's files go. */
    public static Path folder(Path out, TrainingResult trained, List<Long> seeds) {
        return folder(out, trained.config().seed(), seeds);
    }

    private static Path folder(Path out, long seed, List<Long> seeds) {
        return seeds.size() == 1 ? out : out.resolve("seed-" + seed);
    }
}
