package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.cli.Main;
import io.inksieve.pdf.Pdfs;
import io.inksieve.system.Environment;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.OrderForm;
import io.inksieve.testing.Run;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Read, review, export, tune and read again, each by its command. In CI, {@code INKSIEVE_TEST_LAUNCHER} is the launcher of the unpacked archive. */
class LoopTest {
    private static final int ROWS = 12;
    private static final int COLUMNS = 4;
    private static final String TEMPLATE = """
            page: blank.png
            fields:
              count: {box: [60, 120, 528, 648], rows: 12, columns: 4, cells: 3}
            """;

    /** A writer who leans backwards, as none that the built-in model has seen. */
    private static final double SLANT = 0.6;

    @TempDir
    Path folder;

    private record Outcome(int rejected, int wrong) {}

    @Test
    void reviewedFieldsTeachTheModelToRejectFewer() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("template.yaml"), TEMPLATE);
        ImageIO.write(page(Map.of(), 0), "png", folder.resolve("blank.png").toFile());
        Path later = Pdfs.ofScans(folder.resolve("later.pdf"), page(values(3), 3), page(values(4), 4));
        Outcome before = read(later);

        try (ServerProcess server = ServerProcess.start(
                folder,
                command(
                        "serve",
                        "--form",
                        folder.resolve("template.yaml"),
                        "--store",
                        folder.resolve("store"),
                        "--port",
                        0))) {
            Client client = server.client();
            String id = client.read(
                    "first.pdf",
                    Files.readAllBytes(
                            Pdfs.ofScans(folder.resolve("first.pdf"), page(values(1), 1), page(values(2), 2))));
            assertThat(client.document(id).get("status").asText()).isEqualTo("review");
            for (List<JsonNode> items = client.claim("one", 5); !items.isEmpty(); items = client.claim("one", 5)) {
                items.forEach(item -> client.answer(
                                "one",
                                item,
                                values(item.get("page").asInt())
                                        .get(item.get("field").asText()))
                        .expect(200));
            }
            assertThat(client.document(id).get("status").asText()).isEqualTo("done");
            Files.write(
                    folder.resolve("labels.zip"),
                    client.get("/api/labels.zip").expect(200).response().body());
        }

        Run.ofProcess(
                        folder,
                        command(
                                "tune",
                                "--number",
                                folder.resolve("labels.zip"),
                                "--out",
                                folder.resolve("tuned"),
                                "--device",
                                "cpu",
                                "--threads",
                                1,
                                "--set",
                                "strips=1000",
                                "--set",
                                "networks=1",
                                "--set",
                                "rehearsal=0"))
                .succeeded();
        Outcome after = read(later, "--model", folder.resolve("tuned/model.inksieve"));

        System.out.println("of " + 2 * ROWS * COLUMNS + " later fields: " + before + ", and once tuned " + after);
        assertThat(after.rejected()).isLessThan(before.rejected() * 2 / 3);
        assertThat(after.wrong()).isLessThanOrEqualTo(Math.max(2, before.wrong()));
    }

    private Outcome read(Path pdf, Object... options) throws IOException, InterruptedException {
        List<String> command = command("read", "--form", folder.resolve("template.yaml"), "--format", "json", pdf);
        Stream.of(options).map(String::valueOf).forEach(command::add);
        List<JsonNode> fields = Run.ofProcess(folder, command)
                .succeeded()
                .out()
                .lines()
                .map(Client::parse)
                .toList();
        assertThat(fields).hasSize(2 * ROWS * COLUMNS);
        List<JsonNode> accepted = fields.stream()
                .filter(field -> field.get("accepted").asBoolean())
                .toList();
        long wrong = accepted.stream()
                .filter(field -> !field.get("label")
                        .asText()
                        .equals(values(2 + field.get("page").asInt())
                                .get(field.get("field").asText())))
                .count();
        return new Outcome(fields.size() - accepted.size(), (int) wrong);
    }

    private static List<String> command(Object... arguments) {
        return Environment.variable("INKSIEVE_TEST_LAUNCHER")
                .<List<String>>map(launcher -> Stream.concat(Stream.of(launcher), Stream.of(arguments))
                        .map(String::valueOf)
                        .collect(Collectors.toCollection(ArrayList::new)))
                .orElseGet(() -> Run.javaCommand(
                        List.of("--add-modules=jdk.incubator.vector", "-Djava.awt.headless=true"),
                        Main.class,
                        arguments));
    }

    private static Map<String, String> values(int page) {
        Random random = new Random(page);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < ROWS * COLUMNS; i++) {
            values.put(name(i), String.valueOf(random.nextInt(100, 1000)));
        }
        return values;
    }

    private static String name(int field) {
        return "count[" + (field / COLUMNS + 1) + "," + (field % COLUMNS + 1) + "]";
    }

    private static BufferedImage page(Map<String, String> values, int hand) {
        BufferedImage page = FieldPictures.blank(650, 820);
        Graphics2D pen = OrderForm.pen(page);
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 26));
        pen.drawString("Birds counted, by month and site", 60, 80);
        Random random = new Random(hand);
        for (int cell = 0; cell < 3 * ROWS * COLUMNS; cell++) {
            int left = 60 + cell % (3 * COLUMNS) * 44;
            int top = 120 + cell / (3 * COLUMNS) * 54;
            pen.drawRect(left, top, 44, 54);
            if (!values.isEmpty()) {
                Graphics2D slanted = (Graphics2D) pen.create();
                slanted.translate(left + 22, top + 27);
                slanted.shear(SLANT, 0);
                OrderForm.write(slanted, values.get(name(cell / 3)).charAt(cell % 3), 0, 0, 42, random);
            }
        }
        return page;
    }
}
