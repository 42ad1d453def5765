package io.inksieve.form;

import io.inksieve.image.file.ImageFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The election forms and the sudoku photos, and how a reader does on them. */
public final class RealForms {
    /** No page is needed for a ruled grid. */
    public static final String SUDOKU =
            "{align: frame, fields: {cell: {box: [0, 0, 900, 900], rows: 9, columns: 9, type: digit}}}";

    private RealForms() {}

    /** {@code expected} is by field name. Its label "?" is for a field that has no right reading. */
    public record Page(String name, BufferedImage picture, Map<String, String> expected) {
        public Page with(BufferedImage other) {
            return new Page(name, other, expected);
        }
    }

    /** {@code wrong} and {@code rejected} describe one field each. */
    public record Score(int fields, int right, List<String> wrong, List<String> rejected, List<String> unread) {}

    public static List<Page> elections(Path folder) throws IOException {
        List<String[]> rows = rows(folder.resolve("expected.csv"));
        List<Page> pages = new ArrayList<>();
        for (String[] row : rows.subList(1, rows.size())) {
            Map<String, String> expected = new HashMap<>();
            IntStream.range(1, row.length).forEach(i -> expected.put(rows.get(0)[i], row[i]));
            pages.add(new Page(row[0], picture(folder.resolve(row[0])), expected));
        }
        return pages;
    }

    public static List<Page> sudokus(Path folder) throws IOException {
        List<String[]> rows = rows(folder.resolve("labels.csv"));
        List<Page> pages = new ArrayList<>();
        for (String[] row : rows.subList(1, rows.size())) {
            Map<String, String> expected = new HashMap<>();
            for (int i = 0; i < 81; i++) {
                expected.put(
                        "cell[%d,%d]".formatted(i / 9 + 1, i % 9 + 1),
                        row[1].replace(" ", "").substring(i, i + 1).replace("_", ""));
            }
            pages.add(new Page(row[0], picture(folder.resolve(row[0])), expected));
        }
        return pages;
    }

    /** Of the fields whose expected label is {@code counted}. */
    public static Score score(List<Page> pages, List<PageAnswer> answers, Predicate<String> counted) {
        List<String> wrong = new ArrayList<>();
        List<String> rejected = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        int fields = 0;
        int right = 0;
        for (int i = 0; i < pages.size(); i++) {
            Page page = pages.get(i);
            fields += (int) page.expected().values().stream().filter(counted).count();
            if (answers.get(i).error() != null) {
                unread.add(page.name() + ": " + answers.get(i).error());
            }
            for (FieldReading reading : answers.get(i).fields()) {
                String expected = page.expected().get(reading.field().name());
                FieldAnswer answer = reading.answer();
                String line = "%s %s: %s for %s, %s"
                        .formatted(page.name(), reading.field().name(), answer.label(), expected, answer.reason());
                if (counted.test(expected) && answer.accepted() && expected.equals(answer.label())) {
                    right++;
                } else if (counted.test(expected)) {
                    (answer.accepted() ? wrong : rejected).add(line);
                }
            }
        }
        return new Score(fields, right, wrong, rejected, unread);
    }

    public static BufferedImage picture(Path file) {
        try (ImageFile image = ImageFile.open(file)) {
            return image.page(0);
        }
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }
}
