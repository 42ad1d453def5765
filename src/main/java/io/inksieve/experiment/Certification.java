package io.inksieve.experiment;

import static io.inksieve.report.markup.Formats.count;
import static io.inksieve.report.markup.Formats.shortPercent;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.data.DataSet;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.train.calibration.LearnThenTest;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Sets a finished cascade's thresholds on labelled data that it has never seen, or explains why that cannot be done. */
public final class Certification {
    private final Cascade cascade;
    private final String name;
    private final int samples;
    private final ThresholdSweep sweep;

    /** {@code name} is what to call the data in a message. */
    public Certification(Cascade cascade, DataSet data, String name, Workers workers) {
        this.cascade = cascade;
        this.name = name;
        samples = data.size();
        sweep = new CascadePredictor(cascade).sweep(data.images(), data.labelsAmong(cascade.classes(), name), workers);
    }

    /** Refuses, before any training, a bound that even faultless reading of so many samples could not prove. */
    static void requirePossible(int samples, double bound, double confidence, String name) {
        long least = LearnThenTest.leastSamples(bound, confidence);
        if (samples < least) {
            throw new SetupException(cannot(name, samples, bound, confidence) + " the best bound they could support is "
                    + roundedUp(LearnThenTest.leastBound(samples, confidence)) + ", and yours needs at least "
                    + count(least) + " samples accepted without an error; raise data.calibration or max-error");
        }
    }

    public Cascade rejectingAtMost(double share) {
        return cascade.with(sweep.rejectingAtMost(share));
    }

    /** Throws a {@link SetupException}, which says what the data can prove, unless it proves the bound. */
    public Cascade erringAtMost(double bound, double confidence) {
        LearnThenTest test = new LearnThenTest(sweep, confidence);
        ThresholdPolicy certified = test.certify(bound).orElseThrow(() -> {
            OptionalDouble best = test.bestBound();
            OptionalLong needed = test.samplesNeeded(bound);
            return new SetupException(cannot(name, samples, bound, confidence)
                    + (best.isPresent()
                            ? " the best bound they support is " + roundedUp(best.getAsDouble())
                            : " they support no bound")
                    + (needed.isPresent()
                            ? ", and yours needs about " + count(needed.getAsLong()) + " samples like these"
                            : ", and no number of samples like these would do (even faultless ones would take "
                                    + count(LearnThenTest.leastSamples(bound, confidence))
                                    + "): the model must be better"));
        });
        return cascade.with(certified);
    }

    private static String cannot(String name, int samples, double bound, double confidence) {
        return name + ": " + count(samples) + " calibration samples cannot certify max-error " + shortPercent(bound)
                + " at " + shortPercent(confidence) + " confidence;";
    }

    /** Upwards, so that asking for the printed bound succeeds. */
    private static String roundedUp(double bound) {
        return shortPercent(BigDecimal.valueOf(bound)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue());
    }
}
