package io.inksieve.cli;

import io.inksieve.report.markup.Formats;
import io.inksieve.system.AtomicFile;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Resources;
import io.inksieve.system.SetupException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code inksieve} command. */
@Command(
        name = "inksieve",
        description = "Trains handwritten-digit recognisers that know when not to answer.",
        subcommands = {
            TrainCommand.class,
            TuneCommand.class,
            EvaluateCommand.class,
            ReadCommand.class,
            ServeCommand.class,
            CalibrateCommand.class,
            ExportCommand.class,
            FeaturesCommand.class,
            ReproduceCommand.class,
            AnalyzeCommand.class,
            InspectCommand.class,
            BenchCommand.class,
            DoctorCommand.class,
            CommandLine.HelpCommand.class
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        versionProvider = Main.Version.class)
public final class Main {
    static final String UNWRITTEN = "cannot write the results: the pipe is closed or the disk is full";

    private Main() {}

    public static void main(String[] arguments) {
        // System.out would hide a closed pipe or a full disk.
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::stopWriting));
        System.exit(run(out, err, Arguments.restored(arguments)));
    }

    /** Runs one command and returns its exit status: 0, 2 for wrong usage or bad input, 1 for anything else. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Arguments::path)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, ignored) -> misused(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
        try {
            int status = line.execute(arguments);
            if (status == ExitCode.OK && out.checkError()) {
                say(err, UNWRITTEN);
                return ExitCode.SOFTWARE;
            }
            return status;
        } catch (OutOfMemoryError full) {
            say(err, "out of memory: raise the Java heap with INKSIEVE_JAVA_OPTS=-Xmx<size>");
            return ExitCode.SOFTWARE;
        } finally {
            out.flush();
        }
    }

    private static int misused(ParameterException fault, PrintWriter err) {
        CommandLine command = fault.getCommandLine();
        if (command.getParent() == null && !(fault instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        String hint = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "did you mean '" + unmatched.getSuggestions().get(0) + "'?"
                : "see '" + command.getCommandSpec().qualifiedName() + " --help'";
        say(err, fault.getMessage() + "; " + hint);
        return ExitCode.USAGE;
    }

    /** Anything but our two exceptions is a bug of ours, and its stack trace is what a report needs. */
    private static int failed(Exception fault, PrintWriter err) throws Exception {
        if (!(fault instanceof BadInputException || fault instanceof SetupException)) {
            throw fault;
        }
        say(err, String.valueOf(fault.getMessage()));
        return fault instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static void say(PrintWriter err, String line) {
        err.println("inksieve: " + Formats.printable(line));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"inksieve " + Resources.version()};
        }
    }
}
