package io.inksieve.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code inksieve serve} in this JVM, on a free port of 127.0.0.1. */
public final class RunningServer implements AutoCloseable {
    private final StringWriter log = new StringWriter();
    private final Path store;
    private final boolean ownsStore;
    private final Thread thread;
    private final String url;

    private RunningServer(Object... arguments) {
        List<String> words = new ArrayList<>(List.of("serve", "--port", "0"));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ownsStore = !words.contains("--store");
        if (ownsStore) {
            Collections.addAll(words, "--store", temporaryFolder().toString());
        }
        store = Path.of(words.get(words.indexOf("--store") + 1));
        CompletableFuture<String> firstLine = new CompletableFuture<>();
        PrintWriter out = new PrintWriter(new StringWriter() {
            @Override
            public void flush() {
                firstLine.complete(toString().strip());
            }
        });
        thread = new Thread(() -> Main.run(out, new PrintWriter(log, true), words.toArray(String[]::new)), "serve");
        thread.start();
        url = firstLine.orTimeout(2, TimeUnit.MINUTES).join();
        assertThat(url).as("the server starts: %s", log).startsWith("http://127.0.0.1:");
    }

    /** Takes the arguments of {@code serve}, each as its text. Without {@code --store} the store is a temporary one. */
    public static RunningServer of(Object... arguments) {
        return new RunningServer(arguments);
    }

    /** Such as {@code http://127.0.0.1:4567}, without a closing slash. */
    public String url() {
        return url;
    }

    public Path store() {
        return store;
    }

    /** Stops it, and fails if it has logged a bug. */
    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
            if (ownsStore) {
                try (Stream<Path> files = Files.walk(store)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException | InterruptedException fault) {
            throw new IllegalStateException(fault);
        }
        assertThat(log.toString()).as("the server's log").isEmpty();
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("inksieve-store");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
