package io.inksieve.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.inksieve.pdf.Pdfs;
import io.inksieve.testing.Run;
import io.inksieve.testing.RunningServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateEditorTest {
    private static final Map<String, ?> BOX = Map.of("box", List.of(420, 200, 200, 70));

    @TempDir
    Path folder;

    @Test
    void aDrawnTemplateIsPreviewedSavedDownloadedAndUsedAfterARestart() throws IOException {
        Path store = folder.resolve("store");
        byte[] scan = Scans.filled("12", "30", "42");
        Map<String, ?> template = Map.of("fields", Map.of("price", BOX));
        try (RunningServer server = RunningServer.of("--number", "--audit=0", "--store", store)) {
            Client client = new Client(server.url());
            client.get("/ui/template").error(404);
            String earlier = client.read("a.png", scan);
            String sample = "/ui/samples/"
                    + client.post("/ui/samples", Scans.filled("205"))
                            .expect(200)
                            .json()
                            .get("id")
                            .asText();

            assertThat(client.post(sample + "/preview", Map.of("template", template))
                            .expect(200)
                            .json()
                            .at("/fields/0/label")
                            .asText())
                    .isEqualTo("205");
            client.post(sample + "/template", Map.of("name", "../up", "template", template))
                    .error(400);
            JsonNode saved = client.post(sample + "/template", Map.of("name", "Pr\u00e9 1", "template", template))
                    .expect(201)
                    .json();

            assertThat(client.get(saved.get("page").asText()).header("Content-Disposition"))
                    .contains("\"Pr__1.png\"", "Pr%C3%A9%201.png");
            saved = client.post(sample + "/template", Map.of("name", "my prices", "template", template))
                    .expect(201)
                    .json();
            Files.write(
                    folder.resolve("my prices.png"),
                    client.get(saved.get("page").asText()).response().body());
            Path yaml = Files.writeString(
                    folder.resolve("my prices.yaml"),
                    client.get(saved.get("yaml").asText()).text());
            assertThat(Run.of("read", "--form", yaml, "--format=csv", Files.write(folder.resolve("a.png"), scan))
                            .succeeded()
                            .out())
                    .contains("a.png,1,12,");
            assertThat(client.read("a.png", scan)).isNotEqualTo(earlier);
        }
        try (RunningServer server = RunningServer.of("--store", store)) {
            Client client = new Client(server.url());
            assertThat(client.json("/ui/state").get("template").asText()).isEqualTo("my prices");
            assertThat(client.json("/ui/template").get("template")).hasToString(Http.json(template));
            assertThat(client.csv()).startsWith("file,page,value,price,review").endsWith("a.png,1,,12,");
            client.correct("a", "1", "value", "5");
        }
    }

    @Test
    void aTemplateFromTheBrowserNamesNoFileButKeepsWhatTheEditorCannotShow() throws IOException {
        Path template = Scans.template(folder);
        Files.copy(Path.of("src/test/resources/numbers-1/dots.inksieve"), folder.resolve("dots.inksieve"));
        Files.writeString(
                template,
                "page: blank.png\nblank: true\nfields: {a: {box: [420, 200, 200, 70], model: dots.inksieve}}");
        try (RunningServer server = RunningServer.of("--form", template)) {
            Client client = new Client(server.url());
            JsonNode present = client.json("/ui/template");
            String sample = "/ui/samples/" + present.at("/sample/id").asText();
            assertThat(present.get("template").toString()).doesNotContain("model", "page");

            Map<String, ?> named = Map.of(
                    "box",
                    List.of(420, 200, 200, 70),
                    "model",
                    folder.resolve("dots.inksieve").toString());
            assertThat(preview(client, sample, Map.of("fields", Map.of("a", named))))
                    .contains("may not name files");
            assertThat(preview(client, sample, Map.of("page", "page", "fields", Map.of("a", BOX))))
                    .contains("may not name files");
            assertThat(preview(client, sample, Map.of("extends", template.toString(), "fields", Map.of("a", BOX))))
                    .contains("extends");
            assertThat(preview(client, sample, Map.of("checks", List.of("a = z"), "fields", Map.of("a", BOX))))
                    .contains("'z'");

            JsonNode saved = client.post(
                            sample + "/template",
                            Map.of("name", "next", "template", Map.of("fields", Map.of("a", BOX))))
                    .expect(201)
                    .json();
            assertThat(client.get(saved.get("yaml").asText()).text()).contains("model:", "blank: true");
        }
    }

    @Test
    void thePdfsOwnFieldsAreOffered() {
        Path pdf = Pdfs.write(folder.resolve("form.pdf"), document -> {
            PDPage page = new PDPage(new PDRectangle(200, 100));
            document.addPage(page);
            PDAcroForm form = new PDAcroForm(document);
            document.getDocumentCatalog().setAcroForm(form);
            PDTextField field = new PDTextField(form);
            field.setPartialName("Total due");
            field.getWidgets().get(0).setRectangle(new PDRectangle(100, 50, 50, 25));
            page.setAnnotations(List.of(field.getWidgets().get(0)));
            form.setFields(List.of(field));
        });
        try (RunningServer server = RunningServer.of("--number")) {
            JsonNode sample = new Client(server.url())
                    .post("/ui/samples", FormFiles.bytes(pdf))
                    .expect(200)
                    .json();

            assertThat(sample.at("/fields/Total_due/box/0").asDouble())
                    .isCloseTo(sample.get("width").asDouble() / 2, within(1.0));
            assertThat(sample.at("/fields/Total_due/box/1").asDouble())
                    .isCloseTo(sample.get("height").asDouble() / 4, within(1.0));
        }
    }

    private static String preview(Client client, String sample, Map<String, ?> template) {
        return client.post(sample + "/preview", Map.of("template", template)).error(400);
    }
}
