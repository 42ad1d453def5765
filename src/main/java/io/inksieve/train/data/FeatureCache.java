package io.inksieve.train.data;

import io.inksieve.config.Config;
import io.inksieve.config.DataConfig;
import io.inksieve.data.DataSet;
import io.inksieve.device.DeviceImages;
import io.inksieve.feature.FeatureBlock;
import io.inksieve.feature.FeatureLayout;
import io.inksieve.image.Distortion;
import io.inksieve.image.Normalisation;
import io.inksieve.train.Split;
import io.inksieve.train.TrainingContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Owns a run's images and feature tables on the device, and keeps them for the next run if that wants the same glyphs.
 * Feature sets that a run does not read make no difference to its experts.
 */
public final class FeatureCache implements AutoCloseable {
    private final List<FeatureBlock> always;
    private final List<StandardisedFeatures> tables = new ArrayList<>();
    private @Nullable DeviceImages samples;
    private @Nullable Key key;

    /** The data is compared by identity. */
    private record Key(
            DataSet data,
            DataConfig split,
            List<Long> seeds,
            Normalisation normalisation,
            int copies,
            Distortion distortion,
            FeatureLayout layout) {}

    /** Every table will hold the feature sets that later runs will {@code always} find in it, besides its own run's. */
    public FeatureCache(Collection<FeatureBlock> always) {
        this.always = List.copyOf(always);
    }

    /** A table for each of {@code configs}, which differ only in their seeds. */
    public List<StandardisedFeatures> tables(
            DataSet data, List<Config> configs, List<Split> splits, TrainingContext context) {
        Config config = configs.get(0);
        FeatureLayout layout = FeatureLayout.ofBlocks(
                Stream.concat(always.stream(), StandardisedFeatures.layout(config).blocks().stream())
                        .toList());
        List<Long> seeds = configs.stream().map(Config::seed).toList();
        Key wanted = new Key(
                data, config.data(), seeds, config.normalisation(), config.copies(), config.distortion(), layout);
        if (!wanted.equals(key)) {
            close();
            AugmentedDataSet augmented = context.timer().time("load", () -> AugmentedDataSet.of(data, configs, splits));
            context.device()
                    .reserve(MemoryEstimator.of(
                            config, augmented.data(), augmented.splits().get(0), layout, configs.size()));
            context.timer().run("features", () -> extract(augmented, configs, layout, context));
            key = wanted;
        }
        return List.copyOf(tables);
    }

    private void extract(
            AugmentedDataSet augmented, List<Config> configs, FeatureLayout layout, TrainingContext context) {
        DeviceImages uploaded = context.device().upload(augmented.data());
        samples = uploaded;
        for (int i = 0; i < configs.size(); i++) {
            tables.add(StandardisedFeatures.extract(
                    augmented.data(),
                    uploaded,
                    StandardisedFeatures.plan(configs.get(i), augmented.splits().get(i)),
                    layout,
                    context.progress()));
        }
    }

    @Override
    public void close() {
        tables.forEach(features -> features.table().close());
        tables.clear();
        if (samples != null) {
            samples.close();
        }
        samples = null;
        key = null;
    }
}
