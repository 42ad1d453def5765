package io.inksieve.server;

import io.inksieve.cli.Main;
import io.inksieve.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code inksieve serve} in a process of its own, on a free port of 127.0.0.1. */
record ServerProcess(Process process, Client client, Path log) implements AutoCloseable {
    /** With {@code --number}. Its store and its temporary folder are in {@code folder}. */
    static ServerProcess start(Path folder) throws IOException {
        List<String> command = Run.javaCommand(
                List.of(
                        // As in the launcher: without it, Java 24 and later warn when SQLite loads.
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Xmx256m",
                        "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp"))),
                Main.class,
                "serve",
                "--number",
                "--audit=1",
                "--port=0",
                "--store",
                folder.resolve("store"));
        return start(folder, command);
    }

    /** Runs any {@code serve} command, with its log in {@code folder}. */
    static ServerProcess start(Path folder, List<String> command) throws IOException {
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        String url = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (url == null || !url.startsWith("http://127.0.0.1:")) {
            process.destroyForcibly();
            throw new AssertionError("the first line is " + url + ": " + Files.readString(log));
        }
        return new ServerProcess(process, new Client(url), log);
    }

    /** As {@code kill -9}. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
