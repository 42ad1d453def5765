package io.inksieve.bench;

import io.inksieve.cascade.Model;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.cascade.ThresholdSweep;
import io.inksieve.data.DataSet;
import io.inksieve.data.catalog.DataSources;
import io.inksieve.experiment.Certification;
import io.inksieve.metrics.StageAnswers;
import io.inksieve.store.ModelFile;
import io.inksieve.system.Progress;
import io.inksieve.system.SetupException;
import io.inksieve.system.Workers;
import io.inksieve.train.calibration.ErrorCounts;
import io.inksieve.train.calibration.GroupedErrorCounts;
import io.inksieve.train.calibration.LearnThenTest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Certifies a model again and again on whole writers drawn from a test set, and counts how often the error rate on the
 * whole set is above the bound. Arguments: the model, the data, the number of trials, then pairs of a size and a bound.
 */
final class PromiseBench {
    private static final double CONFIDENCE = 0.95;

    private final Model model;
    private final DataSet population;
    private final List<List<Integer>> writers;
    private final StageAnswers answers;
    private final ThresholdSweep truth;
    private final int trials;

    private PromiseBench(Model model, DataSet population, int trials, Workers workers) {
        this.model = model;
        this.population = population;
        this.trials = trials;
        writers = List.copyOf(IntStream.range(0, population.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        image -> String.valueOf(population.metadata().get(image).writer()),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
        answers = StageAnswers.of(model.cascade(), population, "data", workers);
        truth = answers.sweep();
    }

    static void run(String[] arguments) {
        Model model = ModelFile.read(Path.of(arguments[0]));
        DataSet population = DataSources.at(Path.of(arguments[1])).labelled();
        try (Workers workers = new Workers(Workers.allCores())) {
            PromiseBench bench = new PromiseBench(model, population, Integer.parseInt(arguments[2]), workers);
            Certification certification = new Certification(model, "data", workers, Progress.SILENT);
            for (int i = 3; i + 1 < arguments.length; i += 2) {
                bench.compare(certification, Integer.parseInt(arguments[i]), Double.parseDouble(arguments[i + 1]));
            }
        }
    }

    private void compare(Certification certification, int size, double bound) {
        System.out.printf(Locale.ROOT, "%d samples, bound %.2f%%%n", size, 100 * bound);
        report(
                "calibrate, writers drawn without replacement",
                bound,
                size >= population.size() ? 1 : trials,
                random -> {
                    List<List<Integer>> shuffled = new ArrayList<>(writers);
                    Collections.shuffle(shuffled, random);
                    int[] images = shuffled.stream()
                            .flatMap(List::stream)
                            .limit(size)
                            .mapToInt(Integer::intValue)
                            .toArray();
                    try {
                        return Optional.of((ThresholdPolicy.Fitted) certification
                                .erringAtMost(population.select(images), bound, CONFIDENCE, Certification.Unit.WRITER)
                                .thresholdPolicy());
                    } catch (SetupException unproved) {
                        return Optional.empty();
                    }
                });
        // With replacement the whole set is the true population, but calibrate would count a repeated writer once.
        List<List<OperatingTarget.Evidence>> counts = writers.stream()
                .map(images -> answers.sweep(
                                images.stream().mapToInt(Integer::intValue).toArray())
                        .onGrid())
                .toList();
        Function<Random, ErrorCounts> byWriter = random ->
                new GroupedErrorCounts(random.ints((long) size * writers.size() / population.size(), 0, writers.size())
                        .mapToObj(counts::get)
                        .toList());
        Function<Random, ErrorCounts> asImages =
                byWriter.andThen(grouped -> new ErrorCounts.Independent(grouped.totals()));
        resample("per image, fixed start", bound, asImages, List.of());
        resample("per image", bound, asImages, model.validation());
        resample("per writer", bound, byWriter, model.validation());
    }

    private void resample(
            String name, double bound, Function<Random, ErrorCounts> draw, List<OperatingTarget.Evidence> validation) {
        report(
                name + ", with replacement",
                bound,
                10 * trials,
                draw.andThen(counts -> new LearnThenTest(counts, validation, CONFIDENCE).certify(bound)));
    }

    /** A trial without a certificate accepts nothing. */
    private void report(
            String name, double bound, int count, Function<Random, Optional<ThresholdPolicy.Fitted>> trial) {
        Random random = new Random(1);
        List<OperatingTarget.Evidence> outcomes = IntStream.range(0, count)
                .mapToObj(i -> trial.apply(random))
                .flatMap(Optional::stream)
                .map(fitted -> truth.at(fitted.logOdds()))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "  %-46s certified %5.1f%%  broken %4.1f%%  accepted %5.1f%%%n",
                name,
                100.0 * outcomes.size() / count,
                100.0
                        * outcomes.stream()
                                .filter(seen -> seen.errors() > bound * seen.accepted())
                                .count()
                        / count,
                100.0
                        * outcomes.stream()
                                .mapToLong(OperatingTarget.Evidence::accepted)
                                .sum()
                        / count
                        / population.size());
    }
}
