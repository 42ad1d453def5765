package io.inksieve.form;

import java.awt.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import javax.imageio.ImageIO;
import io.inksieve.testing.OrderForm;
import java.util.Random;
import java.io.IOException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.ValueSource;
import java.util.stream.Collectors;
import java.nio.file.Path;
import io.inksieve.testing.FieldPictures;
import io.inksieve.testing.Photos;
import java.awt.image.BufferedImage;
import java.awt.Graphics2D;
import java.awt.Color;
import static org.assertj.core.api.Assertions.assertThat;
/** Plain grids, which look the same when they are turned or moved by a row. Their digits are printed, since the place is what is tested. */
class GridTest {
    private static final String DIGITS = "374_52_97__425_3";
    private static final String FIELDS = "fields: {c: {box: [100, 100, 320, 320], rows: 4, columns: 4, type: digit}}";
    private static final FormReader RULED = new FormReader(Form.of(Templates.parse("t", "align: frame\n" + FIELDS), Path.of("")), null);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theDigitsSayWhichWayIsUp(int quarters) {
        assertThat(text(RULED.read(Photos.turned(Photos.photographed(grid(4, 4, DIGITS), quarters), quarters)))).isEqualTo(DIGITS);
    }

    @Test
    void digitsThatReadBothWaysGoToAPerson() {
        assertThat(RULED.read(grid(4, 4, "0")).fields()).hasSize(16).allMatch(each -> "unsure which way up".equals(each.answer().reason()));
        assertThat(text(RULED.read(grid(4, 4, "")))).isEqualTo("_".repeat(16));
    }

    @Test
    void aGridOfAnotherSizeIsAnotherForm() {
        assertThat(RULED.read(grid(5, 5, DIGITS)).error()).startsWith("not this form");
        assertThat(RULED.read(grid(3, 4, "")).error()).startsWith("not this form");
    }

    @ParameterizedTest
    @ValueSource(strings = {"frame", "features"})
    void aPageOfAPlainGridServesEitherWay(String align, @TempDir Path folder) throws IOException {
        ImageIO.write(grid(4, 4, "1234567890"), "png", folder.resolve("p.png").toFile());
        FormReader reader = new FormReader(Form.of(Templates.parse("t", "page: p.png\nalign: " + align + "\n" + FIELDS), folder), null);
        assertThat(text(reader.read(Photos.turned(Photos.photographed(grid(4, 4, DIGITS), 7), 2)))).isEqualTo(DIGITS);
    }

    @Test
    void writingThatRepeatsARowLowerDoesNotMoveTheTable(@TempDir Path folder) throws IOException {
        ImageIO.write(grid(10, 2, "37452974253734"), "png", folder.resolve("p.png").toFile());
        String yaml = "{page: p.png, fields: {c: {box: [100, 100, 160, 800], rows: 10, columns: 2, type: digit}}}";
        BufferedImage lower = grid(10, 2, "");
        lower.getGraphics().drawImage(RealForms.picture(folder.resolve("p.png")).getSubimage(100, 110, 161, 560), 100, 190, null);
        assertThat(text(new FormReader(Form.of(Templates.parse("t", yaml), folder), null).read(lower))).isEqualTo("__37452974253734____");
    }

    private static BufferedImage grid(int rows, int columns, String digits) {
        BufferedImage page = FieldPictures.blank(200 + 80 * columns, 200 + 80 * rows);
        Graphics2D pen = OrderForm.pen(page);
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 54));
        for (int i = 0; i < rows * columns; i++) {
            int left = 100 + i % columns * 80;
            int top = 100 + i / columns * 80;
            pen.drawRect(left, top, 80, 80);
            if (i < digits.length() && digits.charAt(i) != '_') {
                pen.drawString(digits.substring(i, i + 1), left + 23, top + 60);
            }
        }
        return page;
    }

    private static String text(PageAnswer page) {
        assertThat(page.error()).isNull();
        return page.fields().stream().map(FieldReading::answer).map(answer -> !answer.accepted() ? "?" : answer.label().isEmpty() ? "_" : answer.label()).collect(Collectors.joining());
    }
}
