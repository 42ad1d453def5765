package io.inksieve.train;

import io.inksieve.cascade.Cascade;
import io.inksieve.config.Config;
import io.inksieve.metrics.LearningCurve;
import java.util.List;

/**
 * The outcome of training with one seed.
 *
 * @param losses of each expert, by epoch
 * @param fitness of each stage's gates, by generation
 */
public record TrainingResult(
        Config config, Split split, Cascade cascade, List<LearningCurve> losses, List<LearningCurve> fitness) {}
