package io.inksieve.bench;

import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;
import io.inksieve.server.Server;
import io.inksieve.server.ServerOptions;
import io.inksieve.system.Environment;
import io.inksieve.system.Workers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The latency of {@code POST /api/read} on real forms, with many clients at once on loopback. */
final class ServerBench {
    private static final int CLIENTS = 16;
    private static final int REQUESTS = 400;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI route;
    private final List<Path> scans;
    private final AtomicInteger failures = new AtomicInteger();

    private ServerBench(String url, List<Path> scans) {
        route = URI.create(url + "/api/read");
        this.scans = scans;
    }

    /** The one argument, if there is one, is the number of timed requests. */
    static void run(List<String> arguments) {
        int requests = arguments.isEmpty() ? REQUESTS : Integer.parseInt(arguments.get(0));
        Path forms = Environment.current().data().resolve("numbers/election-forms");
        ServerOptions options = new ServerOptions(
                forms.resolve("template.yaml"),
                false,
                null,
                Path.of("target/bench-store"),
                "127.0.0.1",
                0,
                null,
                0,
                new ServerOptions.Limits(100 << 20, 1, 1));
        PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        try (Server server = Server.start(options, log);
                Stream<Path> files = Files.list(forms)) {
            new ServerBench(
                            server.url(),
                            files.filter(file -> file.toString().endsWith(".jpg"))
                                    .sorted()
                                    .toList())
                    .measure(requests);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void measure(int requests) {
        // The first requests wait for the JIT. Their failures count, and their times do not.
        latencies(requests / 10);
        long start = System.nanoTime();
        double[] millis = latencies(requests);
        double seconds = (System.nanoTime() - start) / 1e9;
        Arrays.sort(millis);
        TextTable table = new TextTable(
                0, "clients", "requests", "failures", "median, ms", "99th percentile, ms", "pages a second");
        table.row(
                String.valueOf(CLIENTS),
                String.valueOf(requests),
                failures.toString(),
                Formats.fixed(percentile(millis, 0.5), 0),
                Formats.fixed(percentile(millis, 0.99), 0),
                Formats.fixed(requests / seconds, 1));
        System.out.println(table);
    }

    private double[] latencies(int requests) {
        double[] millis = new double[requests];
        try (Workers clients = new Workers(CLIENTS)) {
            clients.forEach(requests, i -> {
                long start = System.nanoTime();
                if (!isRead(scans.get(i % scans.size()))) {
                    failures.incrementAndGet();
                }
                millis[i] = (System.nanoTime() - start) / 1e6;
            });
        }
        return millis;
    }

    private boolean isRead(Path scan) {
        try {
            HttpResponse<String> response = http.send(
                    HttpRequest.newBuilder(route)
                            .POST(HttpRequest.BodyPublishers.ofFile(scan))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            return response.statusCode() == 200 && response.body().contains("\"field\":");
        } catch (IOException broken) {
            return false;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** By nearest rank. */
    private static double percentile(double[] sorted, double share) {
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }
}
