package io.inksieve.server.browser;

import io.inksieve.testing.FieldPictures;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** A small drawn form: four numbers, of which the third should be the sum of the first two, and a tick box. */
final class TallySheet {
    static final int WIDTH = 800;
    static final int HEIGHT = 620;

    private static final List<String> CAPTIONS =
            List.of("Votes for the motion", "Votes against it", "Total of both kinds", "Number of the room");

    private TallySheet() {}

    /** The box of the number in this row, from 0. */
    static Rectangle box(int row) {
        return new Rectangle(480, 110 + 90 * row, 220, 70);
    }

    /** Writes the template, with a blank page beside it. */
    static Path template(Path folder) throws IOException {
        page(folder.resolve("blank.png"));
        return Files.writeString(folder.resolve("tally.yaml"), """
                page: blank.png
                fields:
                  ayes: {box: [480, 110, 220, 70]}
                  noes: {box: [480, 200, 220, 70]}
                  total: {box: [480, 290, 220, 70]}
                  room: {box: [480, 380, 220, 70], pattern: '\\d{3}'}
                  signed: {box: [480, 480, 40, 40], type: tick}
                checks:
                  - total = ayes + noes
                """);
    }

    /** Writes a page with these numbers on it, and the box not ticked. */
    static Path page(Path file, String... numbers) throws IOException {
        BufferedImage page = FieldPictures.blank(WIDTH, HEIGHT);
        Graphics2D pen = page.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(Color.BLACK);
        pen.setStroke(new BasicStroke(2));
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 34));
        pen.drawString("Tally sheet of the yearly meeting", 60, 70);
        pen.setFont(new Font(Font.SERIF, Font.PLAIN, 26));
        for (int row = 0; row < CAPTIONS.size(); row++) {
            Rectangle box = box(row);
            pen.drawString((row + 1) + ". " + CAPTIONS.get(row), 60, box.y + 45);
            if (row < numbers.length) {
                BufferedImage number = FieldPictures.of(numbers[row], row);
                pen.drawImage(number, box.x + 25, box.y + 7, 2 * number.getWidth(), 2 * number.getHeight(), null);
            }
            pen.draw(box);
        }
        pen.drawString("5. Signed by both tellers", 60, 510);
        pen.drawRect(480, 480, 40, 40);
        pen.drawString("Hand this sheet to the chair before you leave (form T-4).", 60, 580);
        ImageIO.write(page, "png", file.toFile());
        return file;
    }
}
