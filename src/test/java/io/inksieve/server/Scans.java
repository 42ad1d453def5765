package io.inksieve.server;

import io.inksieve.pdf.Pdfs;
import io.inksieve.testing.FieldPictures;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Files to upload: numbers, and a small form whose fields {@code a} and {@code b} add up to {@code sum}. */
final class Scans {
    private static final String TEMPLATE = """
            page: blank.png
            fields:
              a: {box: [420, 200, 200, 70], pattern: '\\d{1,3}'}
              b: {box: [420, 340, 200, 70]}
              sum: {box: [420, 480, 200, 70]}
            checks: [sum = a + b]
            """;

    private Scans() {}

    static byte[] number(String text, int variant) {
        return Encoding.png(FieldPictures.of(text, variant));
    }

    /** It opens, and is found to be cut short only when it is decoded. */
    static byte[] damaged() {
        byte[] whole = Encoding.jpeg(form(), 400);
        return Arrays.copyOf(whole, whole.length / 2);
    }

    /** A PDF with a number on each page. */
    static byte[] numbers(Path folder, int variant, List<String> texts) {
        return pdf(
                folder,
                texts.stream().map(text -> FieldPictures.of(text, variant)).toArray(BufferedImage[]::new));
    }

    static byte[] pdf(Path folder, BufferedImage... pages) {
        return FormFiles.bytes(Pdfs.ofScans(folder.resolve(UUID.randomUUID() + ".pdf"), pages));
    }

    /** Writes the template and its page into {@code folder}. */
    static Path template(Path folder) throws IOException {
        Files.write(folder.resolve("blank.png"), Encoding.png(form()));
        return Files.writeString(folder.resolve("sums.yaml"), TEMPLATE);
    }

    /** The form with these values in its first fields. Its print is seeded blocks, which need no font. */
    static BufferedImage form(String... values) {
        BufferedImage page = FieldPictures.blank(700, 760);
        Graphics2D pen = page.createGraphics();
        pen.setColor(Color.DARK_GRAY);
        Random random = new Random(1);
        for (int i = 0; i < 700; i++) {
            int x = 30 + random.nextInt(620);
            int y = 30 + random.nextInt(690);
            if (x < 380 || y < 160 || y > 580) {
                pen.fillRect(x, y, 3 + random.nextInt(12), 3 + random.nextInt(12));
            }
        }
        for (int row = 0; row < 3; row++) {
            pen.drawRect(412, 192 + 140 * row, 216, 86);
            if (row < values.length) {
                BufferedImage field = FieldPictures.of(values[row], 0);
                pen.drawImage(field, 440, 207 + 140 * row, 2 * field.getWidth(), 2 * field.getHeight(), null);
            }
        }
        return page;
    }

    static byte[] filled(String... values) {
        return Encoding.png(form(values));
    }

    static Path unpack(byte[] archive, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.write(file, zip.readAllBytes());
            }
        }
        return folder;
    }
}
