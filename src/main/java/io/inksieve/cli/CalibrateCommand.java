package io.inksieve.cli;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.data.NumberFields;
import io.inksieve.data.catalog.NumberSources;
import io.inksieve.experiment.Certification;
import io.inksieve.experiment.ModelBackup;
import io.inksieve.experiment.NumberCertification;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.experiment.Provenance;
import io.inksieve.number.Constraints;
import io.inksieve.number.NumberModel;
import io.inksieve.report.ModelSummary;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description = {
            "Set a model's thresholds on labelled images, leaving out those that it was trained on.",
            "If the data cannot prove --max-error, nothing is written and the exit status is 1."
        },
        footer = {
            "",
            "Example:",
            "  inksieve calibrate --model model.inksieve my-forms --max-error 0.2%% --out forms.inksieve"
        })
final class CalibrateCommand extends BaseCommand {
    @Mixin
    private ModelOption modelOption = new ModelOption();

    @Mixin
    private NumberOptions numbers = new NumberOptions();

    @Parameters(paramLabel = "DATA", description = "A data set, by path or name. Its test part is used if it has one.")
    private Path data = Path.of("");

    @Option(
            names = "--max-error",
            paramLabel = "P",
            converter = FractionConverter.class,
            description = "Keep the error rate among accepted images under P, such as 0.002 or 0.2%%.")
    private @Nullable Double maxError;

    @Option(
            names = "--max-reject",
            paramLabel = "P",
            converter = FractionConverter.class,
            description = "Or reject at most P of the images.")
    private @Nullable Double maxReject;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            converter = FractionConverter.class,
            description = "Of --max-error; 95%% by default.")
    private @Nullable Double confidence;

    @Option(
            names = "--per-image",
            description = "Ignore who wrote the images: --max-error then holds for these writers, not for new ones.")
    private boolean perImage;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where the calibrated model goes.")
    private Path out = Path.of("");

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Override
    public Integer call() {
        new OverwriteGuard().data(data).check(out);
        if ((maxError == null) == (maxReject == null)) {
            throw new BadInputException("give one of --max-error and --max-reject");
        }
        if (maxError == null && confidence != null) {
            throw new BadInputException("--confidence goes with --max-error; --max-reject proves nothing");
        }
        if (maxError == null && perImage) {
            throw new BadInputException("--per-image goes with --max-error; --max-reject proves nothing");
        }
        double confidenceLevel = confidence == null ? 0.95 : confidence;
        if ((maxError != null && maxError == 0) || confidenceLevel < 0.5) {
            throw new BadInputException("--max-error must be above 0, and --confidence at least 50%");
        }
        Certification.Unit unit = perImage ? Certification.Unit.IMAGE : Certification.Unit.WRITER;
        try (Workers workers = new Workers(threads.count())) {
            String thresholds = numbers.areWanted(modelOption)
                    ? ofNumbers(confidenceLevel, unit, workers)
                    : ofCharacters(confidenceLevel, unit, workers);
            out().println("Wrote " + out + "; thresholds " + thresholds + ".");
        }
        return 0;
    }

    private String ofCharacters(double confidenceLevel, Certification.Unit unit, Workers workers) {
        Model model = modelOption.load();
        DataSet calibration = calibrationPart(finder().forModel(data, model), model);
        Certification certification = new Certification(model, data.toString(), workers, progress());
        Cascade cascade = maxError != null
                ? certification.erringAtMost(calibration, maxError, confidenceLevel, unit)
                : certification.rejectingAtMost(calibration, maxReject == null ? 0 : maxReject);
        ModelBackup.replace(out, Provenance.recalibrated(model.with(cascade), calibration), progress());
        return ModelSummary.thresholds(cascade.thresholdPolicy());
    }

    private String ofNumbers(double confidenceLevel, Certification.Unit unit, Workers workers) {
        Constraints constraints = numbers.constraints();
        NumberModel model = modelOption.loadForNumbers();
        NumberSources source = finder().numbers(data, constraints.cells());
        if (!source.isSplitByUs()) {
            noticeTestPart();
        }
        NumberFields fields = source.labelled();
        NumberCertification certification = new NumberCertification(model, constraints, workers, progress());
        NumberModel fitted = maxError != null
                ? certification.erringAtMost(fields, maxError, confidenceLevel, unit)
                : certification.rejectingAtMost(fields, maxReject == null ? 0 : maxReject);
        ModelBackup.replace(out, Provenance.recalibrated(fitted, fields, numbers.given()), progress());
        return ModelSummary.thresholds(fitted.threshold(), "fields");
    }

    private void noticeTestPart() {
        progress()
                .notice("calibrating on the test part of " + data
                        + ", which then no longer measures this model fairly");
    }

    private DataSet calibrationPart(DataSource given, Model model) {
        // The built-in model has seen no user's folder.
        if (given.isSplitByUs()
                && (modelOption.isBuiltIn() || model.trainedOn().images().count() > 0)) {
            return given.labelled();
        }
        // A model without fingerprints knows its data only by a hash, and was trained on the split that ignores groups.
        DataSource source = given.ungrouped();
        // A mixture has one hash for all its sets, so any of them could be this one.
        if (source.isSplitByUs()
                && !Provenance.wasTrainedOnAMixture(model)
                && !Provenance.wasTrainedOn(model, source.training())) {
            return source.labelled();
        }
        Optional<DataSet> test = source.test();
        if (test.isPresent()) {
            noticeTestPart();
        }
        DataSet calibration = test.orElseGet(source::training);
        if (Provenance.wasTrainedOn(model, calibration)) {
            throw new BadInputException(data + ": the model was trained on these images, so they can promise nothing");
        }
        return calibration;
    }
}
