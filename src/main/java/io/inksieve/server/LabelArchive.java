package io.inksieve.server;

import io.inksieve.form.FieldType;
import io.inksieve.number.Constraints;
import io.inksieve.server.store.Draft;
import io.inksieve.server.store.Store;
import io.inksieve.server.store.StoredField;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The reviewed fields as a ZIP file of labelled folders for {@code tune}. */
final class LabelArchive {
    /** A label that was forced in may be any text, but a model can learn only these, and none can be a formula. */
    private static final Pattern NUMBER = Pattern.compile("[-.,/\\p{N}]*");

    private static final Pattern CHARACTER = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_]*");

    private final Store store;
    private final ZipOutputStream zip;

    private LabelArchive(Store store, ZipOutputStream zip) {
        this.store = store;
        this.zip = zip;
    }

    static void write(Store store, OutputStream out) throws IOException {
        List<FieldType> kinds = new ArrayList<>();
        StoredPage.forEach(
                store,
                page -> page.fields().stream()
                        .filter(field -> isLearnable(field) && !kinds.contains(field.type()))
                        .forEach(field -> kinds.add(field.type())));
        ZipOutputStream zip = new ZipOutputStream(out);
        LabelArchive archive = new LabelArchive(store, zip);
        if (kinds.size() > 1) {
            archive.add(FieldType.NUMBER, "numbers/");
            archive.add(FieldType.DIGIT, "digits/");
        } else {
            archive.add(kinds.isEmpty() ? FieldType.NUMBER : kinds.get(0), "");
        }
        zip.close();
    }

    /** The tables are gathered on the disk while the pictures are sent, so that they agree whatever reviewers do meanwhile. */
    private void add(FieldType kind, String folder) throws IOException {
        // One table for each of these folders. That at the top lets tune --number take the whole export.
        List<String> places = kind == FieldType.NUMBER && !folder.isEmpty() ? List.of(folder, "") : List.of(folder);
        List<Draft> tables = places.stream().map(place -> store.draft()).toList();
        try {
            tables.forEach(table ->
                    append(table, "file", kind == FieldType.NUMBER ? "text" : "label", "random", "comb", "field"));
            StoredPage.forEach(store, page -> {
                // Rejected fields are apt to be reviewed sooner, so a page's sample is random only once it is complete.
                boolean complete = page.fields().stream().allMatch(field -> field.reviewed() || !field.drawn());
                for (StoredField field : page.fields()) {
                    String file = folder + field.document() + "-" + field.page() + "-" + field.id() + ".png";
                    if (field.type() == kind && isLearnable(field) && addPicture(file, field)) {
                        for (int i = 0; i < places.size(); i++) {
                            append(
                                    tables.get(i),
                                    file.substring(places.get(i).length()),
                                    field.label(),
                                    field.drawn() && complete,
                                    field.cells(),
                                    field.name());
                        }
                    }
                }
            });
            for (int i = 0; i < places.size(); i++) {
                zip.putNextEntry(new ZipEntry(places.get(i) + "labels.csv"));
                Files.copy(tables.get(i).path(), zip);
            }
        } finally {
            tables.forEach(Draft::close);
        }
    }

    /** Returns false if the field has been deleted meanwhile. */
    private boolean addPicture(String file, StoredField field) throws IOException {
        Optional<byte[]> png = store.fields().png(field);
        if (png.isPresent()) {
            zip.putNextEntry(new ZipEntry(file));
            zip.write(png.get());
        }
        return png.isPresent();
    }

    private static void append(Draft table, @Nullable Object... cells) {
        byte[] row = (CSVFormat.RFC4180.format(cells) + "\n").getBytes(StandardCharsets.UTF_8);
        table.append(row, row.length);
    }

    private static boolean isLearnable(StoredField field) {
        String label = field.label();
        if (!field.reviewed() || label == null || label.length() > Constraints.MOST_CHARACTERS) {
            return false;
        }
        return switch (field.type()) {
            case NUMBER -> NUMBER.matcher(label).matches();
            case DIGIT -> CHARACTER.matcher(label).matches();
            case TICK -> false;
        };
    }
}
