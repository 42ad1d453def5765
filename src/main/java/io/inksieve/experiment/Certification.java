package io.inksieve.experiment;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.Model;
import io.inksieve.data.DataSet;
import io.inksieve.image.Fingerprints;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;

/**
 * Sets a finished model's thresholds on labelled data, or explains why that cannot be done. Images that the model has seen are left out.
 */
public final class Certification {
    private final Model model;
    private final String name;
    private final Workers workers;
    private final ThresholdFitter fitter;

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
        fitter = new ThresholdFitter(model.trainedOn(), model.validation(), name, progress);
    }

    public Cascade rejectingAtMost(DataSet data, double share) {
        return model.cascade().with(fitter.rejectingAtMost(samples(data), share));
    }

    /** Counts copies once. Throws a {@link SetupException}, which says what the data can prove, unless it proves the bound. */
    public Cascade erringAtMost(DataSet data, double bound, double confidence, Unit unit) {
        return model.cascade().with(fitter.erringAtMost(samples(data), bound, confidence, unit));
    }

    private ThresholdFitter.Samples samples(DataSet data) {
        return new ThresholdFitter.Samples(
                Fingerprints.of(data.images()),
                data.metadata(),
                chosen -> StageAnswers.of(model.cascade(), data.select(chosen), name, workers)::sweep);
    }
}
