package io.inksieve.data.download;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.inksieve.data.format.IdxFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A local web server whose folders are mirrors, each behaving as its name says. */
final class LoopbackMirrors implements AutoCloseable {
    private final Map<String, byte[]> files;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch pair = new CountDownLatch(2);
    private final HttpServer server;

    LoopbackMirrors(Map<String, byte[]> files) {
        this.files = files;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    URI mirror(String behaviour) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + behaviour + "/");
    }

    List<String> requests() {
        return requests;
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        requests.add(exchange.getRequestURI().toString());
        String[] path = exchange.getRequestURI().getPath().split("/", -1);
        byte[] packed = IdxFiles.gzip(files.get(path[2]));
        switch (path[1]) {
            case "forbidden" -> exchange.sendResponseHeaders(403, -1);
            case "page" -> send(exchange, "<html>Please log in</html>".getBytes(StandardCharsets.UTF_8));
            case "endless" -> send(exchange, new byte[1 << 20]);
            case "plain" -> send(exchange, files.get(path[2]));
            case "moved" -> redirect(exchange, "../good/" + path[2]);
            case "circle" -> redirect(exchange, path[2]);
            case "astray" -> redirect(exchange, "not an address");
            case "cut", "stall" -> {
                exchange.sendResponseHeaders(200, packed.length);
                exchange.getResponseBody().write(packed, 0, packed.length / 2);
                exchange.getResponseBody().flush();
                Thread.sleep(path[1].equals("stall") ? Long.MAX_VALUE : 0);
            }
            case "resumed", "spliced" -> inTwoHalves(exchange, packed, path[1].equals("spliced"));
            case "paired" -> {
                pair.countDown();
                pair.await();
                send(exchange, packed);
            }
            default -> send(exchange, packed);
        }
    }

    private static void send(HttpExchange exchange, byte[] body) throws IOException {
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
    }

    private static void inTwoHalves(HttpExchange exchange, byte[] body, boolean spoilt) throws IOException {
        int half = body.length / 2;
        exchange.getResponseHeaders().add("ETag", "\"same\"");
        if (exchange.getRequestHeaders().containsKey("Range")) {
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + half + "-" + (body.length - 1) + "/" + body.length);
            exchange.sendResponseHeaders(206, body.length - half);
            exchange.getResponseBody().write(spoilt ? new byte[body.length] : body, half, body.length - half);
        } else {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body, 0, half);
            exchange.getResponseBody().flush();
        }
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        exchange.sendResponseHeaders(302, -1);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
