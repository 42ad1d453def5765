package io.inksieve.cli;

import org.junit.jupiter.api.Test;
import io.inksieve.FormRecognizer;
import io.inksieve.testing.OrderForm;
import io.inksieve.testing.Run;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.io.TempDir;
import java.nio.file.Files;
import io.inksieve.pdf.Pdfs;
import java.util.List;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import io.inksieve.testing.FieldPictures;
import java.util.ArrayList;
import io.inksieve.FormReading;
import java.util.Map;
import java.awt.image.BufferedImage;
import io.inksieve.output.FormCsv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
class ReadFormTest {
    private static final Path PAGES = OrderForm.FOLDER.resolve("pages");

    @TempDir
    Path folder;

    @Test
    void theReadmeShowsWhatTheSamplesGive() throws IOException {
        String csv = Run.of("read", "--form", OrderForm.TEMPLATE, "--format", "csv", PAGES).succeeded().out();
        assertThat(csv.lines()).hasSize(5);
        assertThat(Files.readString(Path.of("README.md"))).contains(csv.indent(4));
    }

    @Test
    void jsonHasALineAFieldAndOneForEachPageThatIsNotRead() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.pdf"), "%PDF-1.4 and no more");
        Run run = Run.of("read", "--form", OrderForm.TEMPLATE, "--format", "json", "samples/photo-7.jpg", broken, PAGES.resolve("scan.jpg"));
        List<JsonNode> lines = new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).endsWith("inksieve: 2 of 3 could not be read\n");
        assertThat(lines).hasSize(9);
        assertThat(lines.get(0).properties()).extracting(Map.Entry::getKey).containsExactly("file", "page", "error");
        assertThat(lines.get(1).properties()).extracting(Map.Entry::getKey).containsExactly("file", "error");
        assertThat(lines.get(2).properties()).extracting(Map.Entry::getKey).containsExactly("file", "page", "field", "label", "accepted", "confidence", "stage", "characters", "runnersUp");
        assertThat(lines.subList(2, 9)).extracting(line -> line.get("label").textValue()).containsExactlyElementsOf(OrderForm.FIRST.values());
    }

    @Test
    void aLongPdfKeepsItsOrderOverSeveralThreads() {
        BufferedImage first = OrderForm.filled(OrderForm.FIRST, 1);
        BufferedImage second = OrderForm.filled(OrderForm.SECOND, 2);
        Path pdf = Pdfs.ofScans(folder.resolve("a.pdf"), first, second, FieldPictures.blank(300, 300), second, first, first);
        Run run = Run.of("read", "--form", OrderForm.TEMPLATE, "--format", "csv", "--threads", 3, "--glyphs", folder.resolve("cuts"), pdf);
        assertThat(run.out().lines().skip(1).map(line -> line.substring(pdf.toString().length(), pdf.toString().length() + 8)))
                .containsExactly(",1,\"0417", ",2,31958", ",3,,,,,,", ",4,31958", ",5,\"0417", ",6,\"0417");
        assertThat(folder.resolve("cuts").toFile().list()).hasSize(35);
    }

    @Test
    void noCellRunsAsAFormula() {
        FormCsv csv = new FormCsv(List.of("a", "t[1,2]", "c", "d"));
        assertThat(csv.header()).isEqualTo("file,page,a,\"t[1,2]\",c,d,review\n");
        assertThat(csv.row("=x;=y\".png", 2, Map.of("a", "-12", "t[1,2]", "007", "c", "-1-2", "d", "@A1"), List.of("a", "t[1,2]")))
                .isEqualTo("\"'=x;=y\"\".png\",2,-12,\"007\",\"'-1-2\",'@A1,\"a t[1,2]\"\n");
        assertThat(csv.failure("a\nb", 0, "gone")).isEqualTo("a?b,,,,,,error: gone\n");
    }

    @Test
    void optionsThatTheTemplateOverrulesAreRefused() {
        assertThat(Run.of("read", "--form", OrderForm.TEMPLATE, "--cells", 3, PAGES).complaint(2)).contains("do not go with --form");
        assertThat(Run.of("read", "--form", OrderForm.TEMPLATE, "--model", "src/main/resources/io/inksieve/models/default.inksieve", PAGES).complaint(2)).endsWith("a model for digit fields");
    }

    @Test
    void javaReadsTheSame() throws IOException {
        FormRecognizer orders = FormRecognizer.load(OrderForm.TEMPLATE);
        List<FormReading> pages = new ArrayList<>();
        orders.readPages(PAGES.resolve("stack.pdf"), pages::add);
        assertThat(pages).extracting(page -> page.fields().get("total").label().orElseThrow()).containsExactly("48", "127");
        assertThat(orders.read(PAGES.resolve("photo.jpg")).fields().get("total").reason()).contains("check failed: total = sum(packets)");
        assertThat(orders.read(Path.of("samples/photo-7.jpg")).error()).get().asString().startsWith("not this form");
        assertThatThrownBy(() -> FormRecognizer.load(Path.of("README.md"))).isInstanceOf(IOException.class).hasMessageStartingWith("README.md:");
    }
}
