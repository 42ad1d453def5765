package io.inksieve.form;

import org.junit.jupiter.api.Test;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import io.inksieve.number.Constraints;
import java.util.Map;
import io.inksieve.form.align.Rect;
import io.inksieve.testing.OrderForm;
import java.awt.Graphics2D;
import java.awt.Color;
import static org.assertj.core.api.Assertions.assertThat;
import org.junit.jupiter.params.provider.CsvSource;

class TickReaderTest {
    private static final FormField FIELD = new FormField("t", FieldType.TICK, new Rect(0, 0, 1, 1), Constraints.NONE, false, null);

    /** Whether the field's box is drawn inside the printed outline, on it or well around it, in light and in shadow. */
    @ParameterizedTest
    @CsvSource({"nothing, 0", "tick, 1", "cross, 1", "fill, 1", "dot, ?", "rubbed, ?"})
    void readsSquaresAndBubbles(String mark, String label) {
        for (String outline : List.of("square", "bubble")) {
            for (int margin : outline.equals("square") ? new int[] {-3, 1, 9} : new int[] {1, 9}) {
                for (int paper : new int[] {250, 120}) {
                    assertThat(read(new TickReader(Map.of()), box(outline, mark, margin, paper))).as("%s, margin %d, paper %d", outline, margin, paper).isEqualTo(label);
                }
            }
        }
    }

    @Test
    void printInABubbleIsNoMarkIfTheBlankPageHasIt() {
        TickReader reader = new TickReader(Map.of("t", TickReader.inked(box("bubble", "letter", 2, 250))));
        assertThat(read(reader, box("bubble", "letter", 3, 160))).isEqualTo("0");
        assertThat(read(reader, box("bubble", "fill", 3, 160))).isEqualTo("1");
    }

    @Test
    void aSmallTickOverPrintIsNotTakenForNone() {
        TickReader reader = new TickReader(Map.of("t", TickReader.inked(box("bubble", "letter", 2, 250))));
        assertThat(read(reader, box("bubble", "letter tick", 2, 250))).isNotEqualTo("0");
    }

    private static String read(TickReader reader, BufferedImage picture) {
        FieldAnswer answer = reader.read(picture, FIELD).answer();
        return answer.accepted() ? answer.label() : "?";
    }

    private static BufferedImage box(String outline, String marks, int margin, int paper) {
        BufferedImage picture = new BufferedImage(32 + 2 * margin, 32 + 2 * margin, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = OrderForm.pen(picture);
        pen.setColor(new Color(paper, paper, paper));
        pen.fillRect(0, 0, 99, 99);
        pen.translate(margin, margin);
        pen.setColor(new Color(paper / 6, paper / 6, paper / 6));
        pen.drawRoundRect(0, 0, 31, 31, outline.equals("square") ? 0 : 31, outline.equals("square") ? 0 : 31);
        for (String mark : marks.split(" ", -1)) {
            switch (mark) {
                case "tick" -> pen.drawPolyline(new int[] {6, 14, 36}, new int[] {15, 24, -3}, 3);
                case "cross" -> pen.drawPolyline(new int[] {4, 27, 16, 4, 27}, new int[] {4, 27, 16, 27, 4}, 5);
                case "fill" -> pen.fillOval(2, 2, 28, 28);
                case "dot" -> pen.fillOval(14, 14, 4, 4);
                case "letter" -> pen.drawPolyline(new int[] {21, 12, 12, 21}, new int[] {10, 10, 22, 22}, 4);
                case "rubbed" -> {
                    pen.setColor(new Color(paper * 4 / 5, paper * 4 / 5, paper * 4 / 5));
                    pen.fillOval(6, 6, 20, 20);
                }
                default -> {}
            }
        }
        return picture;
    }
}
