package io.inksieve.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.number.NumberAnswer;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.OrderForm;
import io.inksieve.testing.Photos;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormReaderTest {
    private static final FormReader READER = new FormReader(Form.load(OrderForm.TEMPLATE), null);
    private static final BufferedImage PAGE = OrderForm.filled(OrderForm.FIRST, 1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void readsAPhotoInAnyQuarterTurn(int quarters) {
        assertThat(accepted(READER.read(Photos.turned(Photos.photographed(PAGE, quarters), quarters))))
                .isEqualTo(OrderForm.FIRST);
    }

    @Test
    void readsAnySkewScaleAndPaperSize() {
        assertThat(accepted(READER.read(Photos.placed(PAGE, 1500, 2100, 33, 0.7))))
                .isEqualTo(OrderForm.FIRST);
        assertThat(accepted(READER.read(Photos.placed(PAGE, 2300, 1700, -2, 2.5))))
                .isEqualTo(OrderForm.FIRST);
    }

    @Test
    void outlinesAndCharactersAreInThePixelsOfThePage() {
        FieldReading customer = READER.read(Photos.turned(PAGE, 2)).fields().get(0);
        double[] corners = {280, 570, 60, 570, 60, 516, 280, 516};
        assertThat(customer.outline().stream().mapToDouble(x -> x).toArray()).containsExactly(corners, within(1.0));
        NumberAnswer.Mark first = customer.answer().characters().get(0);
        assertThat(first.x() + first.width() / 2).isBetween(236, 280);
    }

    @Test
    void aFieldFollowsPaperThatIsNotFlat() {
        BufferedImage bent = Photos.turned(PAGE, 0);
        for (int x = 0; x < bent.getWidth(); x++) {
            bent.getGraphics()
                    .drawImage(
                            PAGE.getSubimage(x, 0, 1, PAGE.getHeight()),
                            x,
                            (int) Math.round(8 * Math.sin(x / 160.0)),
                            null);
        }
        assertThat(READER.read(bent).fields().get(5).outline().get(1))
                .isCloseTo(450 + 8 * Math.sin(708 / 160.0), within(2.0));
    }

    @Test
    void aWrongSumSendsItsFieldsToAPersonAsWritten() {
        List<FieldReading> fields = READER.read(
                        OrderForm.filled(OrderForm.values("04172", "12", "5", "30", "", "41", "0"), 1))
                .fields();
        assertThat(fields)
                .extracting(each -> each.answer().label())
                .containsExactly("04172", "12", "5", "30", "", "41", "0");
        assertThat(fields.subList(1, 6))
                .allMatch(each -> "check failed: total = sum(packets)"
                        .equals(each.answer().reason()));
        assertThat(fields.get(0).answer().accepted()).isTrue();
    }

    @Test
    void anEmptyOrCrossedFieldIsAcceptedUnlessItIsRequired() {
        PageAnswer page = READER.read(OrderForm.filled(OrderForm.values("", "XXX", "X15", "", "", "15"), 1));
        assertThat(page.fields().get(0).answer().reason()).isEqualTo("blank");
        assertThat(page.fields().get(0).answer().label()).isNull();
        assertThat(accepted(page))
                .containsEntry("packets[1]", "")
                .containsEntry("packets[2]", "15")
                .containsEntry("packets[3]", "")
                .containsEntry("express", "0");
    }

    @Test
    void aValueThatIsNotListedIsRejectedAsWritten() throws IOException {
        for (String roster : List.of("['04172', '55555']", "['04999', '55555']")) {
            FieldAnswer answer = reader(
                            Files.readString(OrderForm.TEMPLATE).replace("required: true", "one-of: " + roster))
                    .read(PAGE)
                    .fields()
                    .get(0)
                    .answer();
            assertThat(answer.label()).isEqualTo("04172");
            assertThat(answer.reason()).isEqualTo(roster.contains("04172") ? null : "not listed");
        }
    }

    @Test
    void otherPicturesAreNeverReadAsThisForm() {
        BufferedImage mirrored = Photos.turned(PAGE, 0);
        mirrored.getGraphics().drawImage(PAGE, PAGE.getWidth(), 0, -PAGE.getWidth(), PAGE.getHeight(), null);
        BufferedImage reworded = OrderForm.blank(
                "Tool hire",
                List.of("Garden fork, with ash handle", "Wheelbarrow", "Lawn mower (petrol)", "Hedge trimmer"));
        OrderForm.pen(reworded).fillRect(60, 570, 300, 30);
        for (BufferedImage other : List.of(
                mirrored,
                reworded,
                FieldPictures.blank(900, 640),
                FieldPictures.blank(1, 1),
                FieldPictures.blank(3000, 60),
                FieldPictures.blank(50, 50),
                PAGE.getSubimage(0, 0, 700, 640),
                Photos.placed(PAGE, 120, 90, 0, 0.13),
                RealForms.picture(Path.of("samples/photo-7.jpg")))) {
            PageAnswer answer = READER.read(other);
            assertThat(answer.error()).as("%d wide", other.getWidth()).startsWith("not this form");
            assertThat(answer.fields()).isEmpty();
        }
    }

    @Test
    void anIdentifierTellsFormsApartByOneCharacter() throws IOException {
        FormReader strict = reader(Files.readString(OrderForm.TEMPLATE) + "identifiers: [[758, 570, 90, 24]]");
        BufferedImage second = Photos.turned(PAGE, 0);
        Graphics2D pen = OrderForm.pen(second);
        pen.fillRect(758, 570, 100, 24);
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 16));
        pen.drawString("Form S-2", 762, 588);
        assertThat(READER.read(second).error()).isNull();
        assertThat(strict.read(second).error()).endsWith("not the print of its identifiers");
        assertThat(accepted(strict.read(Photos.photographed(PAGE, 5)))).isEqualTo(OrderForm.FIRST);
    }

    @Test
    void aFieldBeyondThePictureIsNotTakenForEmpty() {
        PageAnswer page = READER.read(PAGE.getSubimage(80, 0, 820, 640));
        assertThat(page.fields().get(6).answer().reason()).isEqualTo("not aligned");
        assertThat(accepted(page)).containsEntry("total", "47");
    }

    @Test
    void aFieldThatIsCoveredIsNotTakenForEmpty() {
        BufferedImage covered = Photos.turned(PAGE, 0);
        Graphics2D pen = OrderForm.pen(covered);
        pen.fillRect(696, 438, 160, 80);
        pen.setColor(new Color(70, 70, 70));
        pen.fillRect(55, 455, 44, 44);
        pen.fillRect(618, 68, 224, 58);
        List<FieldReading> fields = READER.read(covered).fields();
        assertThat(fields.get(5).answer().reason()).isEqualTo("not aligned");
        assertThat(List.of(fields.get(0), fields.get(6)))
                .allMatch(each -> Set.of("blacked out", "not aligned")
                        .contains(each.answer().reason()));
    }

    @Test
    void whatIsWrittenOnAFilledTemplateDoesNotShowThrough(@TempDir Path folder) throws IOException {
        ImageIO.write(
                OrderForm.filled(OrderForm.WRONG_SUM, 3),
                "png",
                folder.resolve("blank.png").toFile());
        FormReader reader = new FormReader(
                Form.of(
                        Templates.parse(
                                "t", Files.readString(OrderForm.TEMPLATE).replace("blank: true", "")),
                        folder),
                null);
        assertThat(accepted(reader.read(OrderForm.filled(OrderForm.SECOND, 2)))).isEqualTo(OrderForm.SECOND);
        assertThat(reader.readTemplatePage().fields().get(5).answer().label()).isEqualTo("63");
    }

    @Test
    void boxesAreInThePixelsOfALargePageAsItIsStored(@TempDir Path folder) throws IOException {
        ImageIO.write(
                Photos.placed(OrderForm.blank(), 2700, 1920, 0, 3),
                "jpg",
                folder.resolve("p.jpg").toFile());
        Form form = Form.of(
                Templates.parse("t", "{page: p.jpg, fields: {total: {box: [2124, 1350, 396, 162], cells: 3}}}"),
                folder);
        assertThat(accepted(new FormReader(form, null).read(PAGE))).isEqualTo(Map.of("total", "47"));
    }

    static Map<String, String> accepted(PageAnswer page) {
        assertThat(page.error()).isNull();
        return page.fields().stream()
                .filter(each -> each.answer().accepted())
                .collect(Collectors.toMap(
                        each -> each.field().name(), each -> each.answer().label()));
    }

    private static FormReader reader(String yaml) {
        return new FormReader(Form.of(Templates.parse("t", yaml), OrderForm.FOLDER), null);
    }
}
