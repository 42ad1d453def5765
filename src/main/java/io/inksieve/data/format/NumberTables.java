package io.inksieve.data.format;

import io.inksieve.data.NumberFields;
import io.inksieve.data.format.archive.Archive;
import io.inksieve.image.file.ImageFile;
import io.inksieve.image.scan.Strip;
import io.inksieve.number.Symbols;
import io.inksieve.system.BadInputException;
import io.inksieve.system.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;

/**
 * The {@link LabelTable}s of a data set of whole numbers. No picture has been read yet.
 *
 * @param test empty if the data came in one piece
 */
public record NumberTables(List<LabelTable.Row> training, List<LabelTable.Row> test) {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]");

    /** A table, a folder with tables, or a folder whose {@code train} and {@code test} folders have them. */
    public static NumberTables at(Path given) {
        Path path = Files.isRegularFile(given) && DirectoryListing.hasExtension(given, "zip") ? Archive.zip(given) : given;
        Map<Part, List<LabelTable.Row>> parts = new EnumMap<>(Part.class);
        List<Path> tables = Files.isDirectory(path) ? tablesIn(path) : List.of(path);
        tables.forEach(table -> add(parts, table, tables.size() == 1 ? Optional.empty() : Part.of(table)));
        if (tables.isEmpty()) {
            for (Path folder : DirectoryListing.folders(path)) {
                Optional<Part> part = Part.named(DirectoryListing.name(folder));
                if (part.isPresent()) {
                    tablesIn(folder).forEach(table -> add(parts, table, part));
                }
            }
        }
        if (parts.isEmpty()) {
            throw new BadInputException(
                    path
                            + ": whole numbers need a labels.csv with the columns 'file' and 'text', here or in folders named train and test");
        }
        return new NumberTables(parts.getOrDefault(Part.TRAINING, List.of()), Part.forTesting(parts));
    }

    /** The pictures of the rows, as strips of a comb of so many cells, or with 0 of any field. A row's own comb counts more. */
    public static List<NumberFields.Field> read(List<LabelTable.Row> rows, int cells) {
        NumberFields.Field[] fields = new NumberFields.Field[rows.size()];
        // The first fault is kept by row, so that the file it names does not depend on which thread was first.
        NavigableMap<Integer, BadInputException> faults = new ConcurrentSkipListMap<>();
        try (Workers workers = new Workers(ImageFile.affordable(Workers.allCores()))) {
            workers.forEach(fields.length, i -> {
                try {
                    if (faults.lowerKey(i) == null) {
                        fields[i] = field(rows.get(i), cells);
                    }
                } catch (BadInputException fault) {
                    faults.put(i, fault);
                }
            });
        }
        if (!faults.isEmpty()) {
            throw faults.firstEntry().getValue();
        }
        return List.of(fields);
    }

    private static NumberFields.Field field(LabelTable.Row row, int cells) {
        try (ImageFile file = ImageFile.open(row.file())) {
            if (file.pages() > 1) {
                throw new BadInputException(row.file() + ": has " + file.pages() + " pages, but one label");
            }
            return new NumberFields.Field(
                    row.file(),
                    Symbols.withoutClosing(SPACE.matcher(row.text()).replaceAll("")),
                    row.writer(),
                    row.biased(),
                    Strip.of(file.page(0), row.comb() > 0 ? row.comb() : cells));
        }
    }

    /** Tables that are named as such, if there are any. */
    private static List<Path> tablesIn(Path folder) {
        List<Path> tables = DirectoryListing.files(folder).stream()
                .filter(file -> LabelTables.isNamedLabels(file) || LabelTables.isTable(file))
                .toList();
        List<Path> usual = tables.stream().filter(LabelTables::hasUsualName).toList();
        return usual.isEmpty() ? tables : usual;
    }

    /** A table of no known part is divided only if each of its rows says which part it is in. */
    private static void add(Map<Part, List<LabelTable.Row>> parts, Path table, Optional<Part> known) {
        List<LabelTable.Cells> rows = LabelTable.read(table).cells();
        boolean divided = rows.stream().allMatch(row -> row.part().isPresent())
                && rows.stream().map(LabelTable.Cells::part).distinct().count() > 1;
        for (LabelTable.Cells row : rows) {
            Part part = known.orElse(divided ? row.part().orElseThrow() : Part.TRAINING);
            parts.computeIfAbsent(part, first -> new ArrayList<>()).add(row.row());
        }
    }
}
