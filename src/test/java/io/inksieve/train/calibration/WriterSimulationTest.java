package io.inksieve.train.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.decision.StagePredictions;
import io.inksieve.expert.Calibration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calibrates again and again on whole writers, drawn from a population whose error rates are known. */
class WriterSimulationTest {
    private static final int TRIALS = 1000;
    private static final int ALLOWED = TRIALS / 20;
    private static final int POPULATION = 2000;
    private static final double BOUND = 0.02;
    private static final Map<World, List<List<OperatingTarget.Evidence>>> POPULATIONS = new EnumMap<>(World.class);

    enum World {
        ALIKE,
        /** Error rates are log-normal, with a standard deviation of 1.3 times their mean. */
        VARIED,
        /** Likewise, and one writer in ten gives ten times as many digits as the others. */
        UNEVEN,
        /** One writer in ten errs 20 times as often as the others. */
        SOME_POOR,
        /** One writer in fifty errs 50 times as often. */
        RARE_AWFUL;

        /** A writer's error rate, as a multiple of the mean. */
        double factor(SplittableRandom random) {
            return switch (this) {
                case ALIKE -> 1;
                case VARIED, UNEVEN -> Math.exp(random.nextGaussian() - 0.5);
                case SOME_POOR -> (random.nextInt(10) == 0 ? 20 : 1) / 2.9;
                case RARE_AWFUL -> (random.nextInt(50) == 0 ? 50 : 1) / 1.98;
            };
        }

        int digits(SplittableRandom random) {
            return this != UNEVEN ? 100 : random.nextInt(10) == 0 ? 500 : 50;
        }
    }

    private record Counts(int certified, int broken, double accepted) {}

    @ParameterizedTest
    @CsvSource({
        "ALIKE,60",
        "VARIED,20",
        "VARIED,60",
        "UNEVEN,60",
        "SOME_POOR,20",
        "SOME_POOR,60",
        "RARE_AWFUL,60",
        "RARE_AWFUL,200"
    })
    void keepsTheBoundWhereCountingImagesDoesNot(World world, int writers) {
        Counts perWriter = simulate(world, writers, true);
        assertThat(perWriter.broken()).isLessThanOrEqualTo(ALLOWED);
        assertThat(perWriter.certified()).isGreaterThan(TRIALS / 2);
        assertThat(simulate(world, writers, false).broken() > ALLOWED).isEqualTo(world != World.ALIKE);
    }

    @Test
    void groupsOfOneAreIndependentSamples() {
        SplittableRandom random = new SplittableRandom(3);
        GroupedErrorCounts counts = new GroupedErrorCounts(
                Stream.generate(() -> writer(1, 1, random)).limit(300).toList());
        assertThat(IntStream.range(0, ThresholdSweep.GRID.size())
                        .mapToDouble(candidate -> counts.designEffect(candidate, BOUND)))
                .containsOnly(1.0);
    }

    private static Counts simulate(World world, int writers, boolean perWriter) {
        List<List<OperatingTarget.Evidence>> population = POPULATIONS.computeIfAbsent(world, key -> {
            SplittableRandom random = new SplittableRandom(1);
            return Stream.generate(() -> writer(world.digits(random), world.factor(random), random))
                    .limit(POPULATION)
                    .toList();
        });
        List<OperatingTarget.Evidence> truth = new GroupedErrorCounts(population).totals();
        List<OperatingTarget.Evidence> validation = writer(3000, 1, new SplittableRandom(2));
        SplittableRandom random = new SplittableRandom(7);
        int certified = 0;
        int broken = 0;
        double accepted = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            ErrorCounts drawn = new GroupedErrorCounts(random.ints(writers, 0, POPULATION)
                    .mapToObj(population::get)
                    .toList());
            Optional<OperatingTarget.Evidence> outcome = new LearnThenTest(
                            perWriter ? drawn : new ErrorCounts.Independent(drawn.totals()), validation, 0.95)
                    .certify(BOUND)
                    .map(fitted -> truth.get(ThresholdSweep.GRID.indexOf(fitted.logOdds())));
            if (outcome.isPresent()) {
                certified++;
                broken += outcome.get().errors() > BOUND * outcome.get().accepted() ? 1 : 0;
                accepted += (double) outcome.get().accepted() / outcome.get().samples();
            }
        }
        Counts counts = new Counts(certified, broken, accepted / Math.max(1, certified));
        System.out.printf(
                Locale.ROOT, "%s, %d writers, per %s: %s%n", world, writers, perWriter ? "writer" : "image", counts);
        return counts;
    }

    private static List<OperatingTarget.Evidence> writer(int digits, double factor, SplittableRandom random) {
        StagePredictions predictions = StagePredictions.blank(digits);
        for (int i = 0; i < digits; i++) {
            predictions.margins()[i] = (float) Math.max(-2, 5 + 3 * random.nextGaussian());
            predictions.labels()[i] = random.nextDouble()
                            < factor * Calibration.probability(-predictions.margins()[i])
                    ? 1
                    : 0;
        }
        return new ThresholdSweep(List.of(SimulatedCascade.STAGE), List.of(predictions), new int[digits]).onGrid();
    }
}
