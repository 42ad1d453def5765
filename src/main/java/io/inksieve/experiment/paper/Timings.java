package io.inksieve.experiment.paper;

import io.inksieve.config.Measure;
import io.inksieve.device.Device;
import io.inksieve.device.MlpGroup;
import io.inksieve.system.BadInputException;
import io.inksieve.train.cascade.BenchmarkSetup;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.projection.ProjectionFitter;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Ratios of two times, taken in turn in one run. Each is the least of several, which other load can only raise. */
record Timings(BenchmarkSetup setUp, Device device) {
    private static final int ROUNDS = 5;

    /** None on the emulator, whose times mean nothing, nor for a network that the group lacks. */
    Optional<Measurement> training(Measure.TrainingTime measure) {
        return device.isEmulated()
                        || Math.max(measure.network(), measure.against())
                                >= setUp.group().networks().size()
                ? Optional.empty()
                : Optional.of(ratio(trainer(measure.network()), trainer(measure.against())));
    }

    Measurement scatter(Measure.ScatterTime measure) {
        return ratio(scatterer(measure.view(), measure.classes()), scatterer(measure.against(), measure.classes()));
    }

    private DoubleSupplier trainer(int network) {
        MlpGroup alone = new MlpGroup(
                setUp.group().hyperparameters(),
                List.of(setUp.group().networks().get(network)));
        return () -> device.time(() -> device.train(alone, epochs -> {}));
    }

    private DoubleSupplier scatterer(String view, List<String> classes) {
        StandardisedFeatures features = setUp.features();
        if (!features.data().classes().containsAll(classes)) {
            throw new BadInputException("the data lacks the classes " + classes + ", on which projections are timed");
        }
        int[] targets =
                features.data().classes().stream().mapToInt(classes::indexOf).toArray();
        int[] rows = IntStream.of(features.plainRows())
                .filter(row -> targets[features.label(row)] >= 0)
                .toArray();
        ProjectionFitter reduction = setUp.views().reduction(view, rows, targets);
        return clocked(reduction::betweenScatter);
    }

    static DoubleSupplier clocked(Runnable work) {
        return () -> {
            long start = System.nanoTime();
            work.run();
            return (System.nanoTime() - start) / 1e9;
        };
    }

    static Measurement ratio(DoubleSupplier time, DoubleSupplier other) {
        double least = Double.MAX_VALUE;
        double leastOther = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            least = Math.min(least, time.getAsDouble());
            leastOther = Math.min(leastOther, other.getAsDouble());
        }
        return Measurement.ratio(least / leastOther);
    }
}
