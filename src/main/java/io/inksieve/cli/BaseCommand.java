package io.inksieve.cli;

import io.inksieve.report.markup.Formats;
import io.inksieve.system.Environment;
import io.inksieve.system.Progress;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: results on standard output, progress on standard error. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final Progress progress() {
        return new ConsoleProgress(err(), Boolean.getBoolean("inksieve.terminal"));
    }

    final DataFinder finder() {
        return new DataFinder(Environment.current(), progress());
    }

    /** Runs work that keeps a checkpoint. If Ctrl-C ends the process first, the user gets the advice of that moment. */
    final <T> T resumable(Supplier<String> advice, Supplier<T> work) {
        PrintWriter err = err();
        Thread farewell = new Thread(() -> err.println("\ninksieve: stopped; " + Formats.printable(advice.get())));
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
