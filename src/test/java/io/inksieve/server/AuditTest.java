package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.cascade.OperatingTarget;
import io.inksieve.cascade.ThresholdPolicy;
import io.inksieve.server.store.Fields;
import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditTest {
    @TempDir
    Path folder;

    @Test
    void theShareIsDrawnAndTheKeyDecidesWhich() {
        List<List<Integer>> drawn = Stream.of(new byte[] {1}, new byte[] {1}, new byte[] {2})
                .map(key -> new Audit(key, 0.05))
                .map(audit -> IntStream.range(0, 4000)
                        .filter(page -> audit.draws("file", page, "a"))
                        .boxed()
                        .toList())
                .toList();

        assertThat(drawn.get(0))
                .hasSizeBetween(155, 245)
                .isEqualTo(drawn.get(1))
                .isNotEqualTo(drawn.get(2));
    }

    @Test
    void thePromiseIsBrokenOnlyWhenTheWholeIntervalIsAboveIt() {
        ThresholdPolicy certified = new ThresholdPolicy.Fitted(
                0, new OperatingTarget.MaxError(0.01, 0.95, new OperatingTarget.Evidence(900, 0, 0), 0));

        assertThat(Audit.quality(new Fields.AuditCounts(2000, 100, 3, 0.001), List.of(certified))
                        .broken())
                .isFalse();
        assertThat(Audit.quality(new Fields.AuditCounts(2000, 100, 4, 0.001), List.of(certified))
                        .broken())
                .isTrue();
        Audit.Quality mixed = Audit.quality(
                new Fields.AuditCounts(2000, 100, 3, 0.001), List.of(certified, ThresholdPolicy.Fitted.given(0)));
        assertThat(mixed.promised()).isNull();
        assertThat(mixed.broken()).isTrue();
    }

    @Test
    void auditsAreBlindHoldNoDocumentAndCountOnce() {
        try (RunningServer server = RunningServer.of("--number", "--audit=1")) {
            Client client = new Client(server.url());
            String id = client.read("a.pdf", Scans.numbers(folder, 1, Collections.nCopies(4, "205")));
            List<JsonNode> items = client.claim("a", 5);

            assertThat(client.document(id).get("status").asText()).isEqualTo("done");
            assertThat(items).map(item -> item.get("page").asInt()).containsExactly(1, 2, 3, 4);
            assertThat(items.get(0).toString())
                    .contains("\"audit\":true", "\"guess\":null", "\"confidence\":null", "\"runnersUp\":[]");
            assertThat(client.json("/api/quality").get("rate").isNull()).isTrue();

            client.answer("a", items.get(0), "205");
            client.correct("a", id, "value", "205");
            client.answer("a", items.get(1), "206");
            client.answer("a", items.get(2), Map.of("unreadable", true));
            assertThat(counts(client)).containsExactly(4, 3, 2);
            assertThat(client.json("/api/quality").get("low").asDouble()).isCloseTo(0.0943, within(1e-4));

            assertThat(client.undo("a").json().get("audit").asBoolean()).isTrue();
            assertThat(counts(client)).containsExactly(4, 2, 1);
        }
    }

    @Test
    void fieldsReopenedByHandOrReadByAnotherModelDoNotCount() {
        Path store = folder.resolve("store");
        try (RunningServer server = RunningServer.of("--number", "--audit=0", "--store", store)) {
            Client client = new Client(server.url());
            client.correct("a", client.read("a.png", Scans.number("205", 1)), "value", "1");
            assertThat(counts(client)).containsExactly(1, 0, 0);
        }
        try (RunningServer server =
                RunningServer.of("--model", "src/test/resources/numbers-1/dots.inksieve", "--store", store)) {
            assertThat(counts(new Client(server.url()))).containsExactly(0, 0, 0);
        }
    }

    @Test
    void labelsAreRandomOnlyOnceAllDrawnFieldsOfTheirPageAreReviewed() throws IOException {
        try (RunningServer server = RunningServer.of("--form", Scans.template(folder), "--audit=1")) {
            Client client = new Client(server.url());
            String id = client.read("a.png", Scans.filled("12", "30", "42"));
            client.correct("a", id, "a", "012");
            client.correct("a", id, "b", "30");
            assertThat(labels(client, "labels.csv"))
                    .containsExactly(
                            "file,text,random,comb,field", "1-1-1.png,012,false,0,a", "1-1-2.png,30,false,0,b");

            client.answer("a", client.claim("a", 1).get(0), Map.of("unreadable", true));

            assertThat(labels(client, "labels.csv")).endsWith("1-1-1.png,012,true,0,a", "1-1-2.png,30,true,0,b");
            assertThat(Run.of("evaluate", "--number", "--json", folder.resolve("labels"))
                            .succeeded()
                            .out())
                    .contains("\"total\" : 2");
        }
    }

    @Test
    void numbersAndDigitsGetAFolderEachAndTicksNone() throws IOException {
        Path template = Scans.template(folder);
        Files.writeString(template, """
                page: blank.png
                fields:
                  a: {box: [420, 200, 200, 70], cells: 4}
                  b: {box: [420, 340, 200, 70], type: digit}
                  c: {box: [420, 480, 200, 70], type: tick}
                """);
        try (RunningServer server = RunningServer.of("--form", template, "--audit=0")) {
            Client client = new Client(server.url());
            String id = client.read("a.png", Scans.filled("12", "3", "1"));
            Map.of("a", "12", "b", "3", "c", "1").forEach((field, label) -> client.correct("a", id, field, label));

            assertThat(labels(client, "numbers/labels.csv"))
                    .containsExactly("file,text,random,comb,field", "1-1-1.png,12,false,4,a");
            assertThat(labels(client, "digits/labels.csv"))
                    .containsExactly("file,label,random,comb,field", "1-1-2.png,3,false,0,b");
            assertThat(Run.of("evaluate", "--number", "--json", folder.resolve("labels"))
                            .succeeded()
                            .out())
                    .contains("\"total\" : 1");
        }
    }

    private static List<Integer> counts(Client client) {
        JsonNode quality = client.json("/api/quality");
        return Stream.of("accepted", "audited", "errors")
                .map(key -> quality.get(key).asInt())
                .toList();
    }

    private List<String> labels(Client client, String table) throws IOException {
        Scans.unpack(client.get("/api/labels.zip").expect(200).response().body(), folder.resolve("labels"));
        return Files.readAllLines(folder.resolve("labels").resolve(table));
    }
}
