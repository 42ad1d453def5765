package io.inksieve.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What one {@code inksieve} command returned and printed. */
public record Run(int status, String out, String err) {
    /** Runs it in this JVM. Each argument is taken as its text. */
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words(arguments));
        return new Run(status, out.toString(), err.toString());
    }

    /** Runs {@code main} in a new JVM that has only the given options, keeping its output in {@code folder}. */
    public static Run inJvm(Path folder, List<String> options, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        return ofProcess(folder, javaCommand(options, main, arguments));
    }

    public static List<String> javaCommand(List<String> options, Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Collections.addAll(command, "-cp", System.getProperty("java.class.path"), main.getName());
        Collections.addAll(command, words(arguments));
        return command;
    }

    public static Run ofProcess(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the JVM ends").isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }

    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Checks for the status, no result, no stack trace and one last line of complaint, which it returns. */
    public String complaint(int expectedStatus) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception", "\tat ");
        assertThat(err.lines().filter(line -> line.startsWith("inksieve: "))).hasSize(1);
        String last = err.lines().reduce("", (earlier, later) -> later);
        assertThat(last).startsWith("inksieve: ");
        return last;
    }

    private static String[] words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }
}
