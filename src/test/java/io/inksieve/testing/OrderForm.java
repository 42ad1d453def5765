package io.inksieve.testing;

import io.inksieve.data.DataSet;
import io.inksieve.data.synthetic.DrawnDigits;
import io.inksieve.form.FieldType;
import io.inksieve.form.Form;
import io.inksieve.form.FormField;
import io.inksieve.form.align.Rect;
import io.inksieve.pdf.Pdfs;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Draws the form of {@code samples/order-form}. Run as a program, it writes the pictures there. */
public final class OrderForm {
    public static final Path FOLDER = Path.of("samples/order-form");
    public static final Path TEMPLATE = FOLDER.resolve("template.yaml");

    public static final Map<String, String> FIRST = values("04172", "12", "5", "30", "", "47", "1");
    public static final Map<String, String> SECOND = values("31958", "8", "24", "", "16", "48", "0");

    /** Its total should be 73. */
    public static final Map<String, String> WRONG_SUM = values("20634", "40", "6", "25", "2", "63", "1");

    private static final List<String> ITEMS =
            List.of("Tomato, Red Cherry", "Runner bean, Scarlet", "Sunflower, Giant", "Basil, Sweet Green");
    private static final DataSet DIGITS = DrawnDigits.draw(400, 77);

    private OrderForm() {}

    public static void main(String[] arguments) throws IOException {
        Path pages = Files.createDirectories(FOLDER.resolve("pages"));
        ImageIO.write(blank(), "png", FOLDER.resolve("blank.png").toFile());
        ImageIO.write(
                Photos.placed(filled(FIRST, 1), 940, 700, 1.5, 1),
                "jpg",
                pages.resolve("scan.jpg").toFile());
        ImageIO.write(
                Photos.photographed(filled(WRONG_SUM, 3), 2),
                "jpg",
                pages.resolve("photo.jpg").toFile());
        Pdfs.ofScans(
                pages.resolve("stack.pdf"),
                filled(SECOND, 2),
                Photos.turned(filled(values("77205", "100", "15", "3", "9", "127", "0"), 4), 2));
    }

    /** By field name, from the labels in the template's order. */
    public static Map<String, String> values(String... labels) {
        List<String> names =
                List.of("customer", "packets[1]", "packets[2]", "packets[3]", "packets[4]", "total", "express");
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, labels.length).forEach(i -> values.put(names.get(i), labels[i]));
        return values;
    }

    public static BufferedImage blank() {
        return blank("Seed order", ITEMS);
    }

    /** The same layout with other words. */
    public static BufferedImage blank(String title, List<String> items) {
        BufferedImage page = new BufferedImage(900, 640, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = pen(page);
        pen.fillRect(0, 0, 900, 640);
        pen.setColor(Color.BLACK);
        text(pen, title, 60, 88, 40, Font.BOLD);
        text(pen, "Please write one digit in each box.", 60, 122, 17, Font.PLAIN);
        text(pen, "Customer number", 620, 58, 17, Font.BOLD);
        comb(pen, 620, 70, 5);
        text(pen, "Variety", 74, 194, 19, Font.BOLD);
        text(pen, "Packets", 734, 194, 19, Font.BOLD);
        pen.drawRect(60, 164, 780, 46);
        for (int row = 0; row < items.size(); row++) {
            pen.drawRect(60, 210 + 54 * row, 648, 54);
            text(pen, (row + 1) + ".  " + items.get(row), 74, 244 + 54 * row, 20, Font.PLAIN);
            comb(pen, 708, 210 + 54 * row, 3);
        }
        text(pen, "Packets in all", 540, 484, 20, Font.BOLD);
        comb(pen, 708, 450, 3);
        pen.drawRect(60, 460, 34, 34);
        text(pen, "Send by express post", 108, 484, 20, Font.PLAIN);
        pen.drawLine(60, 560, 840, 560);
        text(pen, "Orders that arrive by Thursday are sent in the same week.", 60, 588, 16, Font.PLAIN);
        text(pen, "Form S-1", 762, 588, 16, Font.BOLD);
        return page;
    }

    public static BufferedImage filled(Map<String, String> values, int hand) {
        return filled(blank(), values, hand);
    }

    public static BufferedImage filled(BufferedImage blank, Map<String, String> values, int hand) {
        BufferedImage page = Photos.turned(blank, 0);
        Graphics2D pen = pen(page);
        Random random = new Random(hand);
        for (FormField field : Form.load(TEMPLATE).fields()) {
            String label = values.getOrDefault(field.name(), "");
            Rect box = field.box();
            if (field.type() == FieldType.NUMBER) {
                for (int i = 0; i < label.length(); i++) {
                    write(
                            pen,
                            label.charAt(i),
                            box.right() - 44 * (label.length() - i - 0.5),
                            box.top() + 27,
                            46,
                            random);
                }
            } else if (label.equals("1")) {
                pen.setColor(new Color(20, 30, 110));
                pen.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                pen.drawPolyline(new int[] {66, 76, 99}, new int[] {476, 488, 455}, 3);
            }
        }
        return page;
    }

    /** A drawn digit, or for X a cross, about this middle. It fills two thirds of {@code size}. */
    public static void write(Graphics2D pen, char digit, double x, double y, int size, Random random) {
        BufferedImage glyph = new BufferedImage(28, 28, BufferedImage.TYPE_INT_ARGB);
        int sample = random.nextInt(40) * 10 + digit - '0';
        for (int i = 0; i < 28 * 28; i++) {
            boolean onCross = Math.abs(i % 28 - 14) < 9 && Math.abs(Math.abs(i % 28 - 14) - Math.abs(i / 28 - 14)) < 2;
            int ink = digit == 'X' ? (onCross ? 255 : 0) : DIGITS.images().pixels()[sample * 28 * 28 + i] & 0xFF;
            glyph.setRGB(i % 28, i / 28, (ink << 24) | 0x141E6E);
        }
        pen.drawImage(
                glyph,
                (int) x - size / 2 + random.nextInt(-2, 3),
                (int) y - size / 2 + random.nextInt(-2, 3),
                size,
                size,
                null);
    }

    /** It draws in white at first. */
    public static Graphics2D pen(BufferedImage page) {
        Graphics2D pen = page.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.setStroke(new BasicStroke(1.6f));
        return pen;
    }

    private static void comb(Graphics2D pen, int left, int top, int cells) {
        for (int cell = 0; cell < cells; cell++) {
            pen.drawRect(left + 44 * cell, top, 44, 54);
        }
    }

    private static void text(Graphics2D pen, String text, int x, int y, int size, int style) {
        pen.setFont(new Font(Font.SANS_SERIF, style, size));
        pen.drawString(text, x, y);
    }
}
