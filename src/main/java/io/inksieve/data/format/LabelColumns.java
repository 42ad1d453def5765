package io.inksieve.data.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table of labels hold what. A column that is not there is {@link CsvColumns#NONE}.
 *
 * @param part the column that divides the rows into training and test data
 * @param count how many a row may have
 */
record LabelColumns(int file, int text, int writer, int part, ReviewColumns review, int count) {
    private static final int NONE = CsvColumns.NONE;

    /** Names are compared in small letters, without spaces or marks. Earlier patterns are the surer signs. */
    private static final List<Pattern> FILE = patterns(
            "(image|img|picture|photo|scan)?(files?|filenames?|filepath|paths?|fname)",
            "(image|img|picture|photo|scan)s?(name)?",
            "(image|img|file|sample)?id|name");

    private static final List<Pattern> TEXT = patterns(
            "text|labels?",
            "(class|label|category)name|transcript(ion)?|gt|(ground)?truth|digits?|char(acter)?|symbol|annotation",
            "(class|category)(id)?|labelid|target|y|value|answer|expected|identity|number");
    private static final List<Pattern> PART = patterns("split|set|subset|part(ition)?|usage");
    private static final List<Pattern> RANDOM = patterns("random");
    private static final List<Pattern> COMB = patterns("comb");

    /** Whether {@code row} names a column of files and one of labels, and no pixels. */
    static boolean isHeader(CsvRow row) {
        return !hasPixels(row)
                && !named(row, FILE).isEmpty()
                && !named(row, TEXT).isEmpty();
    }

    /** Whether {@code row} has an image's file name and something else. */
    static boolean isSample(CsvRow row) {
        return row.cells().size() > 1 && !hasPixels(row) && image(row) != NONE;
    }

    /** The names of {@code header} count, but a cell of {@code first} that is an image's file name counts more. */
    static LabelColumns named(CsvRow header, CsvRow first) {
        List<Integer> files = named(header, FILE);
        int file = files.isEmpty() || (image(first) != NONE && !ImageTree.isNamedAsImage(first.cell(files.get(0))))
                ? image(first)
                : files.get(0);
        int writer = Writers.column(header.cells());
        int part = first(header, PART);
        ReviewColumns review = ReviewColumns.of(first(header, RANDOM), first(header, COMB), first);
        List<Integer> texts = named(header, TEXT);
        if (texts.isEmpty()) {
            texts = IntStream.range(0, header.cells().size())
                    .filter(column -> column != file && column != writer && column != part)
                    .filter(column -> column != review.random() && column != review.comb())
                    .filter(column -> !header.cell(column).isEmpty() && !CsvColumns.isIdentifier(header.cell(column)))
                    .boxed()
                    .toList();
        }
        if (texts.size() != 1 || texts.get(0) == file) {
            throw header.fault("cannot tell which column has the labels; name one, and only one, 'label' or 'text'");
        }
        return new LabelColumns(
                file,
                texts.get(0),
                writer,
                part,
                review,
                Math.max(header.cells().size(), first.cells().size()));
    }

    /** Without a header there are two columns, in either order. */
    static LabelColumns guessed(CsvRow first) {
        if (first.cells().size() != 2) {
            throw first.fault(
                    "expected a file and its label; for more columns, add a header such as 'file,label,writer'");
        }
        return new LabelColumns(image(first), 1 - image(first), NONE, NONE, ReviewColumns.NONE, 2);
    }

    private static int image(CsvRow row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> ImageTree.isNamedAsImage(row.cell(column)))
                .findFirst()
                .orElse(NONE);
    }

    private static boolean hasPixels(CsvRow row) {
        return row.cells().stream()
                        .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                        .count()
                >= CsvRow.LEAST_CELLS;
    }

    private static int first(CsvRow header, List<Pattern> ranks) {
        return named(header, ranks).stream().findFirst().orElse(NONE);
    }

    private static List<Integer> named(CsvRow header, List<Pattern> ranks) {
        List<String> names = header.cells().stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""))
                .toList();
        return ranks.stream()
                .map(rank -> IntStream.range(0, names.size())
                        .filter(column -> rank.matcher(names.get(column)).matches())
                        .boxed()
                        .toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Pattern> patterns(String... ranks) {
        return Stream.of(ranks).map(Pattern::compile).toList();
    }
}
