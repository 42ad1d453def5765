package io.inksieve.output;

import io.inksieve.report.markup.Formats;
import java.util.regex.Pattern;

/** Text for a cell of a CSV file that no spreadsheet will run as a formula. */
final class SpreadsheetText {
    /** A spreadsheet runs a cell that starts so. */
    private static final Pattern FORMULA = Pattern.compile("\\h*[-=+@]");

    /** It has a formula's first character, but nothing to compute. */
    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.,]+");

    private SpreadsheetText() {}

    static String of(String text) {
        return (FORMULA.matcher(text).lookingAt() ? "'" : "") + Formats.printable(text);
    }

    /** The same, but a negative number stays one. */
    static String number(String label) {
        return NEGATIVE.matcher(label).matches() ? label : of(label);
    }
}
