package io.inksieve.train;

import io.inksieve.config.CombinerConfig;
import io.inksieve.config.MlpConfig;
import io.inksieve.device.Rows;
import io.inksieve.device.TrainedMlp;
import io.inksieve.feature.Scaling;
import io.inksieve.model.Combiner;
import io.inksieve.model.FuzzyIntegral;
import io.inksieve.model.MlpCombiner;
import io.inksieve.model.Rule;
import io.inksieve.model.ScoreSheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits the combiners that the host fits, from a level's scores: first those of the validation rows, then any others. */
record CombinerFit(Level level, ScoreSheet sheet, Studio studio) {
    /** A searched weight is a whole number of tenths. */
    private static final int STEPS = 10;
    /** Lambda has no solution for a density of 0 or 1. */
    private static final double LEAST_DENSITY = 1e-3;

    Combiner fit() {
        CombinerConfig wanted = level.layer().combiner();
        if (wanted instanceof CombinerConfig.Network network) {
            return network((MlpConfig) level.replica().config().expert(network.expert()));
        }
        ScoreSheet validation = sheet.range(0, features().plan().held());
        return wanted instanceof CombinerConfig.Fuzzy fuzzy ? fuzzy(validation, fuzzy.total()) : product(validation);
    }

    private Features features() {
        return level.replica().features();
    }

    private Combiner network(MlpConfig recipe) {
        int held = features().plan().held();
        Rows training = rows(sheet.range(held, sheet.count()), level.rows());
        Scaling scaling = training.scaling();
        TrainedMlp trained = new SuppliedMlp(level, level.name() + "/combiner", level.key() + " combiner", recipe)
                .train(training, rows(sheet.range(0, held), features().validationRows()), scaling, studio);
        return new MlpCombiner(scaling, trained.mlp());
    }

    private Rows rows(ScoreSheet part, int[] rows) {
        return new Rows(
                part.sideBySide(),
                part.experts().size() * part.classes(),
                features().labels(rows),
                part.classes());
    }

    private Combiner fuzzy(ScoreSheet validation, double total) {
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
    private Combiner product(ScoreSheet validation) {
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
        studio.progress().notice(level.name() + ": validation data chose the weights " + best);
        return weighted(best);
    }

    private long errors(ScoreSheet validation, List<Double> weights) {
        return features()
                .errors(validation
                        .judge(weighted(weights), new Rule.Confidence(0), studio.workers())
                        .labels());
    }

    private static Combiner weighted(List<Double> weights) {
        return new CombinerConfig.Product(weights, false).fixed(weights.size()).orElseThrow();
    }
}
