package io.inksieve.train.som;

import io.inksieve.config.SomConfig;
import io.inksieve.device.Device;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.expert.som.Som;
import io.inksieve.expert.som.SomType;
import io.inksieve.system.Progress;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.HostTrainer;
import io.inksieve.train.TrainingContext;
import java.util.Optional;

/** Trains structure-adaptive self-organising maps. */
public final class SomTrainer extends HostTrainer<SomConfig, Som> {
    public SomTrainer() {
        super(SomConfig.class, SomType.INSTANCE, "soms");
    }

    @Override
    public Optional<String> notice(SomConfig config, Device device) {
        return device.isGpu()
                ? Optional.of("SOMs train and are scored on the CPU, which extracts their features again")
                : Optional.empty();
    }

    @Override
    protected int maxPerClass(SomConfig config) {
        return config.samples();
    }

    @Override
    protected Fit<Som> fit(ExpertJob<SomConfig> job, FeatureMatrix samples, TrainingContext context) {
        SomConfig config = job.config();
        try (Progress.Task task = start(job, samples, config.rounds(), context)) {
            AdaptiveSom.Result result = new AdaptiveSom(config, samples).train(job.random("som"), task);
            return new Fit<>(result.map(), result.losses());
        }
    }
}
