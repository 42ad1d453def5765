package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.server.store.Document;
import io.inksieve.server.store.Documents;
import io.inksieve.server.store.Draft;
import io.inksieve.server.store.Store;
import io.inksieve.server.store.StoredTemplate;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Sha256;
import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    @TempDir
    Path folder;

    @Test
    void aStoreOfFormatOneOpensWhole() throws IOException {
        try (RunningServer server = RunningServer.of("--store", fixture())) {
            Client client = new Client(server.url());
            client.document("3");

            assertThat(client.csv())
                    .containsExactly(
                            "file,page,value,a,b,sum,review",
                            "number.png,1,206,,,,",
                            "wrong sum.png,1,,12,30,12,a b sum",
                            "queued.png,1,,12,30,42,");
            assertThat(client.json("/ui/documents/1/history").findValuesAsText("action"))
                    .containsExactly("unreadable", "undo", "correct");
            JsonNode item = client.claim("a", 1).get(0);
            assertThat(item.get("field").asText()).isEqualTo("b");
            assertThat(ImageIO.read(new ByteArrayInputStream(
                            client.get(item.get("picture").asText()).response().body())))
                    .isNotNull();
        }
    }

    @Test
    void aNewerForeignOrDamagedDatabaseIsNamedAndLeftAsItIs() throws IOException {
        Path database = fixture().resolve("inksieve.db");
        byte[] sound = Files.readAllBytes(database);
        byte[] damaged = sound.clone();
        Arrays.fill(damaged, 8192, 20_000, (byte) 0x55);

        assertRefused(database, ByteBuffer.wrap(sound.clone()).putInt(60, 2).array(), 2, "format 2");
        assertRefused(database, ByteBuffer.wrap(sound.clone()).putInt(68, 0).array(), 2, "not the database");
        assertRefused(database, "some notes".getBytes(StandardCharsets.UTF_8), 2, "not the database");
        assertRefused(database, damaged, 1, "damaged");
        assertRefused(database, Arrays.copyOf(sound, sound.length / 2), 1, "damaged");
        Files.delete(database);
        assertThat(Run.of("serve", "--port=0", "--store", database.getParent()).complaint(2))
                .contains("no inksieve.db");
        assertThat(database.resolveSibling("documents/1.original")).exists();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void filesArePrivateAndDeletingLeavesNoByteOfADocument() throws IOException {
        Path store = folder.resolve("a store?mode=ro#%41");
        try (RunningServer server = RunningServer.of("--number", "--store", store)) {
            Client client = new Client(server.url());
            String kept = client.read("kept.png", Scans.number("11", 2));
            byte[] scan = Scans.number("90817", 1);
            String id = client.read("Mrs Secret.png", scan);
            JsonNode item = client.reopen("a", id, 1, "value").json();
            byte[] picture = client.get(item.get("picture").asText()).response().body();
            client.answer("a", item, "5550001111").expect(200);
            client.correct("Miss Hidden", id, "value", "5550002222");
            List<String> traces = List.of(
                    "Mrs Secret",
                    "Miss Hidden",
                    "5550001111",
                    "5550002222",
                    Sha256.hex(scan),
                    new String(scan, 100, 40, StandardCharsets.ISO_8859_1),
                    new String(picture, 100, 40, StandardCharsets.ISO_8859_1));
            assertThat(everything(store)).contains(traces);
            try (Stream<Path> all = Files.walk(store)) {
                assertThat(all)
                        .allSatisfy(
                                file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                                        .as("%s", file)
                                        .endsWith("------"));
            }

            client.delete(id).expect(204);

            String left = everything(store);
            assertThat(traces).noneMatch(left::contains);
            client.delete(id).error(404);
            assertThat(client.document(kept).get("fields")).hasSize(1);
            assertThat(client.read("new.png", scan)).isNotEqualTo(id);
        }
    }

    @Test
    void aDocumentThatKillsTheReaderEveryTimeFailsAndHoldsUpNoOther() {
        try (Store store = Store.open(folder)) {
            String template = store.templates()
                    .add(StoredTemplate.Mode.NUMBER, null, List.of("value"), new TreeMap<>())
                    .id();
            for (String name : List.of("fatal", "damaged")) {
                try (Draft draft = store.draft()) {
                    store.documents().add(new Documents.Upload(draft, name, name, 2), template, 10);
                }
            }
            store.documents().setAttempts(1, ReadingQueue.MOST_ATTEMPTS - 1);
            List<String> tried = new CopyOnWriteArrayList<>();

            try (ReadingQueue queue = new ReadingQueue(
                    store,
                    document -> {
                        tried.add(document.name());
                        if (document.id() == 1) {
                            throw new StackOverflowError();
                        }
                        throw new BadInputException("damaged");
                    },
                    bug -> tried.add("logged"))) {
                queue.start(1);
                Client.await(() -> store.documents().queued() == 0);
            }

            assertThat(tried).containsExactly("damaged", "fatal", "logged");
            assertThat(store.documents().find(1).orElseThrow().status()).isEqualTo(Document.Status.FAILED);
            assertThat(store.pages().error(1, 2).orElseThrow()).contains("page 1", "10 times");
        }
    }

    private static void assertRefused(Path database, byte[] content, int status, String cause) throws IOException {
        Files.write(database, content);
        assertThat(Run.of("serve", "--port=0", "--store", database.getParent()).complaint(status))
                .contains(database.toString(), cause);
        assertThat(database).hasBinaryContent(content);
    }

    private static String everything(Path store) throws IOException {
        try (Stream<Path> all = Files.walk(store)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> new String(FormFiles.bytes(file), StandardCharsets.ISO_8859_1))
                    .collect(Collectors.joining());
        }
    }

    /** A store that the first release with a server wrote. It must never be written anew. */
    private Path fixture() throws IOException {
        return Scans.unpack(
                Files.readAllBytes(Path.of("src/test/resources/store-1/store.zip")), folder.resolve("store"));
    }
}
