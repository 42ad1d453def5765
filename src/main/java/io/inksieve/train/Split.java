package io.inksieve.train;

import io.inksieve.cascade.OperatingTarget;
import io.inksieve.config.Config;
import io.inksieve.config.DataConfig;
import io.inksieve.data.DataSet;
import io.inksieve.data.GroupedSplit;
import io.inksieve.data.Groups;
import io.inksieve.math.RandomStream;
import io.inksieve.system.Progress;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which training images serve which purpose. Each class is split alike, copies stay together, and each part is in random order.
 *
 * @param calibration empty unless the config asks for a bound on errors; whole writers, if all are known and they are enough
 */
public record Split(int[] fit, int[] validation, int[] calibration) {
    public static Split of(DataSet data, Config config) {
        return of(data, copies(data, config), config, Progress.SILENT);
    }

    /** One for each seed's config. A run that resumes keeps those that it began with. */
    public static List<Split> of(DataSet data, List<Config> configs, Checkpoint checkpoint, Progress progress) {
        if (checkpoint.isResuming()) {
            return checkpoint
                    .load(
                            Checkpoint.SPLITS,
                            in -> in.list(() -> new Split(in.integers(), in.integers(), in.integers())))
                    .orElseGet(() -> configs.stream()
                            .map(config -> byGroup(data, Groups.singletons(data.size()), config))
                            .toList());
        }
        Groups copies = copies(data, configs.get(0));
        List<Split> splits = configs.stream()
                .map(config -> of(data, copies, config, progress))
                .toList();
        checkpoint.save(
                Checkpoint.SPLITS,
                out -> out.list(
                        splits,
                        split -> out.integers(split.fit)
                                .integers(split.validation)
                                .integers(split.calibration)));
        return splits;
    }

    private static Split of(DataSet data, Groups copies, Config config, Progress progress) {
        if (config.maxError() != null) {
            return withCalibration(data, copies, config);
        }
        Split grouped = byGroup(data, copies, config);
        if (grouped.validation.length > 0) {
            return grouped;
        }
        Split plain = byGroup(data, Groups.singletons(data.size()), config);
        if (plain.validation.length > 0) {
            progress.notice(
                    "each class is copies of one image, so validation repeats the images to fit and measures nothing");
        }
        return plain;
    }

    private static Split withCalibration(DataSet data, Groups copies, Config config) {
        int[] order = order(data, config);
        if (IntStream.of(order).anyMatch(image -> data.metadata().get(image).writer() == null)) {
            return byGroup(data, copies, config);
        }
        DataConfig shares = config.data();
        Groups writers = copies.joinedByWriter(data.metadata().subList(0, order.length));
        GroupedSplit outer = GroupedSplit.of(data, writers, true, order, shares.calibration());
        if (IntStream.of(outer.heldOut(0))
                        .map(image -> writers.ids()[image])
                        .distinct()
                        .count()
                < OperatingTarget.MaxError.LEAST_WRITERS) {
            // The promise will be per image, and for that the images must be drawn one by one.
            return byGroup(data, copies, config);
        }
        GroupedSplit inner =
                GroupedSplit.of(data, copies, false, outer.fit(), shares.validation() / (1 - shares.calibration()));
        return new Split(inner.fit(), inner.heldOut(0), outer.heldOut(0));
    }

    private static Split byGroup(DataSet data, Groups groups, Config config) {
        DataConfig shares = config.data();
        GroupedSplit split = GroupedSplit.of(
                data,
                groups,
                false,
                order(data, config),
                shares.validation(),
                config.maxError() == null ? 0 : shares.calibration());
        return new Split(split.fit(), split.heldOut(0), split.heldOut(1));
    }

    private static Groups copies(DataSet data, Config config) {
        int size = size(data, config);
        return Groups.ofCopies(
                size == data.size()
                        ? data.images()
                        : data.images().select(IntStream.range(0, size).toArray()));
    }

    private static int[] order(DataSet data, Config config) {
        return RandomStream.of(config.seed(), "split").sample(size(data, config), size(data, config));
    }

    private static int size(DataSet data, Config config) {
        Integer limit = config.data().limit();
        return limit == null ? data.size() : Math.min(limit, data.size());
    }
}
