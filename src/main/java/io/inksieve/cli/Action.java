package io.inksieve.cli;

import io.inksieve.config.Config;
import io.inksieve.config.DataConfig;
import io.inksieve.data.DataSource;
import io.inksieve.data.DataSources;
import io.inksieve.data.Selection;
import io.inksieve.model.Model;
import io.inksieve.report.Figures;
import io.inksieve.setting.yaml.ConfigReader;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: results on standard output, progress on standard error. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class Action implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final Progress progress() {
        return new ConsoleProgress(spec.commandLine().getErr(), Boolean.getBoolean("inksieve.terminal"));
    }

    final DataSource named(List<String> sets) {
        return DataSources.mixed(sets, Environment.current(), progress());
    }

    /** Runs work that keeps a checkpoint. If Ctrl-C ends the process first, the user is told how to go on. */
    final <T> T resumable(String advice, Supplier<T> work) {
        PrintWriter err = spec.commandLine().getErr();
        Thread farewell = new Thread(() -> err.println("\ninksieve: stopped; " + Figures.printable(advice)));
        Runtime.getRuntime().addShutdownHook(farewell);
        try {
            return work.get();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(farewell);
            } catch (IllegalStateException ending) {
                // The process is already ending, so the hook runs.
            }
        }
    }

    final Optional<String> whyUnavailable(List<String> sets) {
        return sets.stream()
                .flatMap(set -> DataSources.whyUnavailable(set, Environment.current(), progress()).stream())
                .findFirst();
    }

    /** The data with the classes that the model was trained on, kept and merged as its config says. */
    final DataSource data(Path given, Model model) {
        DataSource source = data(given);
        DataConfig trained;
        try {
            trained = ConfigReader.parse(Config.class, "the model's config", model.config(), List.of())
                    .data();
        } catch (BadInputException newer) {
            // A later release's config need not parse for its model to work. Classes that then do not fit are refused.
            return source;
        }
        if (!trained.classes().isEmpty()) {
            progress()
                    .notice("taking only the images of the model's "
                            + trained.classes().size() + " classes");
        }
        return trained.classes().isEmpty() && trained.merge().isEmpty()
                ? source
                : new Selection(source, trained.classes(), trained.merge(), null, false);
    }

    /** The data of a config, or {@code given} in its place. */
    final DataSource data(@Nullable Path given, DataConfig config) {
        return config.view(given != null ? data(given) : named(config.set()));
    }

    /** Where a config's results go, unless a folder is {@code given}. */
    static Path folder(@Nullable Path given, String config) {
        return given != null ? given : Path.of("runs", config.replaceAll(".*[/\\\\]|\\.ya?ml$", ""));
    }

    /** The data at a path or, for a bare word that is no path, the data set of that name. */
    final DataSource data(Path given) {
        return Files.exists(given)
                        || given.getParent() != null
                        || given.toString().contains(".")
                ? DataSources.at(given)
                : DataSources.named(given.toString(), Environment.current(), progress());
    }
}
