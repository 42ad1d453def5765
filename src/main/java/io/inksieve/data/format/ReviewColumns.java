package io.inksieve.data.format;

import io.inksieve.number.Constraints;
import java.util.regex.Pattern;

/**
 * The columns that a table of reviewed fields has beside its labels. One that is not there is {@link CsvColumns#NONE}.
 *
 * @param random whether the row was drawn at random from all fields, rather than for being hard to read
 * @param comb the number of cells in the field's comb
 */
record ReviewColumns(int random, int comb) {
    static final ReviewColumns NONE = new ReviewColumns(CsvColumns.NONE, CsvColumns.NONE);

    /** Spreadsheets save truth values in their own language. */
    private static final Pattern TRUE =
            Pattern.compile("(?i)t|true|y|yes|1([.,]0+)?|wahr|vrai|verdadeiro|verdadero|vero|waar");

    private static final Pattern FALSE = Pattern.compile("(?i)f|false|n|no|0([.,]0+)?|falsch|faux|falso|onwaar");

    /** A column of random numbers, by which someone shuffled the rows, says nothing about how they were chosen. */
    static ReviewColumns of(int random, int comb, CsvRow first) {
        boolean shuffles = random != CsvColumns.NONE
                && first.isNumber(random)
                && first.number(random) != 0
                && first.number(random) != 1;
        return new ReviewColumns(shuffles ? CsvColumns.NONE : random, comb);
    }

    boolean hasRandom() {
        return random != CsvColumns.NONE;
    }

    /** A row that does not say is not taken to be random. */
    boolean isBiased(CsvRow row) {
        if (!hasRandom() || TRUE.matcher(row.cell(random)).matches()) {
            return false;
        } else if (row.isMissing(random) || FALSE.matcher(row.cell(random)).matches()) {
            return true;
        }
        throw row.fault(random, "but 'random' is true or false");
    }

    /** Zero if the field is no comb. */
    int cells(CsvRow row) {
        if (comb == CsvColumns.NONE || row.isMissing(comb)) {
            return 0;
        }
        double cells = row.number(comb);
        if (cells != (int) cells || cells < 0 || cells > Constraints.MOST_CHARACTERS) {
            throw row.fault(comb, "but 'comb' is a number of cells, up to " + Constraints.MOST_CHARACTERS);
        }
        return (int) cells;
    }
}
