package io.inksieve.experiment;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.shortPercent;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.cascade.TrainingRecord;
import io.inksieve.data.SampleMetadata;
import io.inksieve.image.Fingerprints;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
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
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds a threshold on labelled samples of any kind, leaving out those that the model has seen, or explains why that cannot be done. */
final class ThresholdFitter {
    private final List<OperatingTarget.Evidence> validation;
    private final String name;
    private final Progress progress;
    private final CalibrationFilter filter;

    /**
     * Labelled characters or fields.
     *
     * @param reader reads those at some indices
     */
    record Samples(Fingerprints fingerprints, List<SampleMetadata> metadata, Function<int[], Answers> reader) {}

    /** For samples that have been read. */
    interface Answers {
        /** The indices count among those that were read. */
        ThresholdSweep sweep(int[] samples);
    }

    /** {@code name} is what to call the data in a message. */
    ThresholdFitter(
            TrainingRecord trainedOn, List<OperatingTarget.Evidence> validation, String name, Progress progress) {
        this.validation = validation;
        this.name = name;
        this.progress = progress;
        filter = new CalibrationFilter(trainedOn, name, progress);
    }

    ThresholdPolicy.Fitted rejectingAtMost(Samples samples, double share) {
        ThresholdPolicy.Fitted fitted = unseenSweep(samples).rejectingAtMost(share);
        OperatingTarget.Evidence evidence = fitted.operatingTarget().evidence();
        if (evidence.rejected() > share * evidence.samples() + 1e-6) {
            progress.notice("more than --max-reject is rejected: no threshold lets a stage accept these images");
        }
        return fitted;
    }

    /** Counts copies once. Throws a {@link SetupException}, which says what the data can prove, unless it proves the bound. */
    ThresholdPolicy.Fitted erringAtMost(Samples samples, double bound, double confidence, Certification.Unit unit) {
        ErrorCounts counts = counts(samples, unit);
        LearnThenTest test = new LearnThenTest(counts, validation, confidence);
        return test.certify(bound).orElseThrow(() -> unproved(test, counts, bound, confidence));
    }

    private ThresholdSweep unseenSweep(Samples samples) {
        ThresholdSweep sweep = sweep(
                samples,
                filter.unseen(samples.fingerprints(), samples.metadata()).images());
        if (sweep.lastAcceptance().length == 0) {
            throw new BadInputException(name + ": these images are all blank, so they can set no threshold");
        }
        return sweep;
    }

    private static ThresholdSweep sweep(Samples samples, int[] chosen) {
        return samples.reader()
                .apply(chosen)
                .sweep(IntStream.range(0, chosen.length).toArray());
    }

    private ErrorCounts counts(Samples samples, Certification.Unit unit) {
        CalibrationFilter.Unseen unseen = filter.unseen(samples.fingerprints(), samples.metadata());
        int[] distinct = filter.distinct(unseen);
        Optional<List<int[]>> writers = unit == Certification.Unit.IMAGE
                ? Optional.empty()
                : filter.byNewWriter(
                        IntStream.of(distinct).mapToObj(samples.metadata()::get).toList(), unseen.seenWriters());
        if (writers.isPresent() && isEnough(writers.get().size(), unit)) {
            filter.leavingOut(
                    distinct.length
                            - writers.get().stream()
                                    .mapToInt(images -> images.length)
                                    .sum(),
                    "by writers whom the model was trained on");
            Answers answers = samples.reader().apply(distinct);
            return new GroupedErrorCounts(writers.get().stream()
                    .map(images -> answers.sweep(images).onGrid())
                    .toList());
        }
        return new ErrorCounts.Independent(sweep(samples, distinct).onGrid());
    }

    /** Refuses, before any training, a bound that even faultless reading of so many samples could not prove. */
    static void requirePossible(Split split, RandomRows rows, double bound, double confidence, String name) {
        requirePossible(split.calibration().length, split.validation().length > 0, rows, bound, confidence, name);
    }

    static void requirePossible(
            int samples, boolean hasValidation, RandomRows rows, double bound, double confidence, String name) {
        long least = LearnThenTest.leastSamples(bound, confidence, hasValidation);
        if (samples < least) {
            throw new SetupException(cannot(name, count(samples) + " calibration samples", bound, confidence)
                    + " the best bound they could support is "
                    + roundedUp(LearnThenTest.leastBound(samples, confidence, hasValidation))
                    + ", and yours needs at least "
                    + count(least) + " samples accepted without an error; "
                    + rows.remedy("raise data.calibration or max-error"));
        }
    }

    private boolean isEnough(int writers, Certification.Unit unit) {
        if (writers >= OperatingTarget.MaxError.LEAST_WRITERS) {
            return true;
        }
        String tooFew = name + ": a promise for new writers takes " + OperatingTarget.MaxError.LEAST_WRITERS
                + " writers whom the model was not trained on, and the calibration images have " + writers;
        if (unit == Certification.Unit.WRITER) {
            throw new SetupException(
                    tooFew + "; add writers, or give --per-image for a promise on more images by these same writers");
        }
        progress.notice(tooFew + "; so the promise is per image, for these same writers");
        return false;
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
                    + count(LearnThenTest.leastSamples(bound, confidence, !validation.isEmpty()))
                    + "): the model must be better";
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
