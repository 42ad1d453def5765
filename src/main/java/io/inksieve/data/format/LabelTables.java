package io.inksieve.data.format;

import io.inksieve.data.DataSet;
import io.inksieve.data.DataSource;
import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes data sets of single characters from {@link LabelTable}s. */
final class LabelTables {
    private static final String NAME = "images with a table of labels";
    private static final String EXTENSIONS = "(csv|tsv|txt|lst|list)(\\.gz)?";
    private static final Pattern USUAL_WORD = Pattern.compile("(?i)labels?|annotations?|metadata|gt|(ground)?truth");
    private static final PartFiles FILES = new PartFiles(NAME, LabelTables::read, false);

    private LabelTables() {}

    /** The tables of {@code folder} that are named as such, like {@code labels.csv} or {@code train.txt}. */
    static Optional<DataSource> usualIn(Path folder) {
        return in(folder, LabelTables::hasUsualName);
    }

    static boolean hasUsualName(Path file) {
        return Part.of(file).isPresent() || Part.words(file).anyMatch(USUAL_WORD.asMatchPredicate());
    }

    static boolean isNamedLabels(Path file) {
        return DirectoryListing.name(file).matches("(?i)labels\\.[ct]sv");
    }

    static boolean isTable(Path file) {
        return DirectoryListing.hasExtension(file, EXTENSIONS) && LabelTable.isOne(file);
    }

    /** A file named {@code labels.csv}, however it starts, so that a damaged one is reported and not passed over. */
    static Optional<DataSource> namedIn(Path folder) {
        return DirectoryListing.files(folder).stream()
                .filter(LabelTables::isNamedLabels)
                .findFirst()
                .map(LabelTables::source);
    }

    static Optional<DataSource> in(Path folder, Predicate<Path> wanted) {
        List<Path> tables = DirectoryListing.files(folder).stream()
                .filter(file -> wanted.test(file) && isTable(file))
                .toList();
        if (!PartFiles.byPart(tables).containsKey(Part.TRAINING)
                && FolderSource.trainingIn(folder).isPresent()) {
            // A list of test images must not hide the folders of classes that are there to train on.
            return Optional.empty();
        }
        return tables.size() == 1 && Part.of(tables.get(0)).orElse(Part.TRAINING) == Part.TRAINING
                ? Optional.of(source(tables.get(0)))
                : FILES.source(folder, tables);
    }

    /** One table is divided only if each of its rows says which part it is in, by a column or by its folder. */
    static DataSource source(Path file) {
        LabelTable table = LabelTable.read(file);
        List<LabelTable.Cells> rows = table.characters();
        if (rows.stream().allMatch(row -> row.part().isPresent())) {
            Map<Part, List<LabelTable.Cells>> parts = rows.stream()
                    .collect(Collectors.groupingBy(row -> row.part().orElseThrow()));
            List<LabelTable.Cells> training = parts.get(Part.TRAINING);
            if (training != null && parts.size() > 1) {
                LabelledFiles learnt = requireLabelled(file, training);
                return new DividedSource(
                        NAME,
                        learnt::read,
                        () -> labelled(file, Part.forTesting(parts)).map(LabelledFiles::read));
            }
        }
        return new FolderSource.Whole(NAME, requireLabelled(file, rows));
    }

    private static Optional<DataSet> read(Path file) {
        return labelled(file, LabelTable.read(file).characters()).map(LabelledFiles::read);
    }

    private static LabelledFiles requireLabelled(Path file, List<LabelTable.Cells> rows) {
        return labelled(file, rows).orElseThrow(() -> new BadInputException(file + ": its column of labels is empty"));
    }

    /** Empty if no row has a label. */
    private static Optional<LabelledFiles> labelled(Path file, List<LabelTable.Cells> rows) {
        CsvLabels labels = new CsvLabels(file);
        List<LabelledFiles.Entry> entries = new ArrayList<>();
        for (LabelTable.Cells cells : rows) {
            String label = labels.add(cells.source(), cells.textColumn());
            if (label != null) {
                entries.add(new LabelledFiles.Entry(
                        cells.row().file(),
                        label,
                        cells.row().writer(),
                        cells.row().biased()));
            }
        }
        return entries.isEmpty() ? Optional.empty() : Optional.of(new LabelledFiles(file, entries));
    }
}
