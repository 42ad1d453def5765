package io.inksieve.experiment;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.metrics.Evaluation;
import io.inksieve.metrics.Json;
import io.inksieve.metrics.LearningCurve;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.metrics.StageGain;
import io.inksieve.report.ModelSummary;
import io.inksieve.report.Report;
import io.inksieve.store.ModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code train} and {@code tune} write for one model: the model first, then its figures and its report. */
final class RunFolder {
    static final String MODEL = "model.inksieve";
    static final String UNCERTIFIED = "uncertified.inksieve";
    static final String METRICS = "metrics.json";
    static final String REPORT = "report.html";

    private final Path folder;
    private final TrainingContext context;

    /** An error rate to prove. */
    record Bound(double maxError, double confidence) {
        static @Nullable Bound of(@Nullable Double maxError, double confidence) {
            return maxError == null ? null : new Bound(maxError, confidence);
        }
    }

    /** What a report tells of how the model came about. */
    record Training(long seed, DataSet data, Split split, List<LearningCurve> losses, List<LearningCurve> fitness) {}

    RunFolder(Path folder, TrainingContext context) {
        this.folder = folder;
        this.context = context;
    }

    /** The files that a run may replace. */
    static List<Path> outputs(Path folder) {
        return Stream.of(MODEL, UNCERTIFIED, METRICS, REPORT)
                .map(folder::resolve)
                .toList();
    }

    /** With a bound, proves it first on {@code calibration}, which messages call {@code name}. */
    void save(Model uncertified, @Nullable Bound bound, DataSet calibration, String name) {
        Model model = bound == null ? uncertified : certified(uncertified, bound, calibration, name);
        context.timer().run("save", () -> ModelBackup.replace(folder.resolve(MODEL), model, context.progress()));
        context.progress()
                .notice("wrote " + folder.resolve(MODEL) + "; thresholds "
                        + ModelSummary.thresholds(model.cascade().thresholdPolicy()));
    }

    private Model certified(Model model, Bound bound, DataSet calibration, String name) {
        try {
            return model.with(context.timer()
                    .time(
                            "thresholds",
                            () -> new Certification(model, name, context.workers(), context.progress())
                                    .erringAtMost(
                                            calibration,
                                            bound.maxError(),
                                            bound.confidence(),
                                            Certification.Unit.WRITER_IF_ENOUGH)));
        } catch (SetupException unproved) {
            ModelBackup.replace(folder.resolve(UNCERTIFIED), model, context.progress());
            throw unproved(unproved, folder.resolve(UNCERTIFIED));
        }
    }

    static SetupException unproved(SetupException cause, Path uncertified) {
        return new SetupException(cause.getMessage() + ". The model, with no promise, is in " + uncertified, cause);
    }

    /** Reads the test part with the model as it was saved and, to compare, with the one that it was tuned from. */
    RunMetrics measure(Training training, Optional<DataSet> test, DataSource source, @Nullable Cascade start) {
        int[] validation = training.split().validation();
        String part = test.isPresent() ? "test" : validation.length > 0 ? "validation" : "training";
        context.progress()
                .notice("reading the " + part + " set with the saved model, on the CPU"
                        + (test.isPresent() ? "" : " (the data has no test part, so these figures flatter it)"));
        DataSet data =
                test.orElseGet(() -> validation.length > 0 ? training.data().select(validation) : training.data());
        Model model = ModelFile.read(folder.resolve(MODEL));
        Workers workers = context.workers();
        Evaluation evaluation =
                context.timer().time("test", () -> Evaluation.of(model.cascade(), data, source.location(), workers));
        Metrics before = start == null
                ? null
                : context.timer()
                        .time("test", () -> Metrics.of(Evaluation.of(start, data, evaluation.truth(), workers)));
        Device device = context.device();
        RunMetrics metrics = new RunMetrics(
                Metrics.of(evaluation),
                StageGain.of(evaluation, workers),
                part,
                training.seed(),
                device.kind(),
                device.description(),
                context.timer().roundedSeconds(),
                before);
        AtomicFile.write(folder.resolve(METRICS), Json.pretty(metrics));
        AtomicFile.write(
                folder.resolve(REPORT),
                new Report(model, evaluation, workers)
                        .ofRun(source.name(), training.losses(), training.fitness(), metrics, device.isEmulated()));
        context.progress().notice("wrote " + folder.resolve(REPORT));
        return metrics;
    }
}
