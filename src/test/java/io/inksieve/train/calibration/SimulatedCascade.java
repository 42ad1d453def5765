package io.inksieve.train.calibration;

import io.inksieve.cascade.Stage;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.decision.Combiner;
import io.inksieve.decision.Rule;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.Calibration;
import io.inksieve.testing.Cascades;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Three stages and a finite population of samples, so that every threshold's true rates are known exactly. */
final class SimulatedCascade {
    static final Stage STAGE = Cascades.stage(new Combiner.Sum(), new Rule.Confidence(0.5f), 0);
    private static final int STAGES = 3;
    private static final int POPULATION = 20_000;

    private final float[][] stated = new float[POPULATION][STAGES];
    private final double[][] errorChance = new double[POPULATION][STAGES];
    private final Map<Float, Rates> known = new HashMap<>();

    /** A stage's true log odds of being right, given those it states. */
    interface Honesty {
        double logOdds(int stage, double stated);
    }

    record Rates(double rejected, double wrongAmongAccepted) {}

    SimulatedCascade(Honesty honesty) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < POPULATION; i++) {
            double oddsRatio = 5 + 3 * random.nextGaussian();
            for (int s = 0; s < STAGES; s++) {
                stated[i][s] = (float) Math.max(-2, oddsRatio + random.nextGaussian());
                errorChance[i][s] = Calibration.probability(-honesty.logOdds(s, stated[i][s]));
            }
        }
    }

    /** Independent draws. The stages tend to err on the same samples, as real ones do. */
    ThresholdSweep draw(int samples, SplittableRandom random) {
        List<StagePredictions> predictions = Stream.generate(() -> StagePredictions.blank(samples))
                .limit(STAGES)
                .toList();
        for (int i = 0; i < samples; i++) {
            int member = random.nextInt(POPULATION);
            double luck = random.nextDouble();
            for (int s = 0; s < STAGES; s++) {
                predictions.get(s).margins()[i] = stated[member][s];
                predictions.get(s).labels()[i] = luck < errorChance[member][s] ? 1 : 0;
            }
        }
        return new ThresholdSweep(Collections.nCopies(STAGES, STAGE), predictions, new int[samples]);
    }

    Rates truth(float threshold) {
        return known.computeIfAbsent(threshold, key -> {
            int accepted = 0;
            double errors = 0;
            for (int i = 0; i < POPULATION; i++) {
                for (int s = 0; s < STAGES; s++) {
                    if (stated[i][s] >= threshold) {
                        accepted++;
                        errors += errorChance[i][s];
                        break;
                    }
                }
            }
            return new Rates(1 - (double) accepted / POPULATION, errors / accepted);
        });
    }
}
