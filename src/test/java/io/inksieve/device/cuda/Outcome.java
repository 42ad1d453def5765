package io.inksieve.device.cuda;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How a command ended. */
public record Outcome(int status, String out, String err) {
    /** Runs inksieve in this JVM. */
    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err, true),
                words(Stream.of(arguments)).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs a class in a new JVM, which knows of no CUDA libraries but those that {@code variables} lead to. */
    public static Outcome ofJvm(Path scratch, Map<String, String> variables, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        return ofJvm(scratch, List.of(), variables, main, arguments);
    }

    /** Likewise, with folders whose resources take the place of ours. */
    static Outcome ofJvm(
            Path scratch, List<Path> overlays, Map<String, String> variables, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        String classPath =
                overlays.stream().map(folder -> folder + File.pathSeparator).collect(joining())
                        + System.getProperty("java.class.path");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<Object> command =
                new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words(command.stream()));
        builder.environment()
                .keySet()
                .removeAll(List.of("LD_LIBRARY_PATH", "INKSIEVE_CUDA_LIBS", "CUDA_HOME", "CUDA_PATH"));
        builder.environment().putAll(variables);
        return await(builder, scratch);
    }

    static Outcome ofProgram(Path scratch, Object... command) throws IOException, InterruptedException {
        return await(new ProcessBuilder(words(Stream.of(command))), scratch);
    }

    private static List<String> words(Stream<Object> values) {
        return values.map(String::valueOf).toList();
    }

    private static Outcome await(ProcessBuilder builder, Path scratch) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        Process child =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(child.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
        } finally {
            child.destroyForcibly();
        }
        return new Outcome(child.exitValue(), Files.readString(out), Files.readString(err));
    }

    public Outcome succeeded() {
        assertThat(status).as(out + err).isZero();
        return this;
    }

    /** The one line with which a command gave up, with exit status 1 and no stack trace. */
    String complaint() {
        assertThat(status).as(err).isOne();
        List<String> fromTheComplaint =
                err.lines().dropWhile(line -> !line.startsWith("inksieve: ")).toList();
        assertThat(fromTheComplaint).as(err).hasSize(1);
        return fromTheComplaint.get(0);
    }
}
