package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.system.Workers;
import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the server has acknowledged outlasts its process and a full disk. */
@EnabledOnOs(OS.LINUX)
class CrashTest {
    private static final int KILLS = 4;
    private static final List<String> PAGES = List.of("1", "2", "3");

    @TempDir
    Path folder;

    private final Map<String, byte[]> uploads = new ConcurrentHashMap<>();
    /** By the document's id and the page. */
    private final Map<List<String>, String> corrections = new ConcurrentHashMap<>();

    private final AtomicInteger serial = new AtomicInteger();

    @Test
    void killedAgainAndAgainDuringUploadsAndReviewsItLosesNothing() throws IOException {
        byte[] pdf = Scans.numbers(folder, 1, PAGES);
        Random random = new Random(1);
        for (int round = 0; round < KILLS; round++) {
            int uploaded = uploads.size() + 2 + random.nextInt(3);
            int corrected = corrections.size() + 2 + random.nextInt(6);
            try (ServerProcess server = ServerProcess.start(folder);
                    Workers users = new Workers(4)) {
                Client client = server.client();
                users.forEach(4, user -> {
                    if (user == 0) {
                        Client.await(() -> uploads.size() >= uploaded && corrections.size() >= corrected);
                        server.kill();
                    } else {
                        untilKilled(
                                user == 1 ? () -> upload(client, pdf).expect(201) : () -> review(client, "s" + user));
                    }
                });
            }
        }
        try (ServerProcess server = ServerProcess.start(folder)) {
            assertNothingIsLost(server.client());

            assertThat(uploadAcrossSigterm(server, pdf)).contains("201");

            assertThat(server.process().onExit().join().exitValue())
                    .as("ended by SIGTERM")
                    .isEqualTo(128 + 15);
            assertThat(server.log()).isEmptyFile();
        }
        assertThat(folder.resolve("store/inksieve.db-wal")).doesNotExist();
        assertThat(folder.resolve("store/inksieve-scratch")).isEmptyDirectory();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    /** A limit on the size of files makes a write fail part-way, as a full disk does. */
    @Test
    void aFullDiskGets507AndReadingGoesOnOnceThereIsRoom() throws IOException, InterruptedException {
        byte[] pdf = Scans.numbers(folder, 1, PAGES);
        try (ServerProcess server = ServerProcess.start(folder)) {
            Client client = server.client();
            client.document(upload(client, pdf).json().get("id").asText());
            JsonNode item = client.claim("a", 1).get(0);
            String many = client.upload("long.pdf", Scans.numbers(folder, 2, Collections.nCopies(60, "1")));

            limitFiles(server, "1000");

            assertThat(upload(client, pdf).error(507)).contains("disk full");
            client.answer("a", item, "77").error(507);
            Client.await(() -> client.json("/health").get("status").asText().equals("disk full"));
            assertThat(client.csv()).contains("scan.pdf,1,1,").hasSizeLessThan(64);

            limitFiles(server, "unlimited");

            upload(client, pdf).expect(201);
            review(client, "a");
            assertThat(client.document(many).get("fields")).hasSize(60);
            assertThat(client.json("/health").get("status").asText()).isEqualTo("ok");
        }
        try (RunningServer server = RunningServer.of("--store", folder.resolve("store"))) {
            assertNothingIsLost(new Client(server.url()));
        }
    }

    /** Sends the body only once the server has taken the request up and has then begun to stop. */
    private static String uploadAcrossSigterm(ServerProcess server, byte[] file) throws IOException {
        try (Socket socket = server.client().open("POST /api/documents HTTP/1.1\nHost: localhost\nExpect: 100-continue"
                + "\nContent-Length: " + file.length)) {
            BufferedReader in = Client.lines(socket);
            assertThat(in.readLine() + in.readLine()).contains("100");
            server.process().toHandle().destroy();
            Client.await(() -> server.client().get("/health").status() == 503);
            socket.getOutputStream().write(file);
            return in.readLine();
        }
    }

    private void limitFiles(ServerProcess server, String bytes) throws IOException, InterruptedException {
        Run.ofProcess(folder, List.of("prlimit", "--pid=" + server.process().pid(), "--fsize=" + bytes + ":"))
                .succeeded();
    }

    private static void untilKilled(Runnable work) {
        assertThatThrownBy(() -> Stream.generate(() -> work).forEach(Runnable::run))
                .isInstanceOf(UncheckedIOException.class);
    }

    /** A comment after its end makes each copy of the PDF another file. */
    private Client.Reply upload(Client client, byte[] pdf) {
        byte[] comment = ("%" + serial.incrementAndGet() + "\n").getBytes(StandardCharsets.UTF_8);
        byte[] file = ByteBuffer.allocate(pdf.length + comment.length)
                .put(pdf)
                .put(comment)
                .array();
        Client.Reply reply = client.offer("scan.pdf", file);
        if (reply.status() == 201) {
            assertThat(uploads.put(reply.json().get("id").asText(), file))
                    .as("the id is new")
                    .isNull();
        }
        return reply;
    }

    private void review(Client client, String session) {
        for (JsonNode item : client.claim(session, 1)) {
            String label = String.valueOf(1000 + serial.incrementAndGet());
            client.answer(session, item, label).expect(200);
            assertThat(corrections.put(
                            List.of(
                                    item.get("document").asText(),
                                    item.get("page").asText()),
                            label))
                    .as("a field that was answered is not offered again")
                    .isNull();
        }
    }

    private void assertNothingIsLost(Client client) {
        uploads.forEach((id, file) -> {
            assertThat(Client.items(client.document(id).get("fields")))
                    .map(field -> field.get("page").asText())
                    .isEqualTo(PAGES);
            assertThat(folder.resolve("store/documents/" + id + ".original")).hasBinaryContent(file);
        });
        assertThat(corrections).isNotEmpty().allSatisfy((place, label) -> {
            assertThat(client.document(place.get(0))
                            .get("fields")
                            .get(Integer.parseInt(place.get(1)) - 1)
                            .get("label")
                            .asText())
                    .isEqualTo(label);
            assertThat(client.json("/ui/documents/" + place.get(0) + "/history").findValuesAsText("after"))
                    .contains(label);
        });
    }
}
