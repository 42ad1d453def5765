package io.inksieve.train;

import io.inksieve.config.Config;
import io.inksieve.data.DataSet;
import io.inksieve.device.Device;
import io.inksieve.device.Regimen;
import io.inksieve.device.Samples;
import io.inksieve.device.Table;
import io.inksieve.device.Wave;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Progress;
import java.util.List;

/** A config's first wave, set up as a run would set it up, for benchmarks to train again and again. */
public record FirstWave(Samples samples, Features features, Views views, Wave wave) implements AutoCloseable {
    /** Of the first levels that wait for no other, the MLPs that train together with the very first. */
    public static FirstWave of(Config config, DataSet data, Device device) {
        Split split = Split.of(data, config);
        device.reserve(Workloads.of(config, data, split, Features.layout(config), 2));
        Samples samples = device.upload(data);
        Features features =
                Features.extract(data, samples, Features.plan(config, split), Features.layout(config), Progress.SILENT);
        Views views = new Views(config, features, device);
        Replica replica = new Replica(config, split, features, views);
        List<Seat> seats = replica.firstLevels().stream()
                .filter(level -> replica.isReady(level.layer()))
                .flatMap(level -> level.seats().stream())
                .toList();
        List<Lesson> lessons = MlpWaves.waves(MlpWaves.lessons(seats)).stream()
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("divergences and times need a first level with an mlp on features"));
        return new FirstWave(samples, features, views, MlpWaves.wave(lessons));
    }

    /** Makes the same glyphs and features once more, and drops them. */
    public void extractAgain() {
        try (Table table = samples.extract(features.plan(), features.layout(), rows -> {})) {
            table.standardise(features.scaling());
        }
    }

    /**
     * The multiplications and additions of training the wave once, without padding: the first layer has a product
     * forwards and one for its gradient, and the second has a third that carries the error back.
     */
    public double flops() {
        Regimen regimen = wave.regimen();
        double perSample = wave.networks().stream()
                .mapToDouble(network -> 2.0 * regimen.hidden() * (2 * network.columns().length + 3 * regimen.classes()))
                .sum();
        return perSample * regimen.samples() * regimen.epochs();
    }

    @Override
    public void close() {
        features.table().close();
        samples.close();
    }
}
