package io.inksieve.train.cascade;

import io.inksieve.config.CombinerConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.FuzzyIntegral;
import io.inksieve.decision.MlpCombiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.ScoreMatrix;
import io.inksieve.device.FeatureMatrix;
import io.inksieve.device.TrainedMlp;
import io.inksieve.feature.Standardiser;
import io.inksieve.train.TrainingContext;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.mlp.StackedMlpTrainer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits the combiners that the host fits, from a level's scores: first those of the validation rows, then any others. */
record CombinerFitter(Level level, ScoreMatrix scoreMatrix, TrainingContext context) {
    /** A searched weight is a whole number of tenths. */
    private static final int STEPS = 10;
    /** Lambda has no solution for a density of 0 or 1. */
    private static final double LEAST_DENSITY = 1e-3;

    Combiner fit() {
        CombinerConfig wanted = level.layer().combiner();
        if (wanted instanceof CombinerConfig.Network network) {
            return network((MlpConfig) level.seedRun().config().expert(network.expert()));
        }
        ScoreMatrix validation = scoreMatrix.range(0, features().plan().validationCount());
        return wanted instanceof CombinerConfig.Fuzzy fuzzy ? fuzzy(validation, fuzzy.total()) : product(validation);
    }

    private StandardisedFeatures features() {
        return level.seedRun().features();
    }

    private Combiner network(MlpConfig expertConfig) {
        int validationCount = features().plan().validationCount();
        FeatureMatrix training = rows(scoreMatrix.range(validationCount, scoreMatrix.count()), level.rows());
        Standardiser standardiser = training.standardiser();
        TrainedMlp trained = StackedMlpTrainer.train(
                level.combinerJob(expertConfig, context.workers()),
                training,
                () -> rows(scoreMatrix.range(0, validationCount), features().validationRows()),
                standardiser,
                context);
        return new MlpCombiner(standardiser, trained.mlp());
    }

    private FeatureMatrix rows(ScoreMatrix part, int[] rows) {
        return new FeatureMatrix(
                part.sideBySide(),
                part.experts().size() * part.classes(),
                features().labels(rows),
                part.classes());
    }

    private Combiner fuzzy(ScoreMatrix validation, double total) {
        double[] accuracies = IntStream.range(0, validation.experts().size())
                .mapToDouble(e -> 1 - (features().errors(validation.votes(e)) + 1.0) / (validation.count() + 2))
                .toArray();
        double scale = Math.min(1, total / DoubleStream.of(accuracies).sum());
        float[] densities = new float[accuracies.length];
        for (int e = 0; e < densities.length; e++) {
            densities[e] = (float) Math.max(LEAST_DENSITY, accuracies[e] * scale);
        }
        return FuzzyIntegral.of(densities);
    }

    /** From equal weights, tries every step for one expert after another, until no change lowers the errors. */
    private Combiner product(ScoreMatrix validation) {
        List<Double> best = Collections.nCopies(validation.experts().size(), 1.0);
        long fewest = errors(validation, best);
        for (long before = Long.MAX_VALUE; fewest < before; ) {
            before = fewest;
            for (int trial = 0; trial < best.size() * STEPS; trial++) {
                List<Double> weights = new ArrayList<>(best);
                weights.set(trial / STEPS, (double) (STEPS - trial % STEPS) / STEPS);
                long errors = errors(validation, weights);
                if (errors < fewest) {
                    fewest = errors;
                    best = weights;
                }
            }
        }
        context.progress().notice(level.name() + ": validation data chose the weights " + best);
        return weighted(best);
    }

    private long errors(ScoreMatrix validation, List<Double> weights) {
        return features()
                .errors(validation
                        .decide(weighted(weights), new Rule.Confidence(0), context.workers())
                        .labels());
    }

    private static Combiner weighted(List<Double> weights) {
        return new CombinerConfig.Product(weights, false).fixed(weights.size()).orElseThrow();
    }
}
