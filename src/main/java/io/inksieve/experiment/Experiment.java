package io.inksieve.experiment;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Json;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.metrics.StageGain;
import io.inksieve.report.ModelSummary;
import io.inksieve.report.Report;
import io.inksieve.store.ModelFile;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The protocol of a run: train, write the model, and only then read the test set, with the model as it was saved. */
public final class Experiment {
    public static final String MODEL = "model.inksieve";

    public static final String CHECKPOINT = "checkpoint";
    private static final String UNCERTIFIED = "uncertified.inksieve";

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
        Double maxError = config.maxError();
        if (maxError != null) {
            Certification.requirePossible(Split.of(data, config), maxError, config.maxErrorConfidence(), source.name());
        }
        Checkpoint.Run run = new Checkpoint.Run(
                ConfigWriter.yaml(config),
                seeds.stream().map(String::valueOf).toList(),
                Provenance.hash(data),
                device.identity());
        Checkpoint checkpoint = ResumePolicy.open(out.resolve(CHECKPOINT), run, resume, progress);
        ReadingWarmUp warmUp = ReadingWarmUp.start(device, config, data);
        List<TrainingResult> seedRuns;
        try (warmUp) {
            seedRuns = new CascadeTrainer(new TrainingContext(device, workers, progress, timer, checkpoint))
                    .train(config, seeds, data, source.name());
        }
        String devices =
                checkpoint.otherDevice().map(first -> first + ", then ").orElse("") + device.identity();
        List<SetupException> faults = new ArrayList<>();
        for (TrainingResult trained : seedRuns) {
            try {
                save(
                        Provenance.model(trained, data, run.data(), devices),
                        trained,
                        data,
                        source,
                        folder(out, trained, seeds));
            } catch (SetupException fault) {
                // One seed's failure must not cost the others their models.
                faults.add(fault);
            }
        }
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        checkpoint.discard();
        Optional<DataSet> test = timer.time("test", source::test);
        return seedRuns.stream()
                .map(trained -> measure(trained, data, test, source.name(), folder(out, trained, seeds)))
                .toList();
    }

    /** Where one seed's files go. */
    public static Path folder(Path out, TrainingResult trained, List<Long> seeds) {
        return seeds.size() == 1 ? out : out.resolve("seed-" + trained.config().seed());
    }

    private void save(Model uncertified, TrainingResult trained, DataSet data, DataSource source, Path folder) {
        Config config = trained.config();
        Model model = uncertified;
        Double maxError = config.maxError();
        if (maxError != null) {
            DataSet calibration = data.select(trained.split().calibration());
            try {
                Cascade certified = timer.time(
                        "thresholds",
                        () -> new Certification(uncertified, source.name(), workers, progress)
                                .erringAtMost(
                                        calibration,
                                        maxError,
                                        config.maxErrorConfidence(),
                                        Certification.Unit.WRITER_IF_ENOUGH));
                model = model.with(certified);
            } catch (SetupException unproved) {
                ModelFile.write(folder.resolve(UNCERTIFIED), model);
                throw new SetupException(
                        unproved.getMessage() + ". The model, with no promise, is in " + folder.resolve(UNCERTIFIED),
                        unproved);
            }
        }
        Model finished = model;
        timer.run("save", () -> ModelFile.write(folder.resolve(MODEL), finished));
        progress.notice("wrote " + folder.resolve(MODEL) + "; thresholds "
                + ModelSummary.thresholds(model.cascade().thresholdPolicy()));
    }

    private RunMetrics measure(
            TrainingResult trained, DataSet training, Optional<DataSet> test, String name, Path folder) {
        int[] validation = trained.split().validation();
        String part = test.isPresent() ? "test" : validation.length > 0 ? "validation" : "training";
        progress.notice("reading the " + part + " set with the saved model, on the CPU"
                + (test.isPresent() ? "" : " (the data has no test part, so these figures flatter it)"));
        DataSet data = test.orElseGet(() -> validation.length > 0 ? training.select(validation) : training);
        Model model = ModelFile.read(folder.resolve(MODEL));
        Evaluation evaluation = timer.time("test", () -> Evaluation.of(model.cascade(), data, name, workers));
        Map<String, Double> seconds = new LinkedHashMap<>();
        timer.seconds().forEach((phase, time) -> seconds.put(phase, Math.round(time * 1000) / 1000.0));
        RunMetrics metrics = new RunMetrics(
                Metrics.of(evaluation),
                StageGain.of(evaluation, workers),
                part,
                trained.config().seed(),
                device.kind(),
                device.description(),
                seconds);
        AtomicFile.write(folder.resolve("metrics.json"), Json.pretty(metrics));
        AtomicFile.write(
                folder.resolve("report.html"),
                new Report(model, evaluation, workers)
                        .ofRun(name, trained.losses(), trained.fitness(), metrics, device.isEmulated()));
        progress.notice("wrote " + folder.resolve("report.html"));
        return metrics;
    }
}
