package io.inksieve.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.form.align.Rect;
import io.inksieve.form.check.Check;
import io.inksieve.system.AtomicFile;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.OrderForm;
import io.inksieve.testing.Run;
import io.inksieve.yaml.ConfigReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/templates/format-1.yaml");

    @TempDir
    Path folder;

    @Test
    void format1OpensWhole() throws IOException {
        Form form = Form.load(FORMAT_1);
        assertThat(Templates.yaml(form.template())).isEqualTo(Files.readString(FORMAT_1));
        assertThat(form.fields())
                .extracting(FormField::name)
                .containsExactly(
                        "pupil",
                        "card",
                        "marks[1,1]",
                        "marks[1,2]",
                        "marks[1,3]",
                        "marks[2,1]",
                        "marks[2,2]",
                        "marks[2,3]",
                        "absent[1]",
                        "absent[2]");
        assertThat(form.fields().get(6).box()).isEqualTo(new Rect(120, 240, 100, 100));
        assertThat(form.files())
                .containsExactly(FORMAT_1.resolveSibling("blank.png"), FORMAT_1.resolveSibling("cards.inksieve"));
        assertThat(form.failedChecks(Map.of("absent[1]", "1", "absent[2]", "1")))
                .extracting(Check::text)
                .containsExactly("absent[1] + absent[2] = 1");
    }

    @Test
    void theReferenceListsEveryKey() throws IOException {
        String keys = ConfigReference.markdown(Template.class).replace("## ", "### ");
        AtomicFile.write(Path.of("target/Template.md"), keys);
        assertThat(Files.readString(Path.of("docs/reference/templates.md")))
                .as("copy target/Template.md into the page")
                .contains(keys);
    }

    @Test
    void theGuideShowsTheSampleTemplate() throws IOException {
        assertThat(Files.readString(Path.of("docs/guides/forms.md")))
                .contains(Files.readString(OrderForm.TEMPLATE).replaceFirst("#.*\n", ""));
    }

    @Test
    void aFieldObjectsToWhatBreaksItsRules() {
        List<FormField> fields = Form.load(FORMAT_1).fields();
        assertThat(fields.get(0).objection("007")).isEmpty();
        assertThat(fields.get(0).objection("7")).contains("it is not one of the allowed values");
        assertThat(fields.get(0).objection("")).contains("this field must be filled in");
        assertThat(fields.get(0).objection("7a")).get().asString().startsWith("a number has only digits");
        assertThat(fields.get(1).objection("")).isEmpty();
        assertThat(fields.get(1).objection("12345674")).isEmpty();
        assertThat(fields.get(1).objection("12345675")).contains("its check digit is wrong");
        assertThat(fields.get(2).objection("12")).contains("this field has one character");
        assertThat(fields.get(8).objection("x")).contains("a tick box is 1 or 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a: {box: [1, 2, 30]} | :3: fields.a.box: must be four numbers
            a: {box: [1, 2, 30, 0]} | :3: fields.a.box: its width and height must be more than 0
            a: {box: [1, 2, 30, 30], cels: 3} | :3: unknown key 'cels' in fields.a
            a: {box: [1, 2, 30, 30], type: tick, cells: 3} | :3: fields.a.cells: does not go with type tick
            a: {box: [1, 2, 30, 30], pattern: '('} | :3: fields.a.pattern: the pattern '(' is no regular expression
            a: {box: [1, 2, 30, 30], rows: 2000, columns: 2000} | :2: fields: the limit is 2000
            =a: {box: [1, 2, 30, 30]} | :3: fields.=a: a name starts with a letter
            page: {box: [1, 2, 30, 30]} | :3: fields.page: the CSV has a column of this name
            a: {box: [1, 2, 30, 30]}~checks:~- a = 1~- a = b | :6: checks.1: unknown field 'b'
            a: {box: [1, 2, 30, 30]}~extends: cascade | :4: unknown key 'extends'
            a: {box: [1, 2, 30, 30]}~format: 2 | :4: format: this release reads templates up to format 1
            a: {box: [1, 2, 30, 30]}~frame: [0, 0, 9, 9] | :4: frame: goes with 'align: frame'
            a: {box: [880, 2, 30, 30]} | : field 'a' reaches beyond the page, which is 900 by 640
            a: {box: [0.1, 0.2, 0.3, 0.1]} | : field 'a' is too small to read
            a: {box: [1, 2, 30, 30]}~identifiers: [[400, 20, 50, 20]] | : an identifier's box has no print in it
            """)
    void aMistakeIsNamedWithItsPlace(String rest, String message) throws IOException {
        Files.copy(OrderForm.FOLDER.resolve("blank.png"), folder.resolve("p.png"));
        assertThat(complaint("page: p.png\nfields:\n  " + rest.replace('~', '\n')))
                .contains("t.yaml" + message);
    }

    @Test
    void aPageThatCannotServeIsRefused() throws IOException {
        String fields = "\nfields: {a: {box: [1, 2, 30, 30]}}";
        assertThat(complaint(fields)).contains("missing key 'page'");
        assertThat(complaint("page: gone.png" + fields)).contains("t.yaml: page ", "gone.png: no such file");
        ImageIO.write(
                FieldPictures.blank(400, 300),
                "png",
                folder.resolve("white.png").toFile());
        assertThat(complaint("page: white.png" + fields)).endsWith("there is too little print on the page to align by");
        assertThat(complaint("page: white.png\nalign: frame" + fields)).endsWith("there is no frame on the page");
    }

    @Test
    void anyTextGivesAName() {
        assertThat(Stream.of("Total votes", "form1[0].a", "12", "page", "").map(Template::nameFor))
                .containsExactly("Total_votes", "form1_0_.a", "_12", "_page", "_");
    }

    private String complaint(String yaml) throws IOException {
        return Run.of("read", "--form", Files.writeString(folder.resolve("t.yaml"), yaml), "samples/blank.png")
                .complaint(2);
    }
}
