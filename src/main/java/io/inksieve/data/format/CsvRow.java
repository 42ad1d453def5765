package io.inksieve.data.format;

import io.inksieve.system.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a CSV file.
 *
 * @param cells trimmed, and without the empty ones at the end
 */
record CsvRow(Path file, long line, List<String> cells) {
    /** A 4x4 image. A row with fewer cells is a title or a note. */
    static final int LEAST_CELLS = 16;

    private static final int LONGEST_SHOWN = 24;
    private static final int LONGEST_NUMBER = 64;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?");

    /** What spreadsheets, R and pandas write where there is no value. */
    private static final Pattern MISSING = Pattern.compile("(?i)|n/?a|nan|null|-?inf(inity)?|#[a-z/0]+[!?]?");

    boolean isMissing(int column) {
        return MISSING.matcher(cell(column)).matches();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** NaN if the cell is no number. Pixels never reach a thousand, so a comma can only be a decimal point. */
    double number(int column) {
        return number(cell(column));
    }

    static double number(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        double whole = 0;
        for (int i = 0; i < cell.length(); i++) {
            char digit = cell.charAt(i);
            if (digit < '0' || digit > '9') {
                return DECIMAL.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
            }
            whole = 10 * whole + (digit - '0');
        }
        return whole;
    }

    boolean isNumber(int column) {
        return !Double.isNaN(number(column));
    }

    int numbers() {
        int count = 0;
        for (int column = 0; column < cells.size(); column++) {
            count += isNumber(column) ? 1 : 0;
        }
        return count;
    }

    boolean isWide() {
        return cells.stream().filter(cell -> !cell.isEmpty()).limit(LEAST_CELLS).count() == LEAST_CELLS;
    }

    BadInputException fault(String problem) {
        return new BadInputException(file + ":" + line + ": " + problem);
    }

    BadInputException fault(int column, String problem) {
        String cell = cell(column).replaceAll("[\\p{Cc}\\v]", "?");
        String shown = cell.length() > LONGEST_SHOWN ? cell.substring(0, LONGEST_SHOWN) + "..." : cell;
        return fault(
                "column " + (column + 1) + (cell.isEmpty() ? " is empty" : " is '" + shown + "'") + ", " + problem);
    }
}
