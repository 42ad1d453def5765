package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Talks to a server that the test has started. A broken connection is an {@link UncheckedIOException}. */
final class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String url;

    record Reply(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() {
            return parse(text());
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        Reply expect(int status) {
            assertThat(status()).as(text()).isEqualTo(status);
            return this;
        }

        /** Checks the status, and returns the line that says why. */
        String error(int status) {
            return expect(status).json().get("error").asText();
        }
    }

    Client(String url) {
        this.url = url;
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException fault) {
            throw new AssertionError(json, fault);
        }
    }

    static List<JsonNode> items(JsonNode list) {
        return list.valueStream().toList();
    }

    static void await(BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("it happens in the end").isNegative();
            try {
                Thread.sleep(20);
            } catch (InterruptedException fault) {
                throw new IllegalStateException(fault);
            }
        }
    }

    Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, body)
                .timeout(PATIENCE);
        try {
            return new Reply(HTTP.send(
                    (headers.length > 0 ? request.headers(headers) : request).build(),
                    HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        } catch (InterruptedException fault) {
            throw new IllegalStateException(fault);
        }
    }

    /** Sends the head of a request as it is written. */
    Socket open(String head) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write((head.replace("\n", "\r\n") + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    static BufferedReader lines(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
    }

    /** The first line of the answer to a request that has only this head. */
    String statusLine(String head) throws IOException {
        try (Socket socket = open(head)) {
            return lines(socket).readLine();
        }
    }

    Reply get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    JsonNode json(String path) {
        return get(path).expect(200).json();
    }

    Reply post(String path, byte[] body, String... headers) {
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body), headers);
    }

    Reply post(String path, Map<String, ?> json) {
        return post(path, Http.json(json).getBytes(StandardCharsets.UTF_8));
    }

    Reply delete(String document) {
        return send("DELETE", "/api/documents/" + document, HttpRequest.BodyPublishers.noBody());
    }

    Reply offer(String name, byte[] file) {
        return post("/api/documents?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), file);
    }

    /** Returns the document's id. */
    String upload(String name, byte[] file) {
        return offer(name, file).expect(201).json().get("id").asText();
    }

    /** The document, once it has been read. */
    JsonNode document(String id) {
        await(() -> !json("/api/documents/" + id).get("status").asText().equals("queued"));
        return json("/api/documents/" + id);
    }

    /** Uploads a file and waits until it has been read. */
    String read(String name, byte[] file) {
        return document(upload(name, file)).get("id").asText();
    }

    List<JsonNode> claim(String session, int count) {
        return items(post("/ui/review/claim", Map.of("session", session, "count", count))
                .expect(200)
                .json()
                .get("items"));
    }

    Reply reopen(String session, String document, int page, String field) {
        return post(
                "/ui/review/reopen", Map.of("session", session, "document", document, "page", page, "field", field));
    }

    Reply answer(String session, JsonNode item, Map<String, ?> keys) {
        Map<String, Object> body = new HashMap<>(keys);
        body.putAll(Map.of("reviewer", "Reviewer " + session, "session", session, "version", item.get("version")));
        return post("/ui/review/" + item.get("id").asText(), body);
    }

    Reply answer(String session, JsonNode item, String label) {
        return answer(session, item, Map.of("label", label));
    }

    /** Sets a field of a document's first page. */
    void correct(String session, String document, String field, String label) {
        answer(session, reopen(session, document, 1, field).expect(200).json(), label)
                .expect(200);
    }

    Reply undo(String session) {
        return post("/ui/review/undo", Map.of("reviewer", "Reviewer " + session, "session", session));
    }

    List<String> csv() {
        return get("/api/export.csv").expect(200).text().lines().toList();
    }
}
