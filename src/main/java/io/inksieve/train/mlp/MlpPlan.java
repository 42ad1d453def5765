package io.inksieve.train.mlp;

import io.inksieve.config.MlpBasedConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.config.VerifiersConfig;
import io.inksieve.device.TrainedMlp;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.TrainedExpert;
import io.inksieve.train.TrainingContext;
import java.util.List;

/** The networks that one job needs, and how they make its expert. */
sealed interface MlpPlan permits ClassifierPlan, VerifiersPlan {
    static MlpPlan of(ExpertJob<MlpBasedConfig> job) {
        return job.config() instanceof VerifiersConfig
                ? VerifiersPlan.of(job.as(VerifiersConfig.class))
                : ClassifierPlan.of(job.as(MlpConfig.class));
    }

    /** Those that train on the run's table, and so can be grouped with other jobs'. */
    List<MlpTask> tasks();

    /** {@code trained} has a network for each of the tasks. */
    TrainedExpert finish(List<TrainedMlp> trained, TrainingContext context);
}
