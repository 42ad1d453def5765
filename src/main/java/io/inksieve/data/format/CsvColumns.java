package io.inksieve.data.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a CSV file hold what.
 *
 * @param pixels those of a square image, row by row
 * @param label or {@link #NONE}
 * @param writer or {@link #NONE}
 * @param count how many a row may have
 */
record CsvColumns(int[] pixels, int label, int writer, int count) {
    static final int NONE = -1;

    /** NumPy starts its header with a hash. */
    private static final Pattern LABEL = Pattern.compile("(?i)#?\\h*(labels?|class|digit|target|y|category)");

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i)#?\\h*(|(image|row|sample)?[ _]?(id|index)|row|n[or]\\.?|(file|image)?[ _]?name|file|path|unnamed: .*)");
    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,9}");
    /** How much more a label must differ from the cell beside it than a corner pixel does. */
    private static final int CLEARLY = 4;

    /** Names, or the numbers in order that pandas gives to columns without names. */
    static boolean isHeader(CsvRow row) {
        int size = row.cells().size();
        long counting = IntStream.range(1, size)
                .filter(column -> row.number(column) == row.number(column - 1) + 1)
                .count();
        return row.isWide() && (row.numbers() < size / 2 || counting >= size - 4);
    }

    /** A pixel's name has its number in it, by which pixels are put in order: sorted as text, 10 comes before 2. */
    static CsvColumns named(CsvRow header, List<CsvRow> sample) {
        Map<int[], Integer> numbered = new TreeMap<>(Arrays::compare);
        List<Integer> labels = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        int writer = Writers.column(header.cells());
        for (int column = 0; column < header.cells().size(); column++) {
            String name = header.cell(column);
            int[] numbers = DIGITS.matcher(name)
                    .results()
                    .mapToInt(digits -> Integer.parseInt(digits.group()))
                    .toArray();
            if (column == writer || isIdentifier(name)) {
                continue;
            }
            if (numbers.length == 0) {
                (LABEL.matcher(name).matches() ? labels : others).add(column);
            } else if (numbered.put(numbers, column) != null) {
                throw header.fault(column, "but an earlier column has the same number");
            }
        }
        List<Integer> candidates = labels.isEmpty() ? others : labels;
        int[] pixels = numbered.values().stream().mapToInt(Integer::intValue).toArray();
        if (candidates.isEmpty()) {
            return among(pixels, writer, header, sample);
        } else if (PixelNormaliser.side(pixels.length) == 0) {
            throw header.fault(
                    pixels.length + " columns are numbered as pixels, as in 'pixel0', which makes no square");
        } else if (candidates.size() > 1) {
            throw header.fault(
                    candidates.get(1),
                    "which may be the label as well as column " + (candidates.get(0) + 1)
                            + "; name only one of them 'label'");
        }
        return new CsvColumns(pixels, candidates.get(0), writer, header.cells().size());
    }

    /** Without a header. A sheet need not start in its first column. */
    static CsvColumns guessed(List<CsvRow> sample) {
        CsvRow first = sample.get(0);
        int[] columns = IntStream.range(0, first.cells().size())
                .dropWhile(column ->
                        sample.stream().allMatch(row -> row.cell(column).isEmpty()))
                .toArray();
        return among(columns, NONE, first, sample);
    }

    static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches();
    }

    int side() {
        return PixelNormaliser.side(pixels.length);
    }

    /** One column more than a square is the label, first or last. A corner pixel is much like the one beside it. */
    private static CsvColumns among(int[] columns, int writer, CsvRow top, List<CsvRow> sample) {
        int last = columns.length - 1;
        int count = top.cells().size();
        if (PixelNormaliser.side(columns.length) > 0) {
            return new CsvColumns(columns, NONE, writer, count);
        } else if (PixelNormaliser.side(last) == 0) {
            throw top.fault("this row has " + columns.length
                    + " values; expected a square image's pixels, such as 784, and perhaps a label");
        }
        double atStart = difference(sample, columns[0], columns[1]);
        double atEnd = difference(sample, columns[last], columns[last - 1]);
        if (atStart >= CLEARLY * atEnd) {
            return new CsvColumns(Arrays.copyOfRange(columns, 1, last + 1), columns[0], writer, count);
        } else if (atEnd >= CLEARLY * atStart) {
            return new CsvColumns(Arrays.copyOf(columns, last), columns[last], writer, count);
        }
        throw top.fault("cannot tell whether the label is first or last; add a header that names its column 'label'");
    }

    /** A row that is too short or has a bad pixel counts for nothing here: it gets its own message later. */
    private static double difference(List<CsvRow> sample, int outer, int inner) {
        return sample.stream()
                .filter(row -> row.isNumber(inner) && !row.cell(outer).isEmpty())
                .mapToDouble(row -> row.isNumber(outer)
                        ? Math.min(PixelNormaliser.WHITE, Math.abs(row.number(outer) - row.number(inner)))
                        : PixelNormaliser.WHITE)
                .sum();
    }
}
