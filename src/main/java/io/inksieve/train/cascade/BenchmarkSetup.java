package io.inksieve.train.cascade;

import io.inksieve.config.Config;
import io.inksieve.config.MlpBasedConfig;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.DeviceImages;
import io.inksieve.device.FeatureTable;
import io.inksieve.device.MlpGroup;
import io.inksieve.hyperparameter.MlpHyperparameters;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import io.inksieve.system.Workers;
import io.inksieve.train.Checkpoint;
import io.inksieve.train.ExpertJob;
import io.inksieve.train.Split;
import io.inksieve.train.data.FeatureRankings;
import io.inksieve.train.data.MemoryEstimator;
import io.inksieve.train.data.StandardisedFeatures;
import io.inksieve.train.data.ViewResolver;
import io.inksieve.train.mlp.MlpTrainer;
import java.util.List;

/** A config's first group, set up as a run would set it up, for benchmarks to train again and again. */
public record BenchmarkSetup(DeviceImages samples, StandardisedFeatures features, ViewResolver views, MlpGroup group)
        implements AutoCloseable {
    /** Of the first levels that wait for no other, the MLPs that train together with the very first. */
    public static BenchmarkSetup of(Config config, DataSet data, Device device) {
        Split split = Split.of(data, config);
        device.reserve(MemoryEstimator.of(config, data, split, StandardisedFeatures.layout(config), 2));
        DeviceImages samples = device.upload(data);
        StandardisedFeatures features = StandardisedFeatures.extract(
                data,
                samples,
                StandardisedFeatures.plan(config, split),
                StandardisedFeatures.layout(config),
                Progress.SILENT);
        ViewResolver views = new ViewResolver(config, features, device, new FeatureRankings(Checkpoint.NONE));
        SeedRun seedRun = new SeedRun(config, split, features, views);
        try (Workers workers = new Workers(1)) {
            List<ExpertJob<MlpBasedConfig>> jobs = seedRun.firstLevels().stream()
                    .filter(level -> seedRun.isReady(level.layer()))
                    .flatMap(level -> level.jobs(workers).stream())
                    .filter(job -> job.config() instanceof MlpBasedConfig)
                    .map(job -> job.as(MlpBasedConfig.class))
                    .toList();
            MlpGroup group = MlpTrainer.firstGroup(jobs)
                    .orElseThrow(() ->
                            new BadInputException("divergences and times need a first level with an mlp on features"));
            return new BenchmarkSetup(samples, features, views, group);
        }
    }

    /** Makes the same glyphs and features once more, and drops them. */
    public void extractAgain() {
        try (FeatureTable table = samples.extract(features.plan(), features.layout(), rows -> {})) {
            table.standardise(features.standardiser());
        }
    }

    /**
     * The multiplications and additions of training the group once, without padding: the first layer has a product
     * forwards and one for its gradient, and the second has a third that carries the error back.
     */
    public double flops() {
        MlpHyperparameters hyperparameters = group.hyperparameters();
        double perSample = group.networks().stream()
                .mapToDouble(network ->
                        2.0 * hyperparameters.hidden() * (2 * network.columns().length + 3 * hyperparameters.classes()))
                .sum();
        return perSample * hyperparameters.samples() * hyperparameters.epochs();
    }

    @Override
    public void close() {
        features.table().close();
        samples.close();
    }
}
