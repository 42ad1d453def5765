package io.inksieve.bench;

import io.inksieve.Reading;
import io.inksieve.Recognizer;
import io.inksieve.data.DataSet;
import io.inksieve.data.format.LabelTable;
import io.inksieve.image.scan.FormPictures;
import io.inksieve.report.markup.Formats;
import io.inksieve.report.markup.TextTable;
import io.inksieve.system.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** How the built-in model reads test digits on drawn forms, real table cells, and what it must not accept. */
final class FormsBench {
    private static final int PICTURES = 300;
    private static final long SEED = 1;

    private final TextTable table = new TextTable(1, "pictures", "count", "accepted and right", "accepted wrongly");
    private final Recognizer recognizer;

    private FormsBench(Recognizer recognizer) {
        this.recognizer = recognizer;
    }

    static void run(DataSet digits) {
        try (InputStream model = Recognizer.class.getResourceAsStream("models/default.inksieve")) {
            FormsBench bench = new FormsBench(Recognizer.load(Objects.requireNonNull(model)));
            for (FormPictures.Kind kind : FormPictures.Kind.values()) {
                bench.drawn(kind, digits);
            }
            Path cells = Environment.current().data().resolve("numbers/sudoku-cells/test/labels.csv");
            if (Files.exists(cells)) {
                bench.cells(LabelTable.read(cells).rows());
            }
            System.out.println(bench.table);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void drawn(FormPictures.Kind kind, DataSet digits) {
        List<Reading> readings = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < PICTURES; i++) {
            // Spread over the set, since MNIST's second half is by neater writers than its first.
            int index = i * (digits.size() / PICTURES);
            readings.add(recognizer.read(FormPictures.draw(kind, digits.images(), index, SEED)));
            labels.add(kind.readable ? digits.classes().get(digits.labels()[index]) : "");
        }
        row(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), readings, labels);
    }

    private void cells(List<LabelTable.Row> all) throws IOException {
        for (boolean blank : new boolean[] {false, true}) {
            List<LabelTable.Row> rows =
                    all.stream().filter(row -> row.text().isEmpty() == blank).toList();
            row(
                    blank ? "sudoku-cells, blank" : "sudoku-cells, digits",
                    recognizer.readFiles(rows.stream().map(LabelTable.Row::file).toList()),
                    rows.stream().map(LabelTable.Row::text).toList());
        }
    }

    /** An empty label means that nothing may be accepted. */
    private void row(String name, List<Reading> readings, List<String> labels) {
        long accepted = readings.stream().filter(Reading::accepted).count();
        long right = IntStream.range(0, labels.size())
                .filter(i -> readings.get(i).accepted()
                        && readings.get(i).label().orElseThrow().equals(labels.get(i)))
                .count();
        table.row(
                name,
                String.valueOf(labels.size()),
                labels.contains("") ? "" : Formats.fixed(100.0 * right / labels.size(), 1) + "%",
                Formats.fixed(100.0 * (accepted - right) / labels.size(), 1) + "%");
    }
}
