package io.inksieve.experiment.paper;

import io.inksieve.cascade.Cascade;
import io.inksieve.cascade.CascadePredictor;
import io.inksieve.config.Measure;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureExtractor;
import io.inksieve.image.Glyph;
import io.inksieve.image.GlyphNormaliser;
import io.inksieve.image.Images;
import io.inksieve.system.Workers;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/**
 * How fast one model reads. Times are the CPU time of one thread, the least of several rounds, so that other load on the
 * machine counts for little. Each is taken once, so that the rows of a table add up.
 */
final class Speeds {
    private static final int ROUNDS = 3;
    private static final int WHOLE = -1;
    private static final int FEATURES = -2;

    /** Milliseconds an image, by the last stage that it meets, or for {@link #WHOLE} and {@link #FEATURES}. */
    private final Map<Integer, Double> times = new HashMap<>();

    /** Empty if there is no such stage, or the time is too short to measure. */
    Optional<Measurement> of(Measure.Speed measure, StageEvaluation test) {
        int last = measure.stage() == null ? WHOLE : test.indexOf(measure.stage());
        if (measure.stage() != null && last < 0) {
            return Optional.empty();
        }
        double time = switch (measure.of()) {
            case ALL -> time(last, test);
            case FEATURES -> time(FEATURES, test);
            case CLASSIFIERS -> time(last, test) - time(FEATURES, test);
        };
        if (time <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                measure.perSecond()
                        ? new Measurement(Math.rint(1000 / time), "images/s", 0)
                        : new Measurement(time, "ms", 0));
    }

    private double time(int what, StageEvaluation test) {
        Cascade cascade = test.whole().cascade();
        Images images = test.whole().data().images();
        return times.computeIfAbsent(what, key -> {
            long least = Long.MAX_VALUE;
            try (Workers one = new Workers(1)) {
                for (int round = 0; round < ROUNDS; round++) {
                    long start = cpuTime(one);
                    work(what, cascade, images, one);
                    least = Math.min(least, cpuTime(one) - start);
                }
            }
            return least / 1e6 / images.count();
        });
    }

    /** In nanoseconds, of the only thread that the workers have. */
    private static long cpuTime(Workers one) {
        AtomicLong time = new AtomicLong();
        one.forEach(1, task -> time.set(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()));
        return time.get();
    }

    private static void work(int what, Cascade cascade, Images images, Workers one) {
        if (what == FEATURES) {
            one.forEach(1, task -> extract(cascade, images));
        } else if (what == WHOLE) {
            new CascadePredictor(cascade).read(images, one);
        } else {
            new CascadePredictor(cascade.withStages(cascade.stages().subList(0, what + 1), null))
                    .askEveryStage(images, one);
        }
    }

    private static void extract(Cascade cascade, Images images) {
        FeatureExtractor extractor = new FeatureExtractor();
        float[] row = new float[cascade.features().width()];
        Glyph glyph = new Glyph();
        cascade.stages().get(0).members().stream()
                .map(member ->
                        cascade.features().owners(cascade.members().get(member).columns()))
                .flatMap(List::stream)
                .distinct()
                .collect(Collectors.groupingBy(block -> block.glyph().normalisationOr(cascade.normalisation())))
                .forEach((method, blocks) -> {
                    GlyphNormaliser normaliser = new GlyphNormaliser(method);
                    for (int image = 0; image < images.count(); image++) {
                        normaliser.make(images, image, glyph);
                        for (FeatureBlock block : blocks) {
                            int offset = cascade.features().offset(block);
                            extractor.extract(block.set(), glyph, row, offset);
                            cascade.standardiser().apply(row, 0, offset, block.width());
                        }
                    }
                });
    }
}
