package io.inksieve.data.format;

import io.inksieve.system.BadInputException;
import io.inksieve.system.IoErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that gives the text of each of some image files: a CSV file of any dialect, or a list of {@code file text} lines. */
public final class LabelTable {
    private static final int LINES_SAMPLED = 50;
    private static final int LONGEST_LIST_LINE = 12;
    /** What stands in the column of files in a row that is no sample: a sum, a comment, or Markdown's fence. */
    private static final Pattern NO_FILE = Pattern.compile("(?is)(grand )?totals?:?|sum|# .*|```.*");

    private final ListedFiles files;
    private final Map<Path, Row> rows = new LinkedHashMap<>();
    private final List<Cells> cells = new ArrayList<>();
    private @Nullable CsvRow header;
    private @Nullable LabelColumns columns;

    /**
     * One image file, which exists.
     *
     * @param text as it stands but for spaces around it: leading zeros are kept, and it may be empty
     * @param writer one spelling for each person, or null if the table does not say
     * @param biased whether the table has a column {@code random}, which is not true here
     * @param comb how many cells the field has, or 0 if the table does not say
     */
    public record Row(Path file, String text, @Nullable String writer, boolean biased, int comb) {}

    /** A row with the cells that it came from, for messages, and the part that it says it is in. */
    record Cells(Row row, CsvRow source, int textColumn, Optional<Part> part) {}

    private LabelTable(Path table) {
        files = new ListedFiles(table);
    }

    /** A file that is listed twice with the same text counts once. */
    public static LabelTable read(Path file) {
        char separator = separator(file).orElse(',');
        LabelTable table = new LabelTable(file);
        try (CsvRows rows = new CsvRows(file, separator)) {
            for (CsvRow row = rows.nextOfAnyKind(); row != null; row = rows.nextOfAnyKind()) {
                table.add(separator == ' ' ? withWholeName(row) : row);
            }
        } catch (IOException fault) {
            throw IoErrors.unreadable(file, fault);
        }
        if (table.rows.isEmpty()) {
            throw new BadInputException(file + ": the table lists no images; expected the columns 'file' and 'label'");
        }
        return table;
    }

    /** In the table's order. */
    public List<Row> rows() {
        return List.copyOf(rows.values());
    }

    List<Cells> cells() {
        return cells;
    }

    /** The rows for a set of single characters. An export of reviewed fields also lists empty ones, which are none. */
    List<Cells> characters() {
        boolean reviewed = columns != null && columns.review().hasRandom();
        return cells.stream()
                .filter(each -> !reviewed || !each.row().text().isEmpty())
                .toList();
    }

    /** Whether {@code file} starts as such a table does. */
    static boolean isOne(Path file) {
        return separator(file).isPresent();
    }

    private void add(CsvRow row) {
        if (row.cells().stream().allMatch(cell -> cell.codePoints().noneMatch(Character::isLetterOrDigit))) {
            return;
        }
        LabelColumns known = columns != null ? columns : findColumns(row);
        columns = known;
        if (known == null || isNoSample(row, known)) {
            return;
        } else if (row.cells().size() > known.count()) {
            throw row.fault("this row has " + row.cells().size() + " cells, but the first has " + known.count());
        }
        Row sample = new Row(
                files.find(row, known.file()),
                row.cell(known.text()),
                Writers.of(row, known.writer()),
                known.review().isBiased(row),
                known.review().cells(row));
        Row earlier = rows.putIfAbsent(sample.file().normalize(), sample);
        if (earlier == null) {
            Optional<Part> part =
                    known.part() == CsvColumns.NONE ? files.partOf(sample.file()) : Part.named(row.cell(known.part()));
            cells.add(new Cells(sample, row, known.text(), part));
        } else if (!earlier.text().equals(sample.text())) {
            throw row.fault(known.file(), "to which an earlier row gives another label");
        } else if (earlier.biased() != sample.biased()) {
            throw row.fault(known.file(), "for which an earlier row has another value of 'random'");
        }
    }

    /** Null above the first sample. The header is the last row there that has known names, or else as many cells. */
    private @Nullable LabelColumns findColumns(CsvRow row) {
        boolean headerIsKnown = header != null && LabelColumns.isHeader(header);
        if (header != null && headerIsKnown && !LabelColumns.isHeader(row)) {
            return LabelColumns.named(header, row);
        } else if (LabelColumns.isSample(row)) {
            return header != null
                            && row.cells().size() > 2
                            && header.cells().size() == row.cells().size()
                    ? LabelColumns.named(header, row)
                    : LabelColumns.guessed(row);
        } else if (ImageTree.isNamedAsImage(row.cell(0))) {
            throw row.fault("this file has no label");
        }
        header = row;
        return null;
    }

    private boolean isNoSample(CsvRow row, LabelColumns known) {
        String first = row.cell(0);
        return (header != null && row.cells().equals(header.cells()))
                || first.equals("#")
                || (NO_FILE.matcher(first).matches() && !ImageTree.isNamedAsImage(row.cell(known.file())));
    }

    /** In a list, a file's name may have spaces: it runs to its extension. */
    private static CsvRow withWholeName(CsvRow row) {
        List<String> words = row.cells();
        for (int end = 1; end < words.size() && !words.get(0).equals("#"); end++) {
            if (ImageTree.isNamedAsImage(words.get(end - 1))) {
                List<String> joined = new ArrayList<>(words.subList(end, words.size()));
                joined.add(0, String.join(" ", words.subList(0, end)));
                return new CsvRow(row.file(), row.line(), joined);
            }
        }
        return row;
    }

    /** What makes a header or a sample of one of the first lines. Spaces are tried last, as prose has them too. */
    private static Optional<Character> separator(Path file) {
        List<String> lines = CsvText.firstLines(file, LINES_SAMPLED);
        return CsvRows.SEPARATORS.stream()
                .filter(separator -> lines.stream().anyMatch(line -> {
                    CsvRow row = new CsvRow(
                            file,
                            0,
                            Stream.of(line.split(Pattern.quote(separator.toString()), -1))
                                    .map(cell -> cell.replace("\"", "").strip())
                                    .filter(cell -> !cell.isEmpty())
                                    .toList());
                    boolean prose =
                            separator == ' ' && (row.cells().size() > LONGEST_LIST_LINE || line.matches(".*[,;\t].*"));
                    return !prose && (LabelColumns.isSample(row) || LabelColumns.isHeader(row));
                }))
                .findFirst();
    }
}
