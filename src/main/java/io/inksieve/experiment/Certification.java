package io.inksieve.experiment;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.shortPercent;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.data.DataSet;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.train.Split;
import io.inksieve.train.calibration.ErrorCounts;
import io.inksieve.train.calibration.GroupedErrorCounts;
import io.inksieve.train.calibration.LearnThenTest;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Sets a finished model's thresholds on labelled data, or explains why that cannot be done. Images that the model has seen are left out.
 */
public final class Certification {
    private final Model model;
    private final String name;
    private final Workers workers;
    private final Progress progress;
    private final CalibrationFilter filter;

    /** What a promise takes to be drawn independently. Where writers are not known, that is always images. */
    public enum Unit {
        IMAGE,
        /** Too few new writers are refused. */
        WRITER,
        /** Images, if there are too few new writers. */
        WRITER_IF_ENOUGH
    }

    /** {@code name} is what to call the data in a message. */
    public Certification(Model model, String name, Workers workers, Progress progress) {
        this.model = model;
        this.name = name;
        this.workers = workers;
        this.progress = progress;
        filter = new CalibrationFilter(model.trainedOn(), name, progress);
    }

    /** Refuses, before any training, a bound that even faultless reading of so many samples could not prove. */
    static void requirePossible(Split split, double bound, double confidence, String name) {
        int samples = split.calibration().length;
        boolean hasValidation = split.validation().length > 0;
        long least = LearnThenTest.leastSamples(bound, confidence, hasValidation);
        if (samples < least) {
            throw new SetupException(cannot(name, count(samples) + " calibration samples", bound, confidence)
                    + " the best bound they could support is "
                    + roundedUp(LearnThenTest.leastBound(samples, confidence, hasValidation))
                    + ", and yours needs at least "
                    + count(least) + " samples accepted without an error; raise data.calibration or max-error");
        }
    }

    public Cascade rejectingAtMost(DataSet data, double share) {
        ThresholdPolicy.Fitted fitted =
                answers(filter.unseen(data).data()).sweep().rejectingAtMost(share);
        OperatingTarget.Evidence evidence = fitted.operatingTarget().evidence();
        if (evidence.rejected() > share * evidence.samples() + 1e-6) {
            progress.notice("more than --max-reject is rejected: no threshold lets a stage accept these images");
        }
        return model.cascade().with(fitted);
    }

    /** Counts copies once. Throws a {@link SetupException}, which says what the data can prove, unless it proves the bound. */
    public Cascade erringAtMost(DataSet data, double bound, double confidence, Unit unit) {
        ErrorCounts counts = counts(data, unit);
        LearnThenTest test = new LearnThenTest(counts, model.validation(), confidence);
        return model.cascade().with(test.certify(bound).orElseThrow(() -> unproved(test, counts, bound, confidence)));
    }

    private ErrorCounts counts(DataSet data, Unit unit) {
        CalibrationFilter.Unseen unseen = filter.unseen(data);
        DataSet distinct = filter.distinct(unseen);
        Optional<List<int[]>> writers =
                unit == Unit.IMAGE ? Optional.empty() : filter.byNewWriter(distinct, unseen.seenWriters());
        if (writers.isPresent() && isEnough(writers.get().size(), unit)) {
            filter.leavingOut(
                    distinct.size()
                            - writers.get().stream()
                                    .mapToInt(images -> images.length)
                                    .sum(),
                    "by writers whom the model was trained on");
            StageAnswers answers = answers(distinct);
            return new GroupedErrorCounts(writers.get().stream()
                    .map(images -> answers.sweep(images).onGrid())
                    .toList());
        }
        return new ErrorCounts.Independent(answers(distinct).sweep().onGrid());
    }

    private boolean isEnough(int writers, Unit unit) {
        if (writers >= OperatingTarget.MaxError.LEAST_WRITERS) {
            return true;
        }
        String tooFew = name + ": a promise for new writers takes " + OperatingTarget.MaxError.LEAST_WRITERS
                + " writers whom the model was not trained on, and the calibration images have " + writers;
        if (unit == Unit.WRITER) {
            throw new SetupException(
                    tooFew + "; add writers, or give --per-image for a promise on more images by these same writers");
        }
        progress.notice(tooFew + "; so the promise is per image, for these same writers");
        return false;
    }

    private StageAnswers answers(DataSet data) {
        return StageAnswers.of(model.cascade(), data, name, workers);
    }

    private SetupException unproved(LearnThenTest test, ErrorCounts counts, double bound, double confidence) {
        int samples = counts.totals().get(0).samples();
        boolean grouped = counts.groups() > 0;
        OptionalDouble best = test.bestBound();
        OptionalLong needed = test.samplesNeeded(bound);
        String evidence =
                count(samples) + " calibration samples" + (grouped ? " by " + count(counts.groups()) + " writers" : "");
        String support = best.isPresent()
                ? " the best bound they support is " + roundedUp(best.getAsDouble())
                : " they support no bound";
        String remedy;
        if (needed.isPresent()) {
            remedy = ", and yours needs about " + count(needed.getAsLong()) + " samples like these"
                    + (grouped
                            ? ", by " + count((long) Math.ceil((double) needed.getAsLong() * counts.groups() / samples))
                                    + " writers"
                            : "");
        } else {
            remedy = ", and no number of samples like these would do (even faultless ones would take "
                    + count(LearnThenTest.leastSamples(
                            bound, confidence, !model.validation().isEmpty())) + "): the model must be better";
        }
        return new SetupException(cannot(name, evidence, bound, confidence)
                + support
                + remedy
                + (grouped && needed.isPresent()
                        ? "; 'calibrate --per-image' needs fewer, but promises nothing for new writers"
                        : ""));
    }

    private static String cannot(String name, String evidence, double bound, double confidence) {
        return name + ": " + evidence + " cannot certify max-error " + shortPercent(bound) + " at "
                + shortPercent(confidence) + " confidence;";
    }

    /** Upwards, so that asking for the printed bound succeeds. */
    private static String roundedUp(double bound) {
        return shortPercent(BigDecimal.valueOf(bound)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue());
    }
}
