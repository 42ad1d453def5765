package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.config.NumberConfig;
import io.inksieve.data.DataSource;
import io.inksieve.data.PrefetchingSource;
import io.inksieve.device.Device;
import io.inksieve.experiment.Experiment;
import io.inksieve.experiment.NumberExperiment;
import io.inksieve.experiment.ResumePolicy;
import io.inksieve.metrics.RunMetrics;
import io.inksieve.report.Summary;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import io.inksieve.yaml.ConfigReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "train",
        description = "Train a model from a config, then measure it on the test set.",
        footer = {
            "",
            "Examples:",
            "  inksieve train demo",
            "  inksieve train configs/cascade.yaml --device cuda --seeds 1,2,3",
            "  inksieve train cascade --data my-digits --set experts.net.epochs=20"
        })
final class TrainCommand extends BaseCommand {
    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = {"--seed", "--seeds"},
            paramLabel = "N",
            split = ",",
            description = "The seed, in place of the config's. Several train together, into DIR/seed-N.")
    private List<Long> seeds = new ArrayList<>();

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one key of the config.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--resume", description = "Go on from the checkpoint that an unfinished run left in DIR.")
    private boolean resume;

    @Option(
            names = "--otherwise",
            paramLabel = "CONFIG",
            description = "Train this config instead if the first one's data set cannot be found or downloaded.")
    private @Nullable String otherwise;

    @Override
    public Integer call() {
        if (seeds.stream().distinct().count() < seeds.size()) {
            throw new BadInputException("--seeds names a seed twice");
        }
        if (NumberExperiment.describes(options.configName())) {
            return trainNumbers();
        }
        String name = trainableConfig();
        Path folder = options.folder(name);
        Optional<Config> begun = resume && isStock(name)
                ? ResumePolicy.stockRevision(RunOptions.stem(name), overrides, folder.resolve(Experiment.CHECKPOINT))
                : Optional.empty();
        Config config =
                options.adapted(begun.orElseGet(() -> ConfigReader.read(Config.class, name, overrides)), progress());
        List<Long> runSeeds = seeds.isEmpty() ? List.of(config.seed()) : seeds;
        DataSource source = new PrefetchingSource(options.source(config, finder()));
        options.guard(config).config(name).check(Experiment.outputs(folder, runSeeds));
        List<RunMetrics> runs;
        try (Workers workers = new Workers(threads.count());
                Device device = options.device().open(threads.count(), config.tf32(), progress())) {
            Experiment experiment = new Experiment(device, workers, progress());
            runs = resumable(() -> advice(folder), () -> experiment.run(config, runSeeds, source, folder, resume));
        }
        for (RunMetrics run : runs) {
            out().print((runs.size() > 1 ? "\nSeed " + run.seed() + "\n" : "\n") + Summary.of(run.metrics()));
        }
        if (runs.size() > 1) {
            out().print("\n" + Summary.ofSeeds(runs));
        }
        return 0;
    }

    private int trainNumbers() {
        if (seeds.size() > 1 || otherwise != null) {
            throw new BadInputException(options.configName()
                    + ": a number model takes one seed, and no --otherwise; network.copies trains several networks");
        }
        NumberConfig read = ConfigReader.read(NumberConfig.class, options.configName(), overrides);
        NumberConfig config = seeds.isEmpty() ? read : read.withSeed(seeds.get(0));
        Path folder = options.folder(options.configName());
        options.guard(List.copyOf(config.strings().characters().keySet())).check(Experiment.outputs(folder));
        List<DataSource> given = options.givenSources(finder());
        try (Workers workers = new Workers(threads.count());
                Device device = options.device().open(threads.count(), config.tf32(), progress())) {
            NumberExperiment experiment = new NumberExperiment(config, device, workers, progress());
            out().print("\n"
                    + Summary.of(resumable(() -> advice(folder), () -> experiment.run(given, folder, resume))
                            .metrics()));
        }
        return 0;
    }

    /** There is no checkpoint before training starts, nor once the model is written, when resuming would start anew. */
    static String advice(Path folder) {
        Path checkpoint = folder.resolve(Experiment.CHECKPOINT);
        return Files.isDirectory(checkpoint)
                ? "add --resume to the same command to go on from " + checkpoint
                : "no training was under way, so there is nothing to resume";
    }

    private String trainableConfig() {
        if (otherwise == null || options.namesData()) {
            return options.configName();
        }
        List<String> sets = ConfigReader.read(Config.class, options.configName(), overrides)
                .data()
                .set();
        Optional<String> missing = finder().whyUnavailable(sets);
        if (missing.isEmpty()) {
            return options.configName();
        }
        progress().notice(missing.get());
        progress()
                .notice("training " + otherwise + " instead: the figures below are not those of "
                        + String.join(" + ", sets));
        return otherwise;
    }

    /** Whether the config is a stock one, or a file that says the same as the stock config of its name. */
    private static boolean isStock(String name) {
        String stem = RunOptions.stem(name);
        return ConfigReader.exists(stem + "@1")
                && ConfigReader.read(Config.class, name, List.of())
                        .equals(ConfigReader.read(Config.class, stem, List.of()));
    }
}
