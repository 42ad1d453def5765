package io.inksieve.output;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pages of a form as CSV: a row a page, a column a field, and a last column that names the fields for a person to check. Each line ends in a line feed. */
public record FormCsv(List<String> fieldNames) {
    /** What a spreadsheet would turn into another number or a date. In quotes it can be told to keep it as text. */
    private static final Pattern FRAGILE = Pattern.compile("-?0[0-9].*|.+[-/].*|[0-9]{16,}");

    public String header() {
        return line("file", "page", fieldNames.stream().map(SpreadsheetText::of), "review");
    }

    /** A field that {@code labels} lacks is left empty. */
    public String row(String file, int page, Map<String, String> labels, List<String> toCheck) {
        return line(
                file,
                String.valueOf(page),
                fieldNames.stream().map(name -> SpreadsheetText.number(labels.getOrDefault(name, ""))),
                String.join(" ", toCheck));
    }

    /** For a page that was not read; or, with page 0, for a file that could not be opened. */
    public String failure(String file, int page, String error) {
        return line(
                file, page == 0 ? "" : String.valueOf(page), fieldNames.stream().map(name -> ""), "error: " + error);
    }

    private static String line(String file, String page, Stream<String> cells, String review) {
        return Stream.of(
                        Stream.of(quoted(SpreadsheetText.of(file), false), page),
                        cells.map(cell -> quoted(cell, FRAGILE.matcher(cell).matches())),
                        Stream.of(quoted(SpreadsheetText.of(review), false)))
                .flatMap(Function.identity())
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** Semicolons count too, since many spreadsheets split at them, and would run what follows. */
    private static String quoted(String cell, boolean always) {
        return always || cell.matches("(?s).*[\",;].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
