package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.system.Workers;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"character", "number", "form"})
    void readAnswersTheLinesOfTheCommandAndStoresNothing(String mode) throws IOException {
        List<Object> options = switch (mode) {
            case "form" -> List.of("--form", Scans.template(folder));
            case "number" -> List.of("--number");
            default -> List.of();
        };
        List<byte[]> files = List.of(
                mode.equals("form") ? Scans.filled("12", "30", "42") : Scans.number("7", 1),
                Scans.pdf(folder, Scans.form("1", "2", "3"), FieldPictures.of("205", 1)));
        try (RunningServer server = RunningServer.of(options.toArray())) {
            Client client = new Client(server.url());
            for (byte[] content : files) {
                Path file = Files.write(folder.resolve("scan"), content);
                Run run = Run.of(Stream.concat(Stream.of("read", "--format=json", file), options.stream())
                        .toArray());

                Client.Reply reply = client.post(
                        "/api/read?name=" + URLEncoder.encode(file.toString(), StandardCharsets.UTF_8),
                        content,
                        "Content-Type",
                        "application/x-www-form-urlencoded");

                assertThat(reply.expect(200).text())
                        .isEqualTo("[" + String.join(",\n", run.out().lines().toList()) + "]");
                assertThat(reply.json()).isNotEmpty();
            }
            assertThat(client.json("/api/documents")).isEmpty();
            Client.await(
                    () -> server.store().resolve("inksieve-scratch").toFile().list().length == 0);
        }
    }

    @Test
    void sixteenClientsAtOnceAllGetTheirOwnAnswer() {
        try (RunningServer server = RunningServer.of("--number")) {
            Client client = new Client(server.url());
            List<byte[]> files = IntStream.range(0, 16)
                    .mapToObj(i -> Scans.number(String.valueOf(100 + i), i))
                    .toList();
            String[] answers = new String[files.size()];
            try (Workers clients = new Workers(files.size())) {
                clients.forEach(
                        files.size(),
                        i -> answers[i] = client.post("/api/read", files.get(i))
                                .expect(200)
                                .text());
            }
            assertThat(answers)
                    .containsExactlyElementsOf(files.stream()
                            .map(file -> client.post("/api/read", file).text())
                            .toList());
        }
    }

    @Test
    void documentsAreListedAndTheSameFileIsNoticedUnlessItFailed() {
        try (RunningServer server = RunningServer.of("--number", "--audit=0")) {
            Client client = new Client(server.url());
            byte[] whole = Scans.number("205", 1);
            byte[] cut = Scans.damaged();
            String first = client.read("first.png", whole);
            String damaged = client.read("cut.jpg", cut);

            assertThat(client.offer("again.png", whole).expect(201).text())
                    .isEqualTo("{\"id\":\"" + first + "\",\"duplicate\":true}");
            assertThat(client.document(first).at("/fields/0/label").asText()).isEqualTo("205");
            assertThat(client.document(first).get("status").asText()).isEqualTo("done");
            assertThat(client.document(damaged).get("status").asText()).isEqualTo("failed");
            assertThat(client.document(damaged).get("error").asText())
                    .isNotEmpty()
                    .doesNotContain(server.store().toString());
            assertThat(client.json("/api/documents").findValuesAsText("id")).containsExactly(damaged, first);
            assertThat(client.json("/api/documents?limit=1&before=" + damaged).findValuesAsText("id"))
                    .containsExactly(first);
            assertThat(client.read("cut.jpg", cut)).isNotEqualTo(damaged);
            assertThat(client.json("/api/export.json").findValuesAsText("document"))
                    .hasSize(3)
                    .startsWith(first, damaged);
        }
    }

    @Test
    void junkIsRefusedInOneLine() {
        try (RunningServer server = RunningServer.of("--number")) {
            Client client = new Client(server.url());
            for (String route : List.of("/api/read", "/api/documents", "/ui/samples")) {
                assertThat(client.post(route + "?name=a.txt", "hello".getBytes(StandardCharsets.UTF_8))
                                .error(415))
                        .startsWith("a.txt: not an image");
                assertThat(client.post(route, new byte[0]).error(400)).contains("empty");
                assertThat(client.post(route, "%PDF-1.7 and no more".getBytes(StandardCharsets.UTF_8))
                                .error(400))
                        .doesNotContain("scratch");
            }
            assertThat(client.post("/api/read", Scans.damaged()).error(400)).startsWith("upload: ");
            for (String body :
                    List.of("", "null", "[]", "{", "{}", "{\"session\":[]}", "{\"session\":\"a\",\"count\":6}")) {
                client.post("/ui/review/claim", body.getBytes(StandardCharsets.UTF_8))
                        .error(400);
            }
            for (String path : List.of(
                    "/api/documents/9",
                    "/api/documents/x",
                    "/api/documents/" + "9".repeat(30),
                    "/ui/fields/1.png",
                    "/no/such",
                    "/none.js")) {
                assertThat(client.get(path).error(404)).startsWith("there is no such");
            }
            client.get("/api/read").error(405);
            client.get("/api/documents?limit=-1").error(400);
            assertThat(client.json("/api/documents")).isEmpty();
        }
    }

    @Test
    void namesAndTypedTextStayText() {
        String name = "=1+1\"; DROP TABLE fields;--\r\nX: <img src=x>/../\u00e9\uD83D\uDE00.png";
        try (RunningServer server = RunningServer.of("--number")) {
            Client client = new Client(server.url());
            String id = client.read(name, Scans.number("205", 1));
            client.answer("a", client.reopen("a", id, 1, "value").json(), Map.of("label", "@SUM(A1)", "force", true))
                    .expect(200);

            assertThat(client.document(id).get("name").asText()).isEqualTo(name);
            assertThat(client.post(
                                    "/api/read?name=%C3%A9",
                                    Scans.number("1", 1), "Content-Type", "text/plain; charset=latin1")
                            .json()
                            .at("/0/file")
                            .asText())
                    .isEqualTo("\u00e9");
            assertThat(client.csv())
                    .hasSize(2)
                    .last()
                    .asString()
                    .startsWith("\"'=1+1\"\"")
                    .contains(",'@SUM(A1),");
        }
    }

    @Test
    void aPageOfAnotherFormIsReportedAndTheRestAreRead() throws IOException {
        try (RunningServer server = RunningServer.of("--form", Scans.template(folder), "--audit=0")) {
            Client client = new Client(server.url());
            BufferedImage other = FieldPictures.onPage(FieldPictures.of("205", 1), 100, 100, 0);
            JsonNode mixed =
                    client.document(client.upload("mixed.pdf", Scans.pdf(folder, other, Scans.form("12", "30", "42"))));
            JsonNode foreign = client.document(client.upload("other.png", Encoding.png(other)));

            assertThat(mixed.get("status").asText()).isEqualTo("done");
            assertThat(mixed.at("/fields/0").fieldNames()).toIterable().containsExactly("file", "page", "error");
            assertThat(foreign.get("status").asText()).isEqualTo("failed");
            assertThat(client.csv())
                    .satisfiesExactly(
                            header -> assertThat(header).isEqualTo("file,page,a,b,sum,review"),
                            row -> assertThat(row).startsWith("mixed.pdf,1,,,,").contains("error: "),
                            row -> assertThat(row).isEqualTo("mixed.pdf,2,12,30,42,"),
                            row -> assertThat(row).startsWith("other.png,1,,,,").contains("error: "));
        }
    }

    @Test
    void theOpenApiDescriptionListsExactlyThePublicRoutes() {
        ServerOptions options =
                new ServerOptions(null, true, null, folder, "127.0.0.1", 0, null, 0, new ServerOptions.Limits(1, 1, 1));
        try (Server server = Server.start(options, new PrintWriter(new StringWriter()))) {
            List<String> described = new Client(server.url())
                    .json("/openapi.json")
                    .get("paths")
                    .propertyStream()
                    .flatMap(path -> path.getValue()
                            .propertyStream()
                            .filter(entry -> entry.getValue().has("responses"))
                            .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                    .toList();

            assertThat(described)
                    .containsExactlyInAnyOrderElementsOf(server.publicRoutes())
                    .contains("POST /api/read");
        }
    }

    @Test
    void theOpenApiDescriptionHasExactlyTheKeysThatAreSent() {
        try (RunningServer server = RunningServer.of("--number", "--audit=0")) {
            Client client = new Client(server.url());
            String id = client.read("a.png", Scans.number("205", 1));
            client.answer("a", client.reopen("a", id, 1, "value").json(), Map.of("unreadable", true))
                    .expect(200);
            client.read("cut.jpg", Scans.damaged());
            JsonNode schemas = client.json("/openapi.json").at("/components/schemas");

            assertThat(keys(Client.items(client.json("/api/export.json"))))
                    .isEqualTo(keys(List.of(schemas.at("/Line/properties"))));
            assertThat(keys(Client.items(client.json("/api/documents"))))
                    .isEqualTo(keys(List.of(schemas.at("/Document/properties"))));
            assertThat(keys(List.of(client.json("/api/quality"))))
                    .isEqualTo(keys(List.of(schemas.at("/Quality/properties"))));
        }
    }

    private static Set<String> keys(List<JsonNode> objects) {
        return objects.stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
