package io.inksieve.experiment.paper;

import io.inksieve.config.Measure;
import io.inksieve.device.Device;
import io.inksieve.device.Wave;
import io.inksieve.system.BadInputException;
import io.inksieve.train.Features;
import io.inksieve.train.FirstWave;
import io.inksieve.train.projection.Reduction;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Ratios of two times, taken in turn in one run. Each is the least of several, which other load can only raise. */
record Timings(FirstWave setUp, Device device) {
    private static final int ROUNDS = 5;

    /** None on the emulator, whose times mean nothing, nor for a network that the wave lacks. */
    Optional<Finding> training(Measure.TrainingTime measure) {
        return device.isEmulated()
                        || Math.max(measure.network(), measure.against())
                                >= setUp.wave().networks().size()
                ? Optional.empty()
                : Optional.of(ratio(trainer(measure.network()), trainer(measure.against())));
    }

    Finding scatter(Measure.ScatterTime measure) {
        return ratio(scatterer(measure.view(), measure.classes()), scatterer(measure.against(), measure.classes()));
    }

    private DoubleSupplier trainer(int network) {
        Wave alone =
                new Wave(setUp.wave().regimen(), List.of(setUp.wave().networks().get(network)));
        return () -> device.time(() -> device.train(alone, epochs -> {}));
    }

    private DoubleSupplier scatterer(String view, List<String> classes) {
        Features features = setUp.features();
        if (!features.data().classes().containsAll(classes)) {
            throw new BadInputException("the data lacks the classes " + classes + ", on which projections are timed");
        }
        int[] targets =
                features.data().classes().stream().mapToInt(classes::indexOf).toArray();
        int[] rows = IntStream.of(features.plainRows())
                .filter(row -> targets[features.label(row)] >= 0)
                .toArray();
        Reduction reduction = setUp.views().reduction(view, rows, targets);
        return clocked(reduction::betweenScatter);
    }

    static DoubleSupplier clocked(Runnable work) {
        return () -> {
            long start = System.nanoTime();
            work.run();
            return (System.nanoTime() - start) / 1e9;
        };
    }

    static Finding ratio(DoubleSupplier time, DoubleSupplier other) {
        double least = Double.MAX_VALUE;
        double leastOther = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            least = Math.min(least, time.getAsDouble());
            leastOther = Math.min(leastOther, other.getAsDouble());
        }
        return Finding.ratio(least / leastOther);
    }
}
