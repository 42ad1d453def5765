package io.inksieve.train.svm;

import io.inksieve.config.SvmConfig;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.svm.Svm;
import io.inksieve.expert.svm.SvmType;
import io.inksieve.system.Progress;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.HostTrainer;
import io.inksieve.train.TrainingContext;
import java.util.Optional;

/** Chooses an SVM's cost and gamma by cross-validation, then trains a machine for each pair of classes. */
public final class SvmTrainer extends HostTrainer<SvmConfig, Svm> {
    public SvmTrainer() {
        super(SvmConfig.class, SvmType.INSTANCE, "svms");
    }

    @Override
    public Optional<String> notice(SvmConfig config, Device device) {
        return device.isGpu()
                ? Optional.of("SVMs train and are scored on the CPU, which extracts their features again")
                : Optional.empty();
    }

    @Override
    public int minimumClasses() {
        return 2;
    }

    @Override
    protected int maxPerClass(SvmConfig config) {
        return config.samples();
    }

    @Override
    protected Fit<Svm> fit(ExpertJob<SvmConfig> job, FeatureMatrix samples, TrainingContext context) {
        SvmConfig config = job.config();
        SvmSearch.Choice choice = SvmSearch.best(config, samples, job.random("svm"), context.workers());
        if (config.searches()) {
            context.progress()
                    .notice(job.name() + ": cross-validation chose cost " + choice.cost() + " and gamma "
                            + choice.gamma());
        }
        try (Progress.Task task = start(job, samples, samples.classes() * (samples.classes() - 1L) / 2, context)) {
            return new Fit<>(
                    MulticlassSvmSolver.train(samples, choice, config.folds(), context.workers(), task), new float[0]);
        }
    }
}
