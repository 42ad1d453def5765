package io.inksieve.experiment;

import io.inksieve.data.NumberFields;
import io.inksieve.metrics.Json;
import io.inksieve.metrics.Metrics;
import io.inksieve.metrics.NumberEvaluation;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.number.NumberModel;
import io.inksieve.report.ModelSummary;
import io.inksieve.report.NumberReport;
import io.inksieve.store.NumberModelFile;
import io.inksieve.system.AtomicFile;
import io.inksieve.train.TrainingContext;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that {@code train numbers} and {@code tune --number} write, named as for any other model. */
final class NumberRunFolder {
    private final Path folder;
    private final TrainingContext context;

    NumberRunFolder(Path folder, TrainingContext context) {
        this.folder = folder;
        this.context = context;
    }

    void save(NumberModel model) {
        Path file = folder.resolve(RunFolder.MODEL);
        context.timer().run("save", () -> write(file, model));
        String threshold = ModelSummary.thresholds(model.threshold(), "fields");
        context.progress().notice("wrote " + file + "; thresholds " + threshold);
    }

    /** Returns where it is. */
    Path saveUncertified(NumberModel model) {
        write(folder.resolve(RunFolder.UNCERTIFIED), model);
        return folder.resolve(RunFolder.UNCERTIFIED);
    }

    private void write(Path file, NumberModel model) {
        ModelBackup.replace(file, model, context.progress());
    }

    /** Reads the fields with the model as it was saved and, to compare, with the one that it was tuned from. */
    RunMetrics measure(NumberFields fields, String part, long seed, @Nullable NumberModel start) {
        NumberModel model = NumberModelFile.read(folder.resolve(RunFolder.MODEL));
        NumberEvaluation evaluation =
                context.timer().time("test", () -> NumberEvaluation.of(model, fields, context.workers()));
        Metrics before = start == null
                ? null
                : context.timer()
                        .time(
                                "test",
                                () -> NumberEvaluation.of(start, fields, context.workers())
                                        .metrics());
        RunMetrics metrics = new RunMetrics(
                evaluation.metrics(),
                List.of(),
                part,
                seed,
                context.device().kind(),
                context.device().description(),
                context.timer().roundedSeconds(),
                before);
        AtomicFile.write(folder.resolve(RunFolder.METRICS), Json.pretty(metrics));
        AtomicFile.write(folder.resolve(RunFolder.REPORT), NumberReport.of(model, evaluation, fields.name()));
        context.progress().notice("wrote " + folder.resolve(RunFolder.REPORT));
        return metrics;
    }
}
