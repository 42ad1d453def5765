package io.inksieve.experiment;

import static io.inksieve.report.markup.Formats.count;

import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.config.NumberTuneConfig;
import io.inksieve.config.TuneConfig;
import io.inksieve.data.NumberFields;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.device.Device;
import io.inksieve.math.RandomStream;
import io.inksieve.metrics.NumberEvaluation;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberModel;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.PhaseTimer;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.number.NumberTuner;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The protocol of {@code tune --number}, which is that of {@link Tuning}. */
public final class NumberTuning {
    private final NumberTuneConfig config;
    private final TrainingContext context;

    public NumberTuning(NumberTuneConfig config, Device device, Workers workers, Progress progress) {
        this.config = config;
        context = new TrainingContext(device, workers, progress, new PhaseTimer(), Checkpoint.NONE);
    }

    public RunMetrics run(NumberModel start, List<NumberSources> sources, Path out) {
        AtomicFile.requireWritable(out);
        NumberFields all = context.timer()
                .time(
                        "load",
                        () -> joined(
                                sources.stream().map(NumberSources::training).toList()));
        NumberFields data = all.select(config.data().sample(all.size(), config.seed()));
        data.requireSpeltBy(start.symbols());
        // Only whether there are any is asked before the model is written.
        List<NumberFields> tests = context.timer()
                .time(
                        "load",
                        () -> sources.stream()
                                .flatMap(source -> RandomRows.ofFields(source.test()).stream())
                                .toList());
        tests.forEach(test -> test.requireSpeltBy(start.symbols()));
        Double maxError = config.maxError();
        Double maxReject = config.maxReject();
        List<NumberFields> parts = data.split(
                RandomStream.of(config.seed(), "split"),
                config.data().validationOf(data.size(), tests.isEmpty() || maxReject != null || maxError != null),
                maxError == null ? 0 : config.data().calibration());
        NumberFields fit = parts.get(0);
        NumberFields validation = parts.get(1);
        NumberFields calibration = parts.get(2);
        RandomRows rows = new RandomRows(data.metadata());
        if (maxError != null) {
            ThresholdFitter.requirePossible(
                    calibration.size(),
                    validation.size() > 0,
                    rows,
                    maxError,
                    config.maxErrorConfidence(),
                    data.name());
        } else if (maxReject != null && validation.size() == 0) {
            throw new BadInputException(
                    data.name() + ": " + data.size() + " fields leave none for validation, which max-reject needs; "
                            + rows.remedy("raise data.validation"));
        }
        int heldOut = validation.size() + calibration.size();
        context.progress()
                .notice("learning from " + count(fit.size()) + " fields"
                        + (heldOut > 0 ? ", and holding out " + count(heldOut) : ""));
        rows.announceTuning(validation.size(), maxError != null || maxReject != null, context.progress());

        NumberModel tuned = withThreshold(tuned(start, fit, data), validation);
        NumberModel model = tuned.with(validation.addedTo(tuned.trainedOn()));
        NumberRunFolder folder = new NumberRunFolder(out, context);
        folder.save(maxError == null ? model : certified(model, calibration, maxError, folder));
        return !tests.isEmpty()
                ? folder.measure(joined(tests), "test", config.seed(), start)
                : validation.size() > 0
                        ? folder.measure(validation, "validation", config.seed(), start)
                        : folder.measure(fit, "training", config.seed(), start);
    }

    private static NumberFields joined(List<NumberFields> sets) {
        return new NumberFields(
                sets.stream().map(NumberFields::name).collect(Collectors.joining(" + ")),
                sets.stream().flatMap(set -> set.fields().stream()).toList());
    }

    /** With the starting model's confidences and threshold, but none of its promises. */
    private NumberModel tuned(NumberModel start, NumberFields fit, NumberFields data) {
        String how = fit.size() + " fields fitted, on " + context.device().identity() + "; seed " + config.seed() + ", "
                + config.stripsFor(fit.size()) + " strips, rate " + config.rate() + ", rehearsal " + config.rehearsal();
        return new NumberModel(
                start.symbols(),
                new NumberTuner(config, context).tune(start, fit),
                start.calibration(),
                ThresholdPolicy.Fitted.given(start.threshold().logOdds()),
                start.config(),
                Provenance.tuned(start.provenance(), how, data.hash()),
                fit.addedTo(start.trainedOn()),
                List.of());
    }

    private NumberModel withThreshold(NumberModel model, NumberFields validation) {
        if (validation.size() == 0) {
            return model;
        }
        NumberModel calibrated = validation.size() >= TuneConfig.LEAST_TO_CALIBRATE
                ? NumberCertification.calibrated(model, validation, context.workers())
                : model.with(
                        model.calibration(),
                        NumberEvaluation.of(model, validation, context.workers())
                                .sweep()
                                .onGrid());
        Double maxReject = config.maxReject();
        return maxReject == null ? calibrated : certification(calibrated).rejectingAtMost(validation, maxReject);
    }

    private NumberModel certified(
            NumberModel model, NumberFields calibration, double maxError, NumberRunFolder folder) {
        try {
            return certification(model)
                    .erringAtMost(
                            calibration, maxError, config.maxErrorConfidence(), Certification.Unit.WRITER_IF_ENOUGH);
        } catch (SetupException unproved) {
            throw RunFolder.unproved(unproved, folder.saveUncertified(model));
        }
    }

    private NumberCertification certification(NumberModel model) {
        return new NumberCertification(model, Constraints.NONE, context.workers(), context.progress());
    }
}
