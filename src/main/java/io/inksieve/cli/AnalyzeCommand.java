package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.data.DataSource;
import io.inksieve.device.Device;
import io.inksieve.experiment.analysis.Analyzer;
import io.inksieve.metrics.ExpertAnalysis;
import io.inksieve.report.AnalysisSummary;
import io.inksieve.report.markup.Formats;
import io.inksieve.system.Workers;
import io.inksieve.yaml.ConfigReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "analyze",
        description = "Compare a config's experts on validation data, and choose which to keep.",
        footer = {
            "",
            "Examples:",
            "  inksieve analyze cascade",
            "  inksieve analyze papers/zhang2006/hybrid-sets --set data.validation=0.2"
        })
final class AnalyzeCommand extends BaseCommand {
    @Mixin
    private RunOptions options = new RunOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The seed, in place of the config's.")
    private @Nullable Long seed;

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one key of the config.")
    private List<String> overrides = new ArrayList<>();

    @Override
    public Integer call() {
        String configName = options.configName();
        Config config = options.adapted(ConfigReader.read(Config.class, configName, overrides), progress());
        Analyzer.requireComparable(config, configName);
        Path folder = options.folder(configName);
        Path selected = folder.resolve(Analyzer.SELECTED);
        DataSource source = options.source(config, finder());
        options.guard(config).check(Analyzer.outputs(folder));
        ExpertAnalysis analysis;
        try (Workers workers = new Workers(threads.count());
                Device device = options.device().open(threads.count(), config.tf32(), progress())) {
            analysis = new Analyzer(device, workers, progress())
                    .run(seed != null ? config.withSeed(seed) : config, source, folder);
        }
        out().print("\n" + AnalysisSummary.of(analysis) + "\nTo train the experts to keep, give "
                + Formats.printable(selected.toString()) + " to 'inksieve train'"
                + (options.namesData() ? ", with the same --data" : "") + ".\n");
        return 0;
    }
}
