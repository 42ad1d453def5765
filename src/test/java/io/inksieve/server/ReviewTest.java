package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.system.Workers;
import io.inksieve.testing.RunningServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
    @TempDir
    Path folder;

    @Test
    void reviewersAtOnceNeverGetTheSameField() {
        try (RunningServer server = RunningServer.of("--number", "--audit=1")) {
            Client client = new Client(server.url());
            String id = client.read("many.pdf", Scans.numbers(folder, 1, Collections.nCopies(30, "7")));
            List<String> seen = new CopyOnWriteArrayList<>();

            try (Workers reviewers = new Workers(4)) {
                reviewers.forEach(4, reviewer -> {
                    String session = "s" + reviewer;
                    for (List<JsonNode> items = client.claim(session, 3);
                            !items.isEmpty();
                            items = client.claim(session, 3)) {
                        client.answer(session, items.get(0), "1").expect(200);
                        seen.add(items.get(0).get("id").asText());
                    }
                });
            }

            assertThat(seen).hasSize(30).doesNotHaveDuplicates();
            assertThat(client.json("/ui/documents/" + id + "/history")).hasSize(30);
        }
    }

    @Test
    void nobodyOverwritesOrUndoesWhatAnotherHasDone() {
        try (RunningServer server = RunningServer.of("--number", "--audit=1")) {
            Client client = new Client(server.url());
            String id = client.read("a.png", Scans.number("205", 1));
            JsonNode item = client.claim("a", 1).get(0);

            assertThat(client.claim("b", 1)).isEmpty();
            client.answer("b", item, "1").error(409);
            client.reopen("b", id, 1, "value").error(409);
            client.post("/ui/review/release", Map.of("session", "a")).expect(200);
            client.answer("b", client.claim("b", 1).get(0), "1").expect(200);
            client.answer("a", item, "2").error(409);
            client.undo("a").error(404);
            client.correct("a", id, "value", "2");
            client.undo("b").error(409);
            assertThat(client.undo("a").expect(200).json().get("guess").asText())
                    .isEqualTo("1");

            assertThat(Client.items(client.json("/ui/documents/" + id + "/history")))
                    .map(change -> Stream.of("reviewer", "action", "before", "after")
                            .map(key -> change.get(key).asText())
                            .collect(Collectors.joining(" ")))
                    .containsExactly("Reviewer b correct 205 1", "Reviewer a correct 1 2", "Reviewer a undo 2 1");
        }
    }

    @Test
    void aLeaseEndsUnlessItIsRenewed() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        Leases leases = new Leases(now::get);
        leases.grant(1, "a", false);
        leases.grant(2, "b", false);

        now.set(Instant.EPOCH.plus(Leases.LENGTH).minusSeconds(1));
        assertThat(leases.renew("a", field -> true)).containsExactly(1L);
        now.set(Instant.EPOCH.plus(Leases.LENGTH));

        assertThat(leases.isHeldByAnother(1, "c")).isTrue();
        assertThat(leases.isHeldByAnother(2, "c")).isFalse();
    }

    @Test
    void aCorrectionThatBreaksASumSendsItsOtherFieldsToReview() throws IOException {
        try (RunningServer server = RunningServer.of("--form", Scans.template(folder), "--audit=0")) {
            Client client = new Client(server.url());
            String id = client.read("a.png", Scans.filled("12", "30", "42"));
            assertThat(client.document(id).get("status").asText()).isEqualTo("done");

            client.correct("a", id, "a", "13");
            List<JsonNode> items = client.claim("a", 5);
            assertThat(items).map(item -> item.get("field").asText()).containsExactly("b", "sum");
            assertThat(items.get(0).get("checks"))
                    .hasToString("[{\"text\":\"sum = a + b\",\"values\":{\"sum\":\"42\",\"a\":\"13\",\"b\":\"30\"}}]");
            assertThat(client.document(id).get("status").asText()).isEqualTo("review");

            JsonNode again = client.undo("a").expect(200).json();
            assertThat(client.csv()).endsWith("a.png,1,12,30,42,");
            assertThat(client.claim("a", 5)).containsExactly(again);
        }
    }

    @Test
    void aSumThatIsWrongOnPaperAndAnUnreadableFieldStayNamedInTheExport() throws IOException {
        try (RunningServer server = RunningServer.of("--form", Scans.template(folder), "--audit=0")) {
            Client client = new Client(server.url());
            String id = client.read("a.png", Scans.filled("12", "30", "12"));
            for (JsonNode item : client.claim("a", 5)) {
                assertThat(ImageIO.read(new ByteArrayInputStream(
                                client.get(item.get("picture").asText())
                                        .response()
                                        .body())))
                        .isNotNull();
                assertThat(client.get(item.get("pagePicture").asText()).header("Content-Type"))
                        .isEqualTo("image/jpeg");
                client.answer("a", item, item.get("guess").asText()).expect(200);
            }
            assertThat(client.document(id).get("status").asText()).isEqualTo("done");
            assertThat(client.csv()).endsWith("a.png,1,12,30,12,a b sum");

            client.answer("a", client.reopen("a", id, 1, "sum").json(), Map.of("unreadable", true))
                    .expect(200);

            assertThat(client.csv()).endsWith("a.png,1,12,30,,sum");
            assertThat(client.document(id).at("/fields/2").toString())
                    .contains(
                            "\"label\":null",
                            "\"accepted\":false",
                            "\"reviewed\":true",
                            "\"read\":\"12\"",
                            "\"unreadable\":true");
        }
    }

    @Test
    void aLabelThatBreaksTheFieldsRulesMustBeForced() throws IOException {
        try (RunningServer server = RunningServer.of("--form", Scans.template(folder), "--audit=0")) {
            Client client = new Client(server.url());
            JsonNode item = client.reopen("a", client.read("a.png", Scans.filled("12", "30", "42")), 1, "a")
                    .json();

            assertThat(client.answer("a", item, "0012").error(422)).contains("match");
            client.answer("a", item, Map.of("label", "1\n2", "force", true)).error(400);
            client.answer("a", item, Map.of("label", "0012", "force", true)).expect(200);

            assertThat(client.csv()).endsWith("a.png,1,\"0012\",30,42,");
        }
    }
}
