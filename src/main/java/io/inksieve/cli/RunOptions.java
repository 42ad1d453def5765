package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.data.DataSource;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The config, data, device and folder of a command that trains one config. */
final class RunOptions {
    @Parameters(paramLabel = "CONFIG", description = "A YAML file, or the name of a stock config such as cascade.")
    private String configName = "";

    @Option(names = "--data", paramLabel = "PATH", description = "A data set to use in place of the config's.")
    private @Nullable Path data;

    @Mixin
    private DeviceOption choice = new DeviceOption();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go; runs/<config> by default.")
    private @Nullable Path out;

    String configName() {
        return configName;
    }

    boolean namesData() {
        return data != null;
    }

    DataSource source(Config config, DataFinder finder) {
        return config.data()
                .view(
                        data != null
                                ? finder.at(data)
                                : finder.named(config.data().set()));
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
