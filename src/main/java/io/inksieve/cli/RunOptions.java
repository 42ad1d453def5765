package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.data.DataSource;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.system.Progress;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The config, data, device and folder of a command that trains one config. */
final class RunOptions {
    @Parameters(paramLabel = "CONFIG", description = "A YAML file, or the name of a stock config such as cascade.")
    private String configName = "";

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private DeviceOption choice = new DeviceOption();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go; runs/<config> by default.")
    private @Nullable Path out;

    String configName() {
        return configName;
    }

    boolean namesData() {
        return data.isGiven();
    }

    /** The config as it applies to the data that is used. */
    Config adapted(Config config, Progress progress) {
        return data.adapted(config, progress);
    }

    DataSource source(Config config, DataFinder finder) {
        return config.data().view(data.source(config.data().set(), finder));
    }

    /** A guard that protects the config's files and the data. */
    OverwriteGuard guard(Config config) {
        return guard(config.data().set());
    }

    OverwriteGuard guard(List<String> sets) {
        return data.protect(new OverwriteGuard().config(configName), sets);
    }

    /** Each set that {@code --data} names. */
    List<DataSource> givenSources(DataFinder finder) {
        return data.paths().stream().map(finder::at).toList();
    }

    DeviceOption device() {
        return choice;
    }

    /** Where the results of the config of this name go. */
    Path folder(String config) {
        return out != null ? out : Path.of("runs", stem(config));
    }

    /** The name of a config without its folder and its suffix. */
    static String stem(String config) {
        return config.replaceAll(".*[/\\\\]|\\.ya?ml$", "");
    }
}
