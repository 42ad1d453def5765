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

    final DataFinder finder() {
        return new DataFinder(Environment.current(), progress());
    }

    /** Runs work that keeps a checkpoint. If Ctrl-C ends the process first, the user gets the advice of that moment. */
    final <T> T resumable(Supplier<String> advice, Supplier<T> work) {
        PrintWriter err = spec.commandLine().getErr();
        Thread farewell = new Thread(() -> err.println("\ninksieve: stopped; " + Figures.printable(advice.get())));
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
}
