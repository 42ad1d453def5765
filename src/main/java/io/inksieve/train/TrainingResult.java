package io.inksieve.train;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.config.Config;
import io.inksieve.metrics.LearningCurve;
import java.util.List;

/**
 * The outcome of training with one seed.
 *
 * @param losses of each expert, by epoch
 * @param fitness of each stage's gates, by generation
 * @param validation what each threshold of the grid does to the validation images; empty if there are none
 */
public record TrainingResult(
        Config config,
        Split split,
        Cascade cascade,
        List<LearningCurve> losses,
        List<LearningCurve> fitness,
        List<OperatingTarget.Evidence> validation) {}
