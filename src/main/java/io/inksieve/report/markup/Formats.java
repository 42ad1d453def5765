package io.inksieve.report.markup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names for people, the same in every locale. */
public final class Formats {
    private Formats() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** A share as a percentage with two decimals. */
    public static String percent(double share) {
        return fixed(100 * share, 2) + "%";
    }

    /** A share as a percentage with up to three significant digits, for bounds, which may be tiny. */
    public static String shortPercent(double share) {
        return new BigDecimal(100 * share)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** A user's text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
