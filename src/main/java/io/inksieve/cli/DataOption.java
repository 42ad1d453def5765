package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.config.DataConfig;
import io.inksieve.data.DataSource;
import io.inksieve.data.format.PathText;
import io.inksieve.experiment.OverwriteGuard;
import io.inksieve.system.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --data} option, whose data sets stand in for those that a config names. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "PATH",
            description = "A data set to use in place of the config's. Give it several times to mix sets.")
    private List<Path> paths = new ArrayList<>();

    boolean isGiven() {
        return !paths.isEmpty();
    }

    DataSource source(List<String> sets, DataFinder finder) {
        return isGiven() ? finder.at(paths) : finder.named(sets);
    }

    OverwriteGuard protect(OverwriteGuard guard, List<String> sets) {
        paths.forEach(guard::data);
        return isGiven() ? guard : guard.dataSets(sets);
    }

    /** Training applies {@code data.repeat} by position, which in another mixture would weight the wrong set. */
    Config adapted(Config config, Progress progress) {
        DataConfig data = config.data();
        if (paths.size() < 2
                || data.repeat().isEmpty()
                || paths.stream().map(PathText::name).toList().equals(data.set())) {
            return config;
        }
        progress.notice("data.repeat is left out: it is for " + String.join(" + ", data.set())
                + ", and --data names other sets");
        return config.withData(data.withoutRepeat());
    }

    List<Path> paths() {
        return List.copyOf(paths);
    }
}
