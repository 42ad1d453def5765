package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardTest {
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    Path folder;

    @Test
    void foreignHostsAndOriginsAreRefused() throws IOException {
        try (RunningServer server = RunningServer.of("--number")) {
            Client client = new Client(server.url());
            for (String host : List.of("rebound.example", "localhost.example:80", "127.0.0.1.example", "192.0.2.1")) {
                assertThat(client.statusLine("GET /api/export.csv HTTP/1.1\nHost: " + host))
                        .as(host)
                        .contains("403");
            }
            for (String host : List.of("localhost", "LOCALHOST:9", "127.0.0.1:9", "[::1]:9")) {
                assertThat(client.statusLine("GET /api/export.csv HTTP/1.1\nHost: " + host))
                        .as(host)
                        .contains("200");
            }
            for (String origin :
                    List.of("https://other.example", "null", "http://127.0.0.1:1", server.url() + ".example")) {
                client.post("/api/documents", Scans.number("1", 1), "Origin", origin)
                        .error(403);
            }
            assertThat(client.json("/api/documents")).isEmpty();
            client.post("/api/documents", Scans.number("1", 1), "Origin", server.url())
                    .expect(201);
            for (String path : List.of("/health", "/api/export.csv", "/no/such")) {
                Client.Reply reply = client.get(path);
                assertThat(reply.header("Content-Security-Policy"))
                        .contains("default-src 'self'", "frame-ancestors 'none'");
                assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
                assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
            }
        }
    }

    @Test
    void aTokenOrItsCookieIsNeededForAllButHealthAndThePagesFiles() throws IOException {
        try (RunningServer server = RunningServer.of(
                "--number", "--token-file", Files.writeString(folder.resolve("token"), TOKEN + "\n"))) {
            Client client = new Client(server.url());
            for (String path : List.of(
                    "/api/documents",
                    "/api/export.csv",
                    "/api/documents/",
                    "/openapi.json",
                    "/ui/state",
                    "/ui/fields/1.png")) {
                client.get(path).error(401);
                client.get(path, "Authorization", "Bearer " + TOKEN.substring(1))
                        .error(401);
            }
            client.get("/health").expect(200);
            client.get("/none.js").error(404);
            client.get("/ui/state", "Authorization", "Bearer " + TOKEN).expect(200);
            client.post("/ui/login", Map.of("token", "wrong")).error(401);

            String cookie =
                    client.post("/ui/login", Map.of("token", TOKEN)).expect(200).header("Set-Cookie");

            assertThat(cookie).contains("HttpOnly", "SameSite=Strict").doesNotContain(TOKEN);
            String pair = cookie.substring(0, cookie.indexOf(';'));
            client.get("/ui/state", "Cookie", pair).expect(200);
            client.get("/ui/state", "Cookie", pair + "0").error(401);
            client.get("/ui/state", "Cookie", pair, "Origin", "https://other.example")
                    .error(403);
        }
    }

    /** The address is only judged: nothing is bound. */
    @Test
    void anAddressThatIsNotLoopbackNeedsAToken() {
        for (String host : List.of("0.0.0.0", "::", "192.0.2.1")) {
            assertThatThrownBy(() -> new Guard(host, null).address()).hasMessageContaining("needs a token");
            assertThat(new Guard(host, TOKEN).address().isLoopbackAddress()).isFalse();
        }
    }

    @Test
    void aBodyOverTheLimitsGets413() throws IOException {
        try (RunningServer server = RunningServer.of("--number", "--max-megabytes=1", "--max-pages=2")) {
            Client client = new Client(server.url());
            for (String route : List.of("/api/read", "/api/documents", "/ui/review/claim")) {
                assertThat(client.statusLine(
                                "POST " + route + " HTTP/1.1\nHost: localhost\nContent-Length: 5000000000"))
                        .contains("413");
                client.send(
                                "POST",
                                route,
                                HttpRequest.BodyPublishers.ofInputStream(
                                        () -> new ByteArrayInputStream(new byte[(1 << 20) + 1])))
                        .error(413);
            }
            assertThat(client.offer("sent before the answer is read", new byte[30 << 20])
                            .error(413))
                    .contains("1048576 bytes");
            assertThat(client.offer("three.pdf", Scans.numbers(folder, 1, List.of("1", "2", "3")))
                            .error(413))
                    .contains("3 pages");
            client.upload("two.pdf", Scans.numbers(folder, 1, List.of("1", "2")));
        }
    }

    @Test
    void aFullQueueGets429UntilItHasRoom() {
        try (RunningServer server = RunningServer.of("--number", "--max-queue=1")) {
            Client client = new Client(server.url());
            byte[] late = Scans.number("1", 1);
            String busy = client.upload("long.pdf", Scans.numbers(folder, 1, Collections.nCopies(300, "1234567890")));

            assertThat(client.offer("late.png", late).expect(429).header("Retry-After"))
                    .matches("[0-9]+");
            client.delete(busy).expect(204);
            client.read("late.png", late);
        }
    }

    @Test
    void whatStopsTheStartIsSaidInOneLine() throws IOException {
        Path store = folder.resolve("store");
        try (RunningServer server = RunningServer.of("--number")) {
            int port = URI.create(server.url()).getPort();
            assertThat(Run.of("serve", "--number", "--store", store, "--port", port)
                            .complaint(1))
                    .contains("port " + port, "in use");
            assertThat(Run.of("serve", "--store", server.store(), "--port=0").complaint(1))
                    .contains("another server");
        }
        Path weak = Files.writeString(folder.resolve("token"), "short");
        assertThat(Run.of("serve", "--store", store, "--token-file", weak).complaint(2))
                .contains(weak.toString());
        assertThat(Run.of("serve", "--store", store, "--number", "--form", weak).complaint(2))
                .contains("not both");
        assertThat(Run.of("serve", "--store", store, "--form", weak).complaint(2))
                .contains(weak.toString());
        assertThat(Run.of("serve", "--store", store, "--model", weak).complaint(2))
                .contains("not an inksieve model");
        assertThat(Run.of("serve", "--store", weak).complaint(2)).contains("cannot keep a store there");
    }
}
